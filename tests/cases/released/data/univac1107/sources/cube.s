; A0 becomes its cube.
        .include "univac1107.inc"
        PROGRAM CUBE, NEUTRAL_SUBROUTINE
        XREF    SQUARE

        SX,H2   X11,return
        SA      A0,number
        LMJ     X11,SQUARE
        MSI     A0,number
        J       *return

        .section DBANK
return: .word   0
number: .word   0
