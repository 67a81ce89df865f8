        .module MAIN$
        .global MAIN$
        .extern GO$

; The entry of link 1, in which RENAME makes GO$ the main program.
MAIN$:  .word   0
        SB1     B0
        EQ      GO$
