; target: pseudo
        float r1, r3            ; error: the operands match no form of 'float'
        inc r1, 1               ; error: the operands match no form of 'inc'
        .option pop             ; error: there is no '.option push' for this
        .option nosuch          ; error: there is no option 'nosuch'; this target has compact
        .p2align 25             ; error: 0x19 does not fit a power of two's exponent
