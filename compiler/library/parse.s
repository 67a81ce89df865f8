; X = the number that is written in characters.
        .include "long.inc"

; From the field that A describes. Blanks, plus signs and commas are passed over. The program's
; POINT has the code of its decimal point.
        SUBROUTINE PARSE
        MOV     LIMB,DIGITS
        TRL     SCAN
        TRL     FINISH
        RETURN

; The same for ACCEPT: digits that fill the numeric operand, without a point, have its scale,
; and any after them are dropped.
        SUBROUTINE PARSE.FOR
        STR     CODE
        TRL     DESCRIBE
        CLA     CODE
        TRL     SCAN
        CLA     COUNT
        SUB     DIGITS
        ADM     DECIMAL
        UNLESS.ZERO 1f
        TRL     LAST.PLACE
        STR     PLACE
1:      CLA     PLACE
        TRL     FINISH
        RETURN

; Takes at most DIGITS digits before the point. A = PLACE, that of the last digit.
        SUBROUTINE SCAN
        STR     CODE
        UNPACK  CODE, FROM, LEFT
        TRL     RESET
1:      COUNT.DOWN LEFT, 3f
        TRL     READ.CHARACTER
        STR     CODE
        SUB     POINT
        UNLESS.ZERO 2f
        MOV     ONE,DECIMAL
2:      LOD     CODE,,IR1
        CLA     DIGIT.VALUES,1
        TRP     *+2
        MOV     MINUS.ONE,SIGN
        UNLESS.ZERO 2f
        CLA     CODE
        SBB     ACC,,'0'
        TRZ     2f
        ADB     ACC,,'0' - '!'
        TRZ     2f
        ADB     ACC,,'!' - '?'
        UNLESS.ZERO 1b
2:      CLA     DIGITS
        SUB     COUNT
        LGA     DECIMAL
        TRZ     1b
        CLA     PLACE
        SBB     ACC,,COB_UNITS_PLACE - 18
        TRZ     1b
        CLA     PLACE
        SUB     DECIMAL
        STR     PLACE
        CAM     DIGIT.VALUES,1
        TRL     APPEND
        TRU     1b
3:      CLA     PLACE
        RETURN

; From the edited operand, whose pattern A describes.
        SUBROUTINE UNEDIT
        STR     CODE
        UNPACK  CODE, STEP, LEFT
        ADB     STEP,,5
        SBB     LEFT,,5
        TRL     RESET
        TRL     DESCRIBE
1:      SBB     LEFT,,2
        TRN     4f
        MOV     STEP,FROM
        ADB     STEP,,2
        TRL     READ.CHARACTER
        STR     IR2
        SBB     ACC,,COB_ASSUMED_POINT
        TRZ     1b
        MOV     TO,FROM
        ADB     TO,,1
        TRL     READ.CHARACTER
        STR     CODE
        SBB     ACC,,'-'
        TRZ     2f
        CLA     IR2
        SBB     ACC,,COB_IF_MINUS
        UNLESS.ZERO 3f
        CLA     CODE
        SBB     ACC,,' '
        TRZ     3f
2:      MOV     MINUS.ONE,SIGN
3:      CLA     IR2
        SBB     ACC,,COB_INSERTED
        TRP     1b
        SBB     CODE,,'0'
        TRP     *+2
        CLA     ZERO
        TRL     APPEND
        TRU     1b
4:      TRL     LAST.PLACE
        TRL     FINISH
        RETURN

        SUBROUTINE FINISH
        TRL     WIDEN
        COPY.LONG WORK+Y, WORK+X
        RETURN

RESET:  MOV     ZERO,HIGH
        MOV     ZERO,LOW
        MOV     ONE,SIGN
        MOV     ZERO,COUNT
        MOV     ZERO,DECIMAL
        MOV     UNITS.PLACE,PLACE
        TRS

; Puts the digit in A after HIGH and LOW, which keep the last twenty.
APPEND: STR     CODE
        ADB     COUNT,,1
        CLA     LOW
        MLY     TEN
        DVL     LIMB
        ADD     CODE
        STR     LOW
        MOV     QRG,CODE
        CLA     HIGH
        MLY     TEN
        DVL     LIMB
        ADD     CODE
        STR     HIGH
        TRS

UNITS.PLACE: OCT COB_UNITS_PLACE
PLACE:  OCT     0
DECIMAL: OCT    0
COUNT:  OCT     0
CODE:   OCT     0
LEFT:   OCT     0
STEP:   OCT     0
