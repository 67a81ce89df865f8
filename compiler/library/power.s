; X = X to the power of the operand: squares for its whole part, and square roots for the rest.
        .include "long.inc"

UNITS   = LIMBS / 2

        .macro  MULTIPLY.RESULT factor
        COPY.LONG \factor, WORK+Y
        COPY.LONG RESULT, WORK+X
        TRL     MULTIPLY.Y
        COPY.LONG WORK+X, RESULT
        .endm

        SUBROUTINE LONG.POWER
        TRL     LOAD.Y
        COPY.LONG WORK+X, BASE
        COPY.LONG WORK+Y, EXPONENT
        COPY.LONG UNITY, RESULT
        CLA     ZERO
        RPT     UNITS-1,,1
        LGA     WORK+Y+UNITS+1
        TRL     NOTE.FAULTS
        UNLESS.ZERO DONE
        TRL     SIGN.OF.X
        TRZ     OF.ZERO
        CLA     EXPONENT+SIGNUM
        TRP     1f
        COPY.LONG BASE, WORK+Y
        COPY.LONG UNITY, WORK+X
        TRL     DIVIDE.Y
        COPY.LONG WORK+X, BASE
1:      COPY.LONG BASE, SQUARE
WHOLE:  CLA     EXPONENT+UNITS
        LGM     ONE
        TRZ     1f
        MULTIPLY.RESULT SQUARE
1:      CLA     EXPONENT+UNITS
        SHR     1
        STR     EXPONENT+UNITS
        TRZ     FRACTION
        COPY.LONG SQUARE, WORK+X
        COPY.LONG SQUARE, WORK+Y
        TRL     MULTIPLY.Y
        COPY.LONG WORK+X, SQUARE
        TRU     WHOLE

FRACTION: MOV   MOST.BITS,BITS
1:      COPY.LONG EXPONENT, WORK+X
        TRL     SIGN.OF.X
        TRZ     FINISH
        COUNT.DOWN BITS, INEXACT
        CLA     BASE+SIGNUM
        TRN     UNDEFINED
        COPY.LONG EXPONENT, WORK+Y
        TRL     ADD.Y
        COPY.LONG WORK+X, EXPONENT
        TRL     ROOT
        CLA     EXPONENT+UNITS
        TRZ     1b
        MOV     ZERO,EXPONENT+UNITS
        MULTIPLY.RESULT BASE
        TRU     1b

; The roots fall a little short, which would truncate 32 ** 0.2 to 1.
INEXACT: MULTIPLY.RESULT NUDGE
FINISH: COPY.LONG RESULT, WORK+X
DONE:   RETURN
OF.ZERO: COPY.LONG EXPONENT, WORK+X
        TRL     SIGN.OF.X
        COPY.LONG BASE, WORK+X
        SUB     ONE
        TRZ     DONE
UNDEFINED: MOV  ONE,WORK+X+BROKEN
        RETURN

; BASE = its square root, by Newton's rule, which comes down from BASE + 1 until it stops falling.
        SUBROUTINE ROOT
        COPY.LONG BASE, WORK+X
        COPY.LONG UNITY, WORK+Y
        TRL     ADD.Y
        COPY.LONG WORK+X, NEXT
1:      COPY.LONG NEXT, SQUARE
        COPY.LONG NEXT, WORK+Y
        COPY.LONG BASE, WORK+X
        TRL     DIVIDE.Y
        TRL     ADD.Y
        COPY.LONG HALF, WORK+Y
        TRL     MULTIPLY.Y
        COPY.LONG WORK+X, NEXT
        COPY.LONG SQUARE, WORK+Y
        MOV     MINUS.ONE,WORK+Y+SIGNUM
        TRL     ADD.Y
        TRL     SIGN.OF.X
        TRN     1b
        COPY.LONG SQUARE, BASE
        RETURN

UNITY:  OCT     0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0
HALF:   OCT     0, 0, 0, 5000000000, 0, 0, 0, 0, 0, 1, 0
NUDGE:  OCT     0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0
MOST.BITS: OCT  120
BITS:   OCT     0
BASE:   .zero   COB_LONG_WORDS
EXPONENT: .zero COB_LONG_WORDS
RESULT: .zero   COB_LONG_WORDS
SQUARE: .zero   COB_LONG_WORDS
NEXT:   .zero   COB_LONG_WORDS
