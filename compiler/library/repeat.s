; MOVE ALL: the field that A describes is repeated to fill the operand.
        .include "library.inc"

        ENTRY   REPEAT
        STR     SOURCE
        CLA     TABLE,4
        STR     TARGET
        TRU     REPEAT.FIELD

        SUBROUTINE REPEAT.FIELD
        UNPACK  TARGET, TO, ROOM
1:      UNPACK  SOURCE, FROM, SIZE
        CLA     ROOM
        SUB     SIZE
        TRN     2f
        STR     ROOM
        CLA     SIZE
        TRL     COPY
        TRU     1b
2:      CLA     ROOM
        TRL     COPY
        RETURN

SIZE:   OCT     0
ROOM:   OCT     0
