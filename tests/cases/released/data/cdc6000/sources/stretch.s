; STRETCH(i) is Hooke's law in floating point, cut to whole millimetres.
        .include "calls.inc"
        .common FORCE, COUNT
        subprogram STRETCH
        SA1     X1
        SA2     X1+FORCE
        SA3     X1+STIFF
        SX4     1000
        .irp    n, 2, 3, 4
        PX\n    X\n
        NX\n    X\n
        .endr
        FX6     X2*X4
        FX6     X6/X3
        UX6     B7,X6
        LX6     B7,X6
        EQ      STRETCH
