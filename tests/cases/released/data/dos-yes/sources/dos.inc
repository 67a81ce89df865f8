; Requests to the supervisor, and the control blocks that they take.

SYSRDR = 0
SYSIPT = 1
SYSPCH = 2
SYSLST = 3
SYSLOG = 4
SYS000 = 256

CHAIN_DATA    = X'80'
CHAIN_COMMAND = X'40'
ANY_LENGTH    = X'20'
END_OF_FILE   = X'40'           ; in byte 2 of a CCB

        .macro  CCB unit, first
        .half   0, 0, 0, \unit
        .word   \first, 0
        .endm

; It must be on a multiple of 8.
        .macro  CCW command, data, flags, count
        .byte   \command
        .triple \data
        .byte   \flags, 0
        .half   \count
        .endm

; Starts a channel program and waits for it.
        .macro  EXCP ccb
        LA      1,\ccb
        SVC     0
        TM      2(1),X'80'
        BO      *+6
        SVC     7
        .endm

        .macro  FETCH name
        LA      1,\name
        SR      0,0
        SVC     1
        .endm

; Leaves the entry point in register 1.
        .macro  LOAD name, address=0
        LA      1,\name
        LA      0,\address
        SVC     4
        .endm

        .macro  CANCEL
        SVC     6
        .endm

        .macro  EOJ
        SVC     14
        .endm
