        .global _start
        .extern outside
_start: lui a0, %hi(table)
        addi a0, a0, %lo(table)
here:   auipc a1, %pcrel_hi(table)
        ld a1, %pcrel_lo(here)(a1)
        li a2, 0x12345
        c.addi sp, -16
again:  call outside
        bne a0, a2, again
        amoadd.w a0, a1, (a2)
        ret
        .data
table:  .word _start, here - again
