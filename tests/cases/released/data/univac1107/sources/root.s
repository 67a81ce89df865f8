; A0 becomes the largest whole number whose square is no greater.
        .include "univac1107.inc"
        PROGRAM ROOT, NEUTRAL_SUBROUTINE
        XREF    SQUARE

        SX,H2   X11,return
        SA      A0,number
        LA,U    A2,0
try:    AU,U    A2,1
        LA      A0,A3
        LMJ     X11,SQUARE
        ANA     A0,number
        JZ      A0,fits
        JP      A0,done
fits:   LA      A2,A3
        J       try
done:   LA      A0,A2
        J       *return

        .section DBANK
return: .word   0
number: .word   0
