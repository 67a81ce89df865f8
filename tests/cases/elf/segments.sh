# Permissions, page alignment and the -z keywords.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
returning main main 0
assemble data .data '.long 1' .bss '.zero 100000' '.section .rodata' '.long 2' \
    '.section .data.rel.ro, "aw"' '.long 3' '.section .far, "aw"' '.p2align 16' '.globl far' 'far: .byte 4'
assemble nested '.section .note.GNU-stack, "x"'
segments() {
    expect_result 0 main.o "$@"
    expect_sound program
    readelf -lW program >segments
}
segments data.o
expect_matches segments 'LOAD +0x000000 0x0*400000 .* R +0x1000$'
expect_matches segments 'LOAD .* R E 0x1000$'
expect_matches segments 'GNU_STACK .* RW '
expect_contains segments GNU_RELRO
expect_lacks segments RWE
(($(address_of program far) % 65536 == 0)) || fail 'far is not aligned'

segments
grep -c LOAD segments >count
expect_equals count 2
segments data.o -z norelro -z now -z stack-size=0x123000
expect_lacks segments GNU_RELRO
expect_matches segments 'GNU_STACK .* 0x123000 RW '
segments nested.o
expect_matches segments 'GNU_STACK .* RWE '
segments nested.o -z noexecstack
expect_lacks segments RWE
segments -zexecstack
expect_matches segments 'GNU_STACK .* RWE '
segments data.o -z separate-code -z max-page-size=0x10000 --image-base=0x10000000
expect_matches segments 'LOAD +0x010000 0x0*10010000 .* R E 0x10000$'
expect_matches segments 'LOAD +0x020000 0x0*10020000 .* RW +0x10000$'

expect_error 'not a multiple of the page size, 0x1000' lw-ld start.o main.o --image-base=0x400123
expect_status 2 lw-ld main.o -z max-page-size=3000
expect_contains stderr 'a power of two'
expect_status 2 lw-ld main.o -z relor
expect_contains stderr "did you mean '-z relro'?"
