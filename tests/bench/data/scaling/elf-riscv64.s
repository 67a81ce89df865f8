; Runs the units, and exits with status 0 if they have added up TOTAL.
        .global _start, check
        .extern U00000
_start: li      a0, 0
        tail    U00000
check:  li      a1, TOTAL
        sub     a0, a0, a1
        snez    a0, a0
        li      a7, 93
        ecall
