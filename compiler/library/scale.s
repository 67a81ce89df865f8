; Takes IR4 digits, 1 to 10, from the right of A.
        .include "library.inc"

        ENTRY   TRUNCATE
        DIVIDE.BY {TENS,4}
        CLA     QRG
        TRS

; Twice the remainder, over the divisor, is 1 with the right sign if it is a half or more.
        ENTRY   ROUND
        DIVIDE.BY {TENS,4}
        MOV     QRG,WHOLE
        ADD     ACC
        DIVIDE.BY {TENS,4}
        CLA     QRG
        ADD     WHOLE
        TRS

WHOLE:  OCT     0
