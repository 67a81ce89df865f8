; X = X over the operand, by long division with a limb for a digit.
        .include "long.inc"

        SUBROUTINE LONG.DIVIDE
        TRL     LOAD.Y
        TRL     DIVIDE.Y
        RETURN

        SUBROUTINE DIVIDE.Y
        MOV     MOST,TOP
1:      COUNT.DOWN TOP, BY.ZERO
        STR     IR1
        CLA     WORK+Y,1
        TRZ     1b

; Scaled so that its top limb is at least half a LIMB, the divisor gives close guesses.
        ADD     ONE
        STR     SCALE
        CLA     LIMB
        DIVIDE.BY SCALE
        MOV     QRG,SCALE
        MOV     MINUS.ONE,BOTTOM
2:      ADB     BOTTOM,,1
        STR     IR1
        CLA     WORK+Y,1
        TRZ     2b
        CLA     TOP
        SUB     BOTTOM
        ADD     ONE
        STR     LENGTH
        CLEAR   W, U + U.WORDS - W
        ADB     IR1,,Y
        LOD     LENGTH,,IR2
        LOD     V.PLACE,,IR3
        CLA     SCALE
        TRL     ACCUMULATE
        LXS     LIMBS,1,X
        LOD     U.PLACE,,IR3
        CLA     SCALE
        TRL     ACCUMULATE
        CLA     PLACES
        SUB     TOP
        STR     PLACE

; A guess is never too small, and the divisor is added back until the rest is not negative.
STEP:   COUNT.DOWN PLACE, DONE
        ADD     TOP
        STR     IR1
        CLA     WORK+U+1,1
        ADD     WORK+U,1
        TRZ     STEP
        CLA     WORK+U+1,1
        ADD     ONE
        MLY     LIMB
        LOD     LENGTH,,IR1
        DVL     WORK+V-1,1
        MOV     QRG,GUESS
        CLS     GUESS
1:      STR     QRG
        CLA     PLACE
        ADD     BOTTOM
        ADB     ACC,,U
        STR     IR3
        LOD     V.PLACE,,IR1
        LOD     LENGTH,,IR2
        CLA     QRG
        TRL     ACCUMULATE
        TRP     2f
        SBB     GUESS,,1
        CLA     ONE
        TRU     1b
2:      LOD     PLACE,,IR1
        CLA     GUESS
        STR     WORK+W+LIMBS/2,1
        TRU     STEP
DONE:   TRL     TAKE.RESULT
        RETURN
BY.ZERO: MOV    ONE,WORK+X+BROKEN
        RETURN

MOST:   OCT     LIMBS
PLACES: OCT     U.WORDS - 1
V.PLACE: OCT    V
U.PLACE: OCT    U + LIMBS/2
TOP:    OCT     0                       ; the divisor's highest and lowest limbs that are not 0
BOTTOM: OCT     0
LENGTH: OCT     0
SCALE:  OCT     0
PLACE:  OCT     0
GUESS:  OCT     0
