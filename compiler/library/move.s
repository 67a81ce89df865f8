; MOVE of characters. A describes the source, and the operand receives.
        .include "library.inc"

        SHARED  SOURCE
        SHARED  TARGET

        ENTRY   MOVE
        STR     SOURCE
        CLA     TABLE,4
        STR     TARGET
        TRU     MOVE.FIELD

; From SOURCE to TARGET.
        SUBROUTINE MOVE.FIELD
        TRL     MEASURE
        CLA     SIZE
        TRL     COPY
        CLA     SPARE
        TRL     PUT.BLANKS
        RETURN

        SUBROUTINE MOVE.JUSTIFIED
        STR     SOURCE
        CLA     TABLE,4
        STR     TARGET
        TRL     MEASURE
        TRP     1f
        CLA     FROM
        SUB     SPARE
        STR     FROM
1:      CLA     SPARE
        TRL     PUT.BLANKS
        CLA     SIZE
        TRL     COPY
        RETURN

; A has six of one character instead.
        ENTRY   FILL
        STR     PAD
        UNPACK  {TABLE,4}, TO, SIZE
        TRU     PUT.PADDING

; SIZE = the smaller size. A = SPARE = how much longer the target is.
MEASURE: UNPACK SOURCE, FROM, SIZE
        UNPACK  TARGET, TO, ROOM
        SUB     SIZE
        STR     SPARE
        TRP     1f
        MOV     ROOM,SIZE
1:      TRS

SIZE:   OCT     0
ROOM:   OCT     0
SPARE:  OCT     0
