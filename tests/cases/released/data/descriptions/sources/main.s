        .extern print_text, print_bar

        .section .start, executable
        set     r0, title
        call    r3, print_text
next:   load    r0, current
        call    r3, print_bar
        load    r0, current
        load    r1, current
        add     r1, previous
        store   r0, previous
        store   r1, current
        sub     r1, limit
        bneg    r1, next
        halt
title:  .cell   "Fibonacci\n", 0
limit:  .word   30

        .data
previous: .word 0
current:  .word 1
