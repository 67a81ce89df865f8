; Reads each segment from the drum and walks its subroutines' address lists. Ends by $ERR unless
; they add up to TOTAL.
        .include "univac1107.inc"
        PROGRAM MAIN, EXEC_COMPLEX
        .extern $XIO, $END, $ERR
        TABLE   $ERROR, , 8
        DRUM    DATA, DATAL, 0

start:  LA      A5,total
        LX,U    X2,requests
        LR,U    R1,SEGMENTS - 1
load:   LA,U    A0,0,X2
        LMJ     X11,$XIO
        LX,H2   X1,1,X2                 ; the segment's first word points at its first list
ended:  LA      A4,0,X1
        JZ      A4,done
        LX      X1,A4
next:   LA      A4,0,X1
        AX,U    X1,1
        JZ      A4,ended
        LX      X3,A4
        ANA     A5,0,X3
        J       next
done:   AX,U    X2,3
        JGD     R1,load
        JZ      A5,$END
        J       $ERR
        .start  start

        .section DBANK
total:  .word   TOTAL
requests:

        .macro  GROUP number, first
        DRUM    C\number, L\number, 0
        ON_DRUM IBANK.G\number, C\number
        ON_DRUM DBANK.G\number, DATA
        SEGMENT G\number
        XREF    \first
1:      .word   \first
        .section DBANK.G\number
        .word   1
        .section DBANK
        .request READ_DRUM, C\number
        .access L\number, 1b
        .word   0
        .endm
