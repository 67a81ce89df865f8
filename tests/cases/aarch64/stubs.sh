# A branch beyond 128 MiB goes through a stub, which its neighbours share; one that reaches does not.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
use aarch64
assemble near <<'END'
        .globl _start, back
_start: mov x0, 0
        bl far
        bl far
        bl far + 4
        b last
back:   mov x8, 93
        svc 0
END
assemble far <<'END'
        .section .far, "awx"
        .globl far, last
far:    add x0, x0, 10
        add x0, x0, 1
        ret
last:   b back
END

# Writable code comes after the zeroed data, which makes a gap that takes no room in the file.
stubs_across() {
    printf '%s\n' .bss ".skip $1" | assemble gap
    expect_result 23 near.o gap.o far.o
    code_of program >code
    grep -c '^br x16' code >count || true
    expect_equals count "$2"
}
stubs_across 0x7f00000 0
stubs_across 0x8000000 4
lw-ld near.o gap.o far.o --threads=8 -o again
expect_same program again

# reaches ADDRESS 'CODE': of a call from address 0x10000000.
reaches() {
    printf '%s\n' '.globl _start' '_start: bl x' | assemble call
    lw-ld call.o --oformat=binary --image-base=0x10000000 "--defsym=x=$1" -o code
    gnu objdump -D -b binary -m aarch64 --adjust-vma=0x10000000 code | cut -sf 3- | xargs >result
    expect_equals result "$2"
}
reaches 0x17fffffc 'bl 0x17fffffc'
reaches 0x8000000 'bl 0x8000000'
reaches 0x18000000 'bl 0x10000004 adrp x16, 0x18000000 add x16, x16, #0x0 br x16'
reaches 0x7fffffc 'bl 0x10000004 adrp x16, 0x7fff000 add x16, x16, #0xffc br x16'
reaches 0x500000008 'bl 0x10000008 udf #0 ldr x16, 0x10000010 br x16 udf #8 udf #5'
