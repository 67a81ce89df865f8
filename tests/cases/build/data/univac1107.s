; CLAMP knows its sections by name.
        .module MAIN
        .section IBANK
MAIN:   .cell 1, 2, 3, 4
        .end MAIN
