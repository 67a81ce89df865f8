; X = X times the operand.
        .include "long.inc"

        SUBROUTINE LONG.MULTIPLY
        TRL     LOAD.Y
        TRL     MULTIPLY.Y
        RETURN

        SUBROUTINE MULTIPLY.Y
        CLEAR   W, W.WORDS
        STR     ROW
1:      CLA     ROW
        STR     IR1
        ADB     ACC,,W
        STR     IR3
        CLA     WORK+Y,1
        TRZ     2f
        LXS     LIMBS,1,X
        TRL     ACCUMULATE
2:      ADB     ROW,,1
        SBB     ACC,,LIMBS
        TRN     1b
        TRL     TAKE.RESULT
        RETURN

; X = W, which has twice the decimal places, with the sign of a product.
        ENTRY   TAKE.RESULT
        RPT     LIMBS,,1
        MOV     WORK+W+LIMBS/2,WORK+X
        CLA     WORK+X+SIGNUM
        MLY     WORK+Y+SIGNUM
        MOV     QRG,WORK+X+SIGNUM
        CLA     ZERO
        RPT     W.WORDS-LIMBS-LIMBS/2,,1
        LGA     WORK+W+LIMBS+LIMBS/2
        TRU     NOTE.FAULTS

ROW:    OCT     0
