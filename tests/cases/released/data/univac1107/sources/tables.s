; An EXEC program in segments. The main control routine reads each from the drum into the same
; place, and calls it. PRINT and DECIML stay in core; each segment brings its own subroutines.
        .include "univac1107.inc"
        PROGRAM TABLES, EXEC_COMPLEX
        .extern $XIO, $END, $ERR
        XREF    PRINT, DECIML
        TABLE   $ERROR, , 8
        TABLE   LINE, WIDTH, 4
        DRUM    CODE1, CODE1L, 0
        DRUM    DATA1, DATA1L, 0
        DRUM    CODE2, CODE2L, 0, 1
        DRUM    DATA2, DATA2L, 0, 1
        ON_DRUM IBANK.CUBES, CODE1
        ON_DRUM DBANK.CUBES, DATA1
        ON_DRUM IBANK.ROOTS, CODE2
        ON_DRUM DBANK.ROOTS, DATA2

start:  LA,U    A0,read1
        LMJ     X9,read
        LMJ     X9,cubes
        LA,U    A0,read2
        LMJ     X9,read
        LMJ     X9,roots
        DI,U    A0,0            ; $ERROR leads from here to `fault`
        J       $ERR

read:   LMJ     X11,$XIO
        AA,U    A0,3
        LMJ     X11,$XIO
        J       0,X9

; Prints the four words at X1.
heading:
        LX      X2,upward
        LXM,U   X2,LINE
        AX      X1,upward
        LR,U    R1,4
        BT      X2,0,*X1
        LMJ     X11,PRINT
        J       0,X10

; Prints A7 and A0.
row:    LMJ     X11,DECIML
        SA      A0,LINE+1
        LA      A0,A7
        LMJ     X11,DECIML
        SA      A0,LINE
        LMJ     X11,PRINT
        J       0,X10

fault:  .word   0
        LX,U    X1,caught
        LMJ     X10,heading
        J       $END

        .section DBANK
upward: .halves 1, 0
caught: .padded 24, "DIVIDE FAULT CAUGHT"
read1:  .request READ_DRUM, CODE1
        .access CODE1L, cubes
        .word   0
        .request READ_DRUM, DATA1
        .access DATA1L, title1
        .word   0
read2:  .request READ_DRUM, CODE2
        .access CODE2L, roots
        .word   0
        .request READ_DRUM, DATA2
        .access DATA2L, title2
        .word   0

        .section $ERROR
        .space  7
        .word   fault

        SEGMENT CUBES
        XREF    CUBE
cubes:  LX,U    X1,title1
        LMJ     X10,heading
        LA,U    A7,11
1:      LA      A0,A7
        LMJ     X11,CUBE
        LMJ     X10,row
        AA,U    A7,11
        TLE,U   A7,44
        J       1b
        J       0,X9
        .section DBANK.CUBES
title1: .padded 24, "     N  CUBE"

        SEGMENT ROOTS
        XREF    ROOT
roots:  LX,U    X1,title2
        LMJ     X10,heading
        LA,U    A7,10
1:      LA      A0,A7
        LMJ     X11,ROOT
        LMJ     X10,row
        MSI,U   A7,10
        TLE,U   A7,100000
        J       1b
        J       0,X9
        .section DBANK.ROOTS
title2: .padded 24, "     N  ROOT"
        .end    start
