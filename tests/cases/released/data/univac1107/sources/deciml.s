; Turns the number in A0 into six characters, in decimal or, by the second entrance, in octal.
; It has no input or output, so DIRECT and EXEC programs can both use it.
        .include "univac1107.inc"
        PROGRAM DECIML, NEUTRAL_SUBROUTINE
        .global OCTAL

        LA,U    A4,10
        J       begin
OCTAL:  LA,U    A4,8
begin:  LA      A1,A0
        LA,U    A3,5
digit:  LA,U    A5,' '
        TE,U    A3,5            ; the last digit is shown even if it is 0
        JZ      A1,keep
        LA,U    A0,0
        DI      A0,A4
        LA,U    A5,'0'
        AA      A5,A1
        LA      A1,A0
keep:   DSL     A5,6            ; the characters gather in A6, from the right
        JGD     A3,digit
        LA      A0,A6
        J       0,X11
