# Relocations give GNU ld's bytes. Those that it is too old for are checked by their results, and
# what does not fit is refused.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
cat >all.s <<'END'
        .globl _start
_start: beq a0, a1, 1f
        c.beqz a0, 1f
        c.j 1f
        jal 1f
        .reloc ., R_RISCV_CALL, 1f
        auipc ra, 0
        jalr ra, 0(ra)
        .zero 150
1:      call _start
        bltu a0, a1, _start
        c.bnez a1, _start
        c.j _start
        lui a0, %hi(table + 0x7ff)
        sw a0, %lo(table + 0x7ff)(a0)
        lb a0, table - 1
2:      auipc a0, %pcrel_hi(_start)
        lw a0, %pcrel_lo(2b + 4)(a0)
        .data
table:  .irp rule, 32, 32_PCREL, ADD8, ADD16, ADD32, SET6, SET8, SET16, SET32, NONE
        .reloc ., R_RISCV_\rule, 1b + 3
        .word 0x876543e1
        .endr
        # GNU ld 2.40 adds the addend of these, which the psABI subtracts.
        .irp rule, SUB6, SUB8, SUB16, SUB32
        .reloc ., R_RISCV_\rule, _start
        .word 0x876543e1
        .endr
        .quad 1b - table
        .section .tdata, "awT"
        .word 0
each:   .word 1
        .data
        .dtprelword each + 2
END
for machine in riscv32 riscv64; do
    use "$machine"
    assemble all <all.s
    expect_as_gnu_ld '.text .data' --no-relax all.o
done

lw-as -t elf-riscv64 - -o new.o <<'END'
        .global _start
_start: .fixup ., R_RISCV_TLSDESC_HI20, each + 1
        auipc a0, 0
        .fixup ., R_RISCV_TLSDESC_LOAD_LO12, _start
        ld a1, 0(a0)
        .fixup ., R_RISCV_TLSDESC_ADD_LO12, _start
        addi a0, a0, 0
        .fixup ., R_RISCV_TLSDESC_CALL, _start
        jalr t0, 0(a1)
        li t0, 6001
        bne a0, t0, 1f
        la a1, table
        lw a2, (a1)
        add a2, a2, a1
        ld a2, (a2)
        lw a3, 4(a1)
        add a3, a3, a1
        sub a0, a2, a3
1:      li a7, 93
        ecall
        .data
table:  .fixup ., R_RISCV_GOT32_PCREL, _start
        .word 0
        .fixup ., R_RISCV_PLT32, _start
        .word 0
        .fixup ., R_RISCV_SET_ULEB128, end
        .fixup ., R_RISCV_SUB_ULEB128, table
        .byte 0xff, 0x80, 0x80, 0x01, 0x55
        .space 287
end:
        .section .tbss, writable, zeroed, per_thread
        .space 6000
each:   .space 4
END
expect_result 4 new.o
gnu objdump -s -j .data program >data
expect_contains data ' ac828000 55' # 300, in four digits

# refused 'SOURCE' ADDRESS MESSAGE...
refused() {
    printf '%s\n' '.globl _start' "_start: $1" | assemble bad
    expect_error "$3" lw-ld bad.o --oformat=binary --image-base=0 "--defsym=x=$2"
    expect_contains stderr 'bad.o: .text+' "${@:3}"
}
refused 'jal x' 0x100000 "R_RISCV_JAL of 'x' does not fit j_type.offset" 'allowed -0x100000..0xffffe in steps of 2'
refused 'jal x' 5 'value 5,'
refused 'lui a0, %hi(x)' 0x7ffff800 "R_RISCV_HI20 of 'x' does not fit"
refused 'call x' 0x100000000 "R_RISCV_CALL_PLT of 'x' does not fit"
refused '.word x' 0x100000000 "R_RISCV_32 of 'x' does not fit"
refused '1: lui a0, %hi(x); lw a0, %pcrel_lo(1b)(a0)' 0 'does not mark the high part'
refused '1: auipc a0, %pcrel_hi(x); lw a0, %pcrel_lo(1b + 4)(a0)' 0x107fc 'value 0x800, allowed'
refused '1: nop; lw a0, %pcrel_lo(1b)(a0)' 0 'R_RISCV_PCREL_LO12_I'
refused '.reloc ., R_RISCV_ALIGN, 100; nop' 0 R_RISCV_ALIGN
refused '.reloc ., R_RISCV_ALIGN, -2; nop' 0 'no amount of padding'
refused 'nop; .reloc ., R_RISCV_ALIGN, 4; .word 0' 0 '4 bytes of padding cannot align the address 2 to 8'
refused '1: auipc a0, %got_pcrel_hi(x + 8); ld a0, %pcrel_lo(1b)(a0)' 0 'cannot have an addend'

# difference N: of two labels, in a ULEB128 number of two bytes.
difference() {
    printf '%s\n' '.global _start' '_start: .fixup ., R_RISCV_SET_ULEB128, end' '.fixup ., R_RISCV_SUB_ULEB128, _start' \
        '.byte 0x80, 0' ".space $1 - 2" end: | lw-as -t elf-riscv64 - -o difference.o
    lw-ld difference.o --oformat=binary --image-base=0x12345678 -o code
}
difference 0x3fff
head -c 2 code >number
expect_bytes number ff 7f
expect_error "R_RISCV_SET_ULEB128 of" difference 0x4000
expect_absent a.out
