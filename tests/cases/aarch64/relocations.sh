# Relocations give GNU ld's bytes, and what does not fit is refused.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
use aarch64
assemble all <<'END'
        .globl _start, table, later
        .weak absent
_start: .irp part, abs_g0:small, abs_g1:medium, abs_g2:large, abs_g3:huge, prel_g0:later, prel_g1:table, prel_g2:_start, prel_g3:_start
        movz x1, #:\part
        .endr
        .irp part, abs_g0_s:small, abs_g0_s:negative, abs_g1_s:negative, abs_g2_s:large, tprel_g0:each, tprel_g1:beyond, tprel_g2:beyond
        movz x2, #:\part
        .endr
        .irp part, abs_g0_nc:huge, abs_g1_nc:huge, abs_g2_nc:huge, prel_g0_nc:_start, prel_g1_nc:_start, prel_g2_nc:_start
        movk x3, #:\part
        .endr
        .irp base, tprel, dtprel
        movz x4, #:\base\()_g0:each
        movz x4, #:\base\()_g1:beyond
        movz x4, #:\base\()_g2:beyond
        movk x4, #:\base\()_g1_nc:beyond
        movk x4, #:\base\()_g0_nc:beyond
        add x0, x0, #:\base\()_hi12:beyond
        .irp low, lo12:each, lo12_nc:beyond
        add x0, x0, #:\base\()_\low
        ldrb w0, [x1, #:\base\()_\low]
        strh w0, [x1, #:\base\()_\low]
        ldr w0, [x1, #:\base\()_\low]
        str x0, [x1, #:\base\()_\low]
        .endr
        .endr
        ldr x0, table + 8
        adr x0, table + 3
        adr x0, _start - 1
        adrp x0, table + 0x5000
        adrp x0, small
        adrp x0, :pg_hi21_nc:huge
        add x0, x0, :lo12:table + 0xfff
        .irp register, b0, h0, w0, x0, q0
        ldr \register, [x1, :lo12:table + 0xff0]
        .endr
        .irp target, _start, later
        tbz x0, 63, \target
        b.ne \target
        cbz x0, \target
        b \target
        bl \target + 4
        .endr
later:  ret
        .data
        .balign 16
table:  .quad huge + 1, _start - ., absent
        .word medium, _start - .
        .hword small, . + 2 - .
        .section .tdata, "awT"
        .balign 64
        .zero 32
each:   .zero 0x12340
beyond: .quad 1
END
expect_as_gnu_ld '.text .data' all.o --defsym=small=0xfedc --defsym=medium=0xfedcba98 \
    --defsym=large=0x7edcba987654 --defsym=huge=0xfedcba9876543210 --defsym=negative=-0x1234

# refused 'SOURCE' ADDRESS MESSAGE...
refused() {
    printf '%s\n' '.globl _start' "_start: $1" | assemble bad
    expect_error "$3" lw-ld bad.o --oformat=binary --image-base=0 "--defsym=x=$2"
    expect_contains stderr 'bad.o: .text+' "${@:3}"
}
refused 'b.eq x' 0x100000 "R_AARCH64_CONDBR19 of 'x' does not fit" 'allowed -0x100000..0xffffc in steps of 4'
refused 'tbz x0, 1, x' 0x8000 R_AARCH64_TSTBR14
refused 'bl x' 0x10000002 'value 0x10000002'
refused 'adrp x0, x' 0x100000000 R_AARCH64_ADR_PREL_PG_HI21
refused 'ldr x0, [x0, :lo12:x]' 0x1004 'in steps of 8'
refused 'movz x0, :abs_g1:x' 0x100000000 R_AARCH64_MOVW_UABS_G1
refused 'movz x0, :abs_g0_s:x' -0x10001 R_AARCH64_MOVW_SABS_G0
refused 'adrp x0, :got:x + 8' 0 'cannot have an addend'
refused 'add x0, x0, :tlsgd_lo12:x; nop' 0 'not followed by its call'
refused 'add x0, x0, :tlsgd_lo12:x; bl x; mov x1, x2' 0 'and a nop'
refused 'add x0, x0, :tlsgd_lo12:x; mov x1, x2; bl x; nop' 0 'not followed by its call'
refused 'add x1, x0, :tlsdesc_lo12:x' 0 'does not mark the instruction'
refused '.tlsdesccall x; br x1' 0 'does not mark the instruction'
refused 'ldr d0, [x0, :gottprel_lo12:x]' 0 'does not mark the instruction'
expect_absent a.out

# In a relative relocation an undefined weak symbol is the place itself, at any address.
assemble weak <<'END'
        .globl _start
        .weak absent
_start: adrp x0, absent
        adr x0, absent + 4
        ldr x0, absent
        movz x0, :prel_g0:absent
        .quad absent - .
        .word absent - . + 8
        .hword absent - ., 0
END
expect_as_gnu_ld .text weak.o -Ttext=0x800000000
