# The sequences that reach the GOT and thread-local data, of which compilers write only some, all
# find their variable. A branch to an undefined weak symbol does nothing.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
use aarch64
cat >ways.s <<'END'
        .macro finds number
        ldr x0, [x0]
        cmp x0, \number
        cinc w19, w19, eq
        .endm
        .macro from_tp
        mrs x1, tpidr_el0
        add x0, x0, x1
        finds 22
        .endm
        .globl main
        .weak absent
main:   stp x19, x30, [sp, -32]!
        str x20, [sp, 16]
        mov w19, 0
        bl absent
        b absent
        adrp x20, _GLOBAL_OFFSET_TABLE_
        ldr x0, [x20, :gotpage_lo15:shared]
        finds 11
        add x20, x20, :lo12:_GLOBAL_OFFSET_TABLE_
        ldr x0, [x20, :gotoff_lo15:shared]
        finds 11
        movz x0, :gotoff_g1:shared
        movk x0, :gotoff_g0_nc:shared
        ldr x0, [x20, x0]
        finds 11
        ldr x0, :got:shared
        finds 11

        adrp x2, :gottprel:each
        ldr x0, [x2, :gottprel_lo12:each]
        from_tp
        movz x0, :gottprel_g1:each
        movk x0, :gottprel_g0_nc:each
        ldr x0, [x20, x0]
        from_tp
        movz x0, :tlsdesc_off_g1:each
        movk x0, :tlsdesc_off_g0_nc:each
        .tlsdescldr each
        ldr x1, [x20, x0]
        .tlsdescadd each
        add x0, x20, x0
        .tlsdesccall each
        blr x1
        from_tp

        adr x0, :tlsgd:each
        bl __tls_get_addr
        nop
        finds 22
        movz x0, :tlsgd_g1:each
        movk x0, :tlsgd_g0_nc:each
        add x0, x20, x0
        bl __tls_get_addr
        nop
        finds 22
        adrp x0, :tlsldm:each
        add x0, x0, :tlsldm_lo12_nc:each
        bl __tls_get_addr
        nop
        add x0, x0, :dtprel_hi12:each, lsl 12
        add x0, x0, :dtprel_lo12_nc:each
        finds 22
        adr x0, :tlsldm:each
        bl __tls_get_addr
        nop
        movz x1, :dtprel_g0:each
        add x0, x0, x1
        finds 22

        mov w0, w19
        ldr x20, [sp, 16]
        ldp x19, x30, [sp], 32
        ret
        .data
shared: .quad 11
        .section .tdata, "awT"
        .balign 32
        .zero 5000
each:   .quad 22
END
link_with gcc ways.s
expect_status 11 qemu-aarch64 ./program
link_with gcc ways.s -Wl,--no-relax
expect_status 11 qemu-aarch64 ./program

# General-dynamic code reaches beyond 16 MiB, whichever register holds its page.
for register in x0 x19; do
    assemble large <<END
        .globl _start
_start: mov x1, 42 - 16
        msr tpidr_el0, x1
        adrp $register, :tlsgd:each
        add x0, $register, :tlsgd_lo12:each
        bl __tls_get_addr
        nop
        ldr x1, =0x12345600
        sub x0, x0, x1
        cmp x0, 255
        csel x0, x0, xzr, ls
        mov x8, 93
        svc 0
        .section .tbss, "awT"
        .zero 0x12345600
each:   .zero 8
END
    expect_result 42 large.o
done
