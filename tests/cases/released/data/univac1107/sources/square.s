; A0 becomes its square.
        .include "univac1107.inc"
        PROGRAM SQUARE, NEUTRAL_SUBROUTINE

        MSI     A0,A0
        J       0,X11
