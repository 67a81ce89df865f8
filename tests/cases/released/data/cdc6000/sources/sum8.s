; SUM8(a, ..., h) as RUN compiles it: the addresses of g and h, its name and count, and its entry.
        .module SUM8
        .global SUM8
SEVENTH: .space 1
EIGHTH: .space  1
        .fields 24:'SUM8', 18:0, 18:8
SUM8:   .word   0
        SA1     SEVENTH
        SA2     EIGHTH
        SA1     X1
        SA2     X2
        IX6     X1+X2
        .irp    n, 1, 2, 3, 4, 5, 6
        SA1     B\n
        IX6     X6+X1
        .endr
        EQ      SUM8
