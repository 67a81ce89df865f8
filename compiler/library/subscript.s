; Subscripts. The operand has a table's count as its size, and an entry's size as its offset.
        .include "library.inc"

; A = how far entry A is from the first. The word after the call holds its line.
        ENTRY   SUBSCRIPT
        MOV     ZERO,IR1
        SUB     ONE
        STR     ENTRIES
        TRN     1f
        CLA     TABLE,4
        SHR     18
        SUB     ENTRIES
        TRZ     1f
        TRP     MEASURE
1:      CLA     PCS
        STOP    1, "A SUBSCRIPT IS OUTSIDE ITS TABLE"

; A = what to add to a descriptor to lengthen it by A entries, for OCCURS DEPENDING ON.
        ENTRY   EXTENT
        LXS     0,1,18
        ADD     ZERO
        STR     ENTRIES
        TRN     1f
        CLA     TABLE,4
        SHR     18
        SUB     ENTRIES
        TRP     MEASURE
1:      CLA     PCS
        STOP    1, "A TABLE CANNOT HAVE THAT MANY ENTRIES"

MEASURE: ADB    PCS,,1
        CLA     TABLE,4
        LGM     LOW.HALF
        MLY     ENTRIES
        CLA     QRG
        SHL     0,1
        TRS

ENTRIES: OCT    0
