; Moves the field that A describes to an alphanumeric edited operand, by PATTERN.
        .include "library.inc"

        SHARED  PATTERN

        SUBROUTINE INSERT
        STR     CHARACTER
        UNPACK  CHARACTER, AT, LEFT
        UNPACK  {TABLE,4}, TO, ROOM
        CLA     PATTERN
        LGM     LOW.HALF
        STR     STEP
1:      COUNT.DOWN ROOM, 3f
        MOV     STEP,FROM
        ADB     STEP,,2
        TRL     READ.CHARACTER
        STR     IR2
        TRL     READ.CHARACTER          ; a blank, for a position that takes a character
        STR     CHARACTER
        CLA     IR2
        UNLESS.ZERO 2f
        COUNT.DOWN LEFT, 2f
        MOV     AT,FROM
        ADB     AT,,1
        TRL     READ.CHARACTER
        STR     CHARACTER
2:      CLA     CHARACTER
        TRL     WRITE.CHARACTER
        TRU     1b
3:      RETURN

AT:     OCT     0
LEFT:   OCT     0
ROOM:   OCT     0
STEP:   OCT     0
CHARACTER: OCT  0
