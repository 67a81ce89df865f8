; Loads each phase and walks its address lists. Cancels the job unless they add up to TOTAL.
        .section MAIN
        BALR    12,0
        .using  *,12
        L       2,total
        LA      3,names
        LA      4,PHASES
phase:  LR      1,3
        SR      0,0
        SVC     4                       ; LOAD
next:   L       5,0(1)
        LA      1,4(1)
        LTR     5,5
        BZ      ended
        S       2,0(5)
        B       next
ended:  L       1,0(1)
        LTR     1,1
        BNZ     next
        LA      3,8(3)
        BCT     4,phase
        LTR     2,2
        BZ      right
        SVC     6                       ; CANCEL
right:  SVC     14                      ; EOJ
        .align  4
total:  .word   TOTAL
names:                                  ; the phases' names follow
