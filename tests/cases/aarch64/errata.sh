# The sequences that a Cortex-A53 may get wrong are broken up if that is asked for, and still do the same.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
use aarch64
need ld.lld-19

# starts OFFSET 'SOURCE' RESULT: what an adrp at that offset in a page becomes, with SOURCE after it.
# lld must find the erratum just where we do.
starts() {
    printf '%s\n' '.globl _start' '.balign 4096' ".skip $1" "_start: adrp x0, _start; $2; ret" | assemble case
    lw-ld --fix-cortex-a53-843419 case.o -o program
    code_of program | grep -o '^adrp\?' >result
    expect_equals result "$3"
    expect_status 0 ld.lld-19 --fix-cortex-a53-843419 --verbose case.o -o peer
    if [[ $3 == adr ]]; then expect_contains stderr 'erratum sequence'; else expect_lacks stderr 'erratum sequence'; fi
}
starts 0xff8 'ldr x1, [x2]; ldr x3, [x0, 8]' adr
starts 0xffc 'stp q1, q2, [sp]; add x5, x5, 1; strb w3, [x0]' adr
starts 0xffc 'st1 {v0.16b}, [x1]; ldr q3, [x0]' adr
starts 0xff4 'ldr x1, [x2]; ldr x3, [x0, 8]' adrp
starts 0xff8 'add x1, x1, 1; ldr x3, [x0, 8]' adrp
starts 0xff8 'ldp x1, x2, [sp]; ldr x3, [x0, 8]' adrp
starts 0xff8 'ldr x1, [x2]; ldr x3, [x4, 8]' adrp
starts 0xff8 'ldr x1, [x2]; ldr x3, [x0, x1]' adrp
starts 0xff8 'ldr x1, [x2]; ret; ldr x3, [x0]' adrp

# Each kind of adrp is out of an adr's reach here.
assemble far <<'END'
        .macro at_risk offset, page, load:vararg
        b 1f
        .balign 4096
        .skip \offset
1:      adrp x3, \page
        str xzr, [sp, -8]
        \load
        .endm
        .globl _start
_start: at_risk 0xff8, number, ldr x0, [x3, :lo12:number]
        at_risk 0xffc, :got:number, ldr x1, [x3, :got_lo12:number]
        ldr x1, [x1]
        at_risk 0xffc, :gottprel:each, ldr x2, [x3, :gottprel_lo12:each]
        add x0, x0, x1
        add x0, x0, x2
        mov x8, 93
        svc 0
        .skip 0x110000
        .data
        .balign 8
number: .quad 13
        .section .tbss, "awT"
        .zero 0x10000
each:   .zero 8
END
at_page_ends() {
    gnu objdump -d program | awk '$1 ~ /ff[8c]:/ && $3 != "udf" && ($3 == "adrp" || $3 == "b") { print $3 }' | xargs
}
expect_result 42 far.o
expect_output 'adrp adrp adrp' at_page_ends
expect_result 42 far.o --fix-cortex-a53-843419
expect_output 'b b b' at_page_ends
lw-ld far.o --fix-cortex-a53-843419 --threads=8 -o again
expect_same program again

# GNU ld moves the same multiplications. The last one is data.
assemble multiply <<'END'
        .globl _start
_start: mov x0, 0
        mov x1, 2
        mov x2, 3
        .irp code, "madd x0, x1, x2, x0", "smaddl x0, w1, w2, x0", "umsubl x0, w1, w1, x0", "mul x4, x1, x2", "madd w0, w1, w2, w0"
        str x2, [sp, -8]
        \code
        .endr
        ldr x2, [sp, -8]
        madd x0, x1, x2, x0
        ldr d2, [sp, -8]
        madd x0, x1, x2, x0
        mov x8, 93
        svc 0
        .word 0xf9400000, 0x9b020c24
END
branches_in() {
    code_of "$1" | awk '/^svc/ { ended = 1 } !ended && $1 == "b" { print NR }' | xargs
}
expect_result 26 multiply.o
code_of program >code
expect_lacks code "b <"
expect_result 26 multiply.o --fix-cortex-a53-835769
gnu ld multiply.o --fix-cortex-a53-835769 -o peer
expect_output '5 7 9 17' branches_in program
expect_output '5 7 9 17' branches_in peer
code_of program >code
expect_contains code '.word 0x9b020c24'
