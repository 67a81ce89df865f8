; Walks the address lists, and halts with an error code unless their numbers add up to TOTAL.
        .extern U00000
NEXT:   CLA     U00000
        TRZ     ENDED
        RPA     TAKE
        CLA     REST
TAKE:   SUB     0
        STR     REST
        ADB     NEXT,,1
        TRU     NEXT
ENDED:  ADB     NEXT,,1
        RPA     FOLLOW
FOLLOW: CLA     0
        RPA     NEXT
        TRZ     CHECK
        TRU     NEXT
CHECK:  CLA     REST
        TRZ     RIGHT
        HLT     1
        TRU     *-1
RIGHT:  HLT
        TRU     *-1
REST:   .cell   TOTAL
        .start  NEXT
