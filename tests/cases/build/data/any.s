; The least program, for a target that has no file of its own here.
        .module MAIN
        .text
        .global MAIN
MAIN:   .cell 1, 2, 3, 4
        .end MAIN
