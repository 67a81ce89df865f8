; COMPARE under a PROGRAM COLLATING SEQUENCE. The program's RANKS has a word for each code.
        .include "library.inc"

        SUBROUTINE COLLATE
        STR     RANK
        UNPACK  RANK, AT, LEFT
        UNPACK  {TABLE,4}, AT+1, LEFT+1
1:      TRL     NEXT.RANK,2,1
        STR     RANK
        TRL     NEXT.RANK,2,0
        SUB     RANK
        UNLESS.ZERO 2f
        CLA     LEFT
        ADD     LEFT+1
        UNLESS.ZERO 1b
2:      RETURN

        SUBROUTINE NEXT.RANK
        CLA     LEFT,2
        TRZ     2f
        SBB     LEFT,2,1
        CLA     AT,2
        STR     FROM
        ADB     AT,2,1
        TRL     READ.CHARACTER
1:      STR     IR1
        CLA     RANKS,1
        RETURN
2:      ADB     ACC,,' '
        TRU     1b

AT:     OCT     0, 0
LEFT:   OCT     0, 0
RANK:   OCT     0
