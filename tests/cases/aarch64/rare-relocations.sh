# The relocations that GNU ld 2.40 lacks. clang gives them their numbers, and each must lead the
# running program to its variable.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
need clang
use aarch64
clang --target=aarch64-linux-gnu -c -x assembler - -o rare.o <<'END'
        .macro with rule, symbol, statement:vararg
        .reloc ., R_AARCH64_\rule, \symbol
        \statement
        .endm
        .macro finds number
        cmp x0, \number
        cinc w19, w19, eq
        .endm
        .macro loads number, base, offset
        ldr x0, [\base, \offset]
        finds \number
        .endm
        .macro loads_wide number, rule, symbol
        with \rule, \symbol, ldr q0, [x0]
        fmov x0, d0
        finds \number
        .endm
        .macro through_table
        ldr x0, [x20, x0]
        loads 11, x0, 0
        .endm
        .globl main, shared, near, far
main:   stp x19, x30, [sp, -32]!
        stp x20, x21, [sp, 16]
        mov w19, 0
        adrp x20, _GLOBAL_OFFSET_TABLE_
        add x20, x20, :lo12:_GLOBAL_OFFSET_TABLE_
        ldr x0, from_table
        loads 11, x20, x0
        ldrsw x0, from_table + 8
        loads 11, x20, x0

        with MOVW_GOTOFF_G0, shared, movz x0, 0
        through_table
        with MOVW_GOTOFF_G2, shared, movz x0, 1, lsl 32
        with MOVW_GOTOFF_G1_NC, shared, movk x0, 1, lsl 16
        with MOVW_GOTOFF_G0_NC, shared, movk x0, 1
        through_table
        with MOVW_GOTOFF_G3, shared, movz x0, 1, lsl 48
        with MOVW_GOTOFF_G2_NC, shared, movk x0, 1, lsl 32
        with MOVW_GOTOFF_G1_NC, shared, movk x0, 1, lsl 16
        with MOVW_GOTOFF_G0_NC, shared, movk x0, 1
        through_table

        with TLSLD_LD_PREL19, far, ldr x0, .
        finds 1
        with TLSLD_MOVW_G1, far, movz x0, 1, lsl 16
        with TLSLD_MOVW_G0_NC, far, movk x0, 1
        add x0, x20, x0
        bl __tls_get_addr
        mov x21, x0
        ldr x0, in_block
        loads 33, x21, x0
        mov x0, x21
        loads_wide 22, TLSLD_LDST128_DTPREL_LO12, near
        add x0, x21, :dtprel_hi12:far
        loads_wide 33, TLSLD_LDST128_DTPREL_LO12_NC, far
        mrs x0, tpidr_el0
        loads_wide 22, TLSLE_LDST128_TPREL_LO12, near
        mrs x0, tpidr_el0
        add x0, x0, :tprel_hi12:far
        loads_wide 33, TLSLE_LDST128_TPREL_LO12_NC, far

        mov w0, w19
        ldp x20, x21, [sp, 16]
        ldp x19, x30, [sp], 32
        ret
        .balign 8
in_block:
        with TLS_DTPREL64, far, .quad 0
from_table:
        with GOTREL64, shared, .quad 0
        with GOTREL32, shared, .word 0
        .data
shared: .quad 11
        .section .tdata, "awT"
        .balign 16
        .zero 48
near:   .quad 22, 0
        .zero 0x1230
far:    .quad 33, 0
END
link_with gcc rare.o
expect_status 11 qemu-aarch64 ./program

# An instruction is patched only if its symbol is defined.
lw-as -t elf-aarch64 - -o patched.o <<'END'
        .global _start
        .weak patch
_start: .fixup ., R_AARCH64_PATCHINST, patch
        .long 0x94000000
END
lw-ld patched.o --oformat=binary -o code
expect_bytes code 00 00 00 94
lw-ld patched.o --oformat=binary --defsym=patch=0xd503201f -o code
expect_bytes code 1f 20 03 d5
