# unsigned long gcd(unsigned long a, unsigned long b), which counts its divisions.
        .global gcd
        .extern divisions
        .option rvc
        .type   gcd, function

gcd:    la      a2, divisions
        lw      a3, (a2)
1:      beqz    a1, 2f
        remu    a4, a0, a1
        mv      a0, a1
        mv      a1, a4
        addi    a3, a3, 1
        j       1b
2:      sw      a3, (a2)
        ret
        .size   gcd, . - gcd
