; Reads the numeric operand.
        .include "library.inc"

; A = its digits, of which it has at most ten.
        SUBROUTINE GET
        TRL     FETCH
        CLA     LOW
        MLY     SIGN
        CLA     QRG
        RETURN

; Sets SIGN, HIGH and LOW.
        SUBROUTINE FETCH
        MOV     ZERO,HIGH
        MOV     ZERO,LOW
        MOV     ONE,SIGN
        TRL     DESCRIBE
        UNLESS.ZERO BINARY
        TRL     SEPARATE.SIGN
        STR     SEPARATE
        TRP     DIGIT
        TRL     READ.CHARACTER
        TRL     VALUE.OF
DIGIT:  COUNT.DOWN DIGITS, TRAILING
        TRL     READ.CHARACTER
        TRL     VALUE.OF
        STR     VALUE
        CLA     LOW
        MLY     TEN
        CLA     QRG
        ADM     VALUE
        STR     LOW
        CLA     DIGITS
        SUB     TEN
        UNLESS.ZERO DIGIT
        MOV     LOW,HIGH
        MOV     ZERO,LOW
        TRU     DIGIT
TRAILING: CLA   SEPARATE
        SUB     ONE
        TRN     FINISH
        TRL     READ.CHARACTER
        TRL     VALUE.OF
FINISH: CLA     TABLE,4
        LGM     HAS.SIGN
        UNLESS.ZERO 1f
        MOV     ONE,SIGN
1:      RETURN

BINARY: TRL     LAST.WORD
        RPA     2f
        SUB     ONE
        RPA     1f
        CLA     IR1
        TRZ     2f
1:      CAM     0
        STR     HIGH
2:      CLA     0
        TRP     3f
        MOV     MINUS.ONE,SIGN
3:      CAM     ACC
        STR     LOW
        TRU     FINISH

; A = the value of the character in A, whose sign is noted.
VALUE.OF: STR   IR1
        CLA     DIGIT.VALUES,1
        TRP     1f
        MOV     MINUS.ONE,SIGN
1:      TRS

SEPARATE: OCT   0
VALUE:  OCT     0
