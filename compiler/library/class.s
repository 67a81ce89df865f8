; Class tests. A describes 64 characters, one for each code, which are not 0 for the members.
        .include "library.inc"

; A becomes 0 if the operand has only members, and otherwise 1.
        SUBROUTINE TEST.CLASS
        LGM     LOW.HALF
        STR     MEMBERS
        UNPACK  {TABLE,4}, AT, LEFT
1:      COUNT.DOWN LEFT, 2f
        MOV     AT,FROM
        ADB     AT,,1
        TRL     READ.CHARACTER
        ADD     MEMBERS
        STR     FROM
        TRL     READ.CHARACTER
        UNLESS.ZERO 1b
        CLA     ONE
        RETURN
2:      CLA     ZERO
        RETURN

MEMBERS: OCT    0
AT:     OCT     0
LEFT:   OCT     0
