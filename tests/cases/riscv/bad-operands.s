; target: elf-riscv32
        .extern x
        .option rvc
        addi a0, a0, 2048       ; error: 0x800 does not fit the field 'i_type.imm': allowed -0x800..0x7ff
        addi a0, a0, x          ; error: no relocation can put this address
        lui a0, 0x100000        ; error: 0x100000 does not fit
        slli a0, a0, 32         ; error: allowed 0..0x1f
        li a0, 0x100000000      ; error: 0x100000000 has more than 32 bits
        beq a0, a1, . + 3       ; error: 3 does not fit the field 'b_type.offset'
        ld a0, 0(a1)            ; error: unknown instruction 'ld'
        amoadd.w a0, a1, 4(a2)  ; error: the operands match no form
        c.addi16sp sp, 8        ; error: in steps of 0x10
        c.lw a0, 3(a1)          ; error: allowed 0..0x7c, in steps of 4
        c.lw t0, 4(a1)          ; error: the operands match no form of 'c.lw'
        c.mv a0, zero           ; error: does not allow this
        c.lui sp, 1             ; error: does not allow this
        c.slli a0, 32           ; error: does not allow this
        c.j . + 2048            ; error: allowed -0x800..0x7fe
        fadd.s fa0, a1, fa2     ; error: the operands match no form of 'fadd.s'
        .extern y
here:   .byte x                 ; error: no relocation can put this address
        .half here + 1          ; error: no relocation can put this address
        .half -x                ; error: no relocation can put this sum or difference
        .byte x + y - here      ; error: no relocation can put this sum or difference
        .byte x - y, x - here + 1
