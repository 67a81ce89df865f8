; Loads, adds and stores long numbers. X is the accumulator.
        .include "long.inc"

        SUBROUTINE LOAD
        TRL     LOAD.Y
        COPY.LONG WORK+Y, WORK+X
        RETURN

        SUBROUTINE LOAD.Y
        TRL     DESCRIBE
        SBB     ACC,,COB_LONG
        TRZ     1f
        TRL     FETCH
        TRL     LAST.PLACE
        TRL     WIDEN
        RETURN
1:      TRL     WORD.ADDRESS
        RPA     2f+1
2:      COPY.LONG 0, WORK+Y
        RETURN

        ENTRY   LAST.PLACE
        CLA     TABLE,4
        SHR     COB_PLACE_SHIFT
        LGM     PLACE.MASK
        TRS

; Y = SIGN, HIGH and LOW, with the last digit at place A.
        ENTRY   WIDEN
        DIVIDE.BY TEN
        STR     IR1
        CLA     QRG
        ADB     ACC,,Y
        STR     IR3
        CLEAR   Y, COB_LONG_WORDS
        MOV     SIGN,WORK+Y+SIGNUM
        MOV     LOW,WORK+V
        MOV     HIGH,WORK+V+1
        CLA     TENS,1
        LXS     2,1,V

; Adds A times the IR2 limbs at IR1 to those at IR3. The limb after them takes the carry, which may
; be negative, and is left in A. Every operation is made of this one.
        ENTRY   ACCUMULATE
        STR     FACTOR
        MOV     ZERO,CARRIED
1:      CLA     WORK,1
        MLY     FACTOR
        DVL     LIMB
        MOV     QRG,UPPER
        ADD     WORK,3
        ADD     CARRIED
        DIVIDE.BY LIMB
        ADD     ZERO                    ; -0 is not negative
        TRP     2f
        ADD     LIMB
        STR     WORK,3
        SBB     QRG,,1
        TRU     3f
2:      STR     WORK,3
3:      CLA     QRG
        ADD     UPPER
        STR     CARRIED
        ADB     IR3,,1
        TRX     1b,1,1
        CLA     CARRIED
        ADD     WORK,3
        STR     WORK,3
        TRS

; W = A times the magnitude of X.
        ENTRY   SCALE.X
        STR     FACTOR
        CLEAR   W, W.WORDS
        LXS     LIMBS,1,X
        LOD     W.PLACE,,IR3
        CLA     FACTOR
        TRU     ACCUMULATE

        SUBROUTINE LONG.SUBTRACT
        TRL     LOAD.Y
        CLS     WORK+Y+SIGNUM
        STR     WORK+Y+SIGNUM
        TRL     ADD.Y
        RETURN

        SUBROUTINE LONG.ADD
        TRL     LOAD.Y
        TRL     ADD.Y
        RETURN

        SUBROUTINE ADD.Y
        MOV     ZERO,IR3
        LXS     LIMBS,1,Y
        CLA     WORK+X+SIGNUM
        MLY     WORK+Y+SIGNUM
        CLA     QRG
        TRL     ACCUMULATE
        TRP     1f
        CLA     MINUS.ONE               ; Y was the larger, and X holds a complement
        TRL     SCALE.X
        RPT     LIMBS,,1
        MOV     WORK+W,WORK+X
        TRL     NEGATE
        CLA     ZERO
1:      MOV     ZERO,WORK+X+CARRY
        TRL     NOTE.FAULTS
        RETURN

; X is broken if it was, if Y is, or if A is not 0.
        ENTRY   NOTE.FAULTS
        LGA     WORK+X+BROKEN
        LGA     WORK+Y+BROKEN
        STR     WORK+X+BROKEN
        TRS

        ENTRY   NEGATE
        CLS     WORK+X+SIGNUM
        STR     WORK+X+SIGNUM
        TRS

; A = -1, +0 or 1, as X is.
        ENTRY   SIGN.OF.X
        CLA     ZERO
        RPT     LIMBS,,1
        LGA     WORK+X
        TRZ     1f
        CLA     WORK+X+SIGNUM
1:      TRS

; Keeps X in an operand that is a long number.
        SUBROUTINE KEEP
        TRL     DESCRIBE
        TRL     WORD.ADDRESS
        SHL     15
        ADD     KEEPER
        STR     1f+1
1:      COPY.LONG 0, 0
        RETURN
KEEPER: MOV     WORK+X,0

; Scaling X brings the operand's last digit to the end of a limb.
        SUBROUTINE STORE
        CLA     WORK+X+BROKEN
        TRZ     1f
        TRL     REFUSE
        RETURN
1:      TRL     LAST.PLACE
        DIVIDE.BY TEN
        MOV     QRG,DROPPED
        CLS     ACC
        ADD     TEN
        STR     IR1
        CLA     TENS,1
        TRL     SCALE.X
        LOD     DROPPED,,IR1
        CLA     TABLE,4
        LGM     IS.ROUNDED
        TRZ     2f
        CLA     WORK+W,1
        ADD     ACC
        DIVIDE.BY LIMB
        CLA     QRG
2:      ADD     WORK+W+1,1
        DIVIDE.BY LIMB
        STR     LOW
        CLA     QRG
        ADD     WORK+W+2,1
        STR     HIGH
        CLA     ZERO
        RPT     LIMBS-2,,1
        LGA     WORK+W+3,1
        STR     EXCESS
        MOV     WORK+X+SIGNUM,SIGN
        TRL     DEPOSIT
        RETURN

PLACE.MASK: OCT 077
W.PLACE: OCT    W
FACTOR: OCT     0
CARRIED: OCT    0
UPPER:  OCT     0
DROPPED: OCT    0
        ENTRY   WORK
        .zero   U + U.WORDS
