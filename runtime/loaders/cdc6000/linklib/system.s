; The routines with which a program ends, and makes requests of the system. They take FTN calls.
        .module SYSTEM$
        .global EXIT, END., STOP., ABORT, REMARK, CPC

EXIT:
END.:
STOP.:  .word   0
        SA5     FINISH
        EQ      1f
ABORT:  .word   0
        SA5     FAILURE
1:      BX6     X5
        RJ      CPC
        PS

; CALL REMARK(text) writes a line in the job's log.
REMARK: .word   0
        SA5     MESSAGE
        SX6     X1
        BX6     X5+X6
        RJ      CPC
        EQ      REMARK

; Makes the request in X6, and waits until it has been taken.
CPC:    .word   0
        SA6     1
1:      SA5     1
        NZ      X5,1b
        EQ      CPC

FINISH: .fields 18:'END', 42:0
FAILURE: .fields 18:'ABT', 42:0
MESSAGE: .fields 18:'MSG', 42:0
