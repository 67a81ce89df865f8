; Reference modification. The word after the call holds its line.
        .include "library.inc"

        SHARED  PART.SIZE

; A = the descriptor of the operand from its character A to its end.
        ENTRY   REST
        STR     START
        CLA     TABLE,4
        SHR     18
        SUB     START
        ADD     ONE
        STR     PART.SIZE
        CLA     START

; The same for PART.SIZE characters.
        ENTRY   PART
        SUB     ONE
        STR     START
        TRN     1f
        CLA     PART.SIZE
        SUB     ONE
        TRN     1f
        CLA     TABLE,4
        SHR     18
        SUB     START
        SUB     PART.SIZE
        TRN     1f
        ADB     PCS,,1
        CLA     TABLE,4
        LGM     LOW.HALF
        ADD     START
        STR     START
        CLA     PART.SIZE
        PACK    START
        TRS
1:      CLA     PCS
        STOP    2, "A PART IS OUTSIDE ITS ITEM"

START:  OCT     0
