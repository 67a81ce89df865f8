; Takes the sign off the operand, a single digit, while its item is examined.
        .include "library.inc"

        SUBROUTINE LIFT.SIGN
        TRL     DIGIT.HERE
        STR     LIFTED
        CAM     ACC
        ADB     ACC,,'0'
        TRL     WRITE.CHARACTER
        RETURN

        SUBROUTINE RESTORE.SIGN
        CLA     LIFTED
        TRP     1f
        TRL     DIGIT.HERE
        STR     IR1
        CLA     MINUS.DIGITS,1
        TRL     WRITE.CHARACTER
1:      RETURN

        SUBROUTINE DIGIT.HERE
        TRL     DESCRIBE
        TRL     READ.CHARACTER
        STR     IR1
        CLA     DIGIT.VALUES,1
        RETURN

LIFTED: OCT     0
