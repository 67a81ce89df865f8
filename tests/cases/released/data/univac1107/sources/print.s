; Prints the common table LINE, and fills it with blanks. The printer is this subroutine's own.
        .include "univac1107.inc"
        PROGRAM PRINT, EXEC_SUBROUTINE
        .extern $XIO
        TABLE   LINE, WIDTH, 1
        DEVICE  PAPER, PRINTER, 0, 1

        SX,H2   X11,return
        LA,U    A0,request
        LMJ     X11,$XIO
        LA      A0,blanks
        LX,U    X11,WIDTH-1
clear:  SA      A0,LINE,X11
        JGD     X11,clear
        J       *return

        .section DBANK
return: .word   0
blanks: .chars  " "
request:
        .request PRINT_LINE, PAPER
        .access WIDTH, LINE
        .word   0
