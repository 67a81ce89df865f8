# --gc-sections removes what GNU ld removes.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need ld.bfd
make_start
assemble main <<'END'
.macro function name, flags=ax
.section .text.\name, "\flags"
.globl \name
\name:
.endm
function main; jmp used
function used; mov value(%rip), %eax; ret
function unused; call absent; jmp cycle
function cycle; jmp unused
function asked_for; ret
function marked, axR; ret
function noted; ret
.section .data.value, "aw"; value: .long 6
.section .data.spare, "aw"; spare: .long 7
.section .about_used, "ao", @progbits, used; about_used: .byte 1
.section .about_unused, "ao", @progbits, unused; about_unused: .byte 1
.section .note.mine, "a", @note; .p2align 2; .long 0, 4, 1, noted
.section .debug_mine; .quad unused
END
expect_result 6 main.o --gc-sections -u asked_for
ld.bfd start.o main.o --gc-sections -u asked_for -o peer
nm -j peer | grep -v -e '^_e' -e '^__bss' >wanted
nm -j program | expect_equals wanted
expect_lacks wanted unused cycle spare

expect_status 0 lw-ld start.o main.o --gc-sections --print-gc-sections
cat stdout stderr >listed
expect_contains listed .text.unused .text.asked_for .data.spare main.o
expect_lacks listed .text.used
expect_error "'absent'" lw-ld start.o main.o --gc-sections --no-gc-sections
