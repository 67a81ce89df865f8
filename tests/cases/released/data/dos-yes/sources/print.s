; A module of the relocatable library: prints the 40 characters that register 1 points at.
        .include "dos.inc"

        .section PRINT
        .using  *,15
        MVC     line(40),0(1)
        EXCP    printer
        BR      14

        .align  8
ccw:    CCW     X'09', line, ANY_LENGTH, 40
printer: CCB    SYSLST, ccw
line:   .space  40
