# Property notes are joined as GNU ld joins them, and claim nothing that the link makes untrue.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need ld aarch64-linux-gnu-as aarch64-linux-gnu-ld
# note TYPE=VALUE...
note() {
    printf '%s\n' '.section .note.gnu.property, "a"' '.balign 8' ".long 4, $((16 * $#)), 5" '.asciz "GNU"'
    for each; do
        echo ".long ${each%=*}, $((${each%=*} == 1 ? 8 : 4)), ${each#*=}, 0"
    done
}
assemble start '.globl _start' '_start: ret' "$(note 0xc0000002=3 0xc0008002=1 0xc0010001=1)"
note 1=0x5000 0xb0000000=6 0xc0000002=3 0xc0008002=4 0xc0010001=2 | assemble all
note 1=0x9000 0xb0000000=3 0xb0008000=1 0xc0000002=2 | assemble some
assemble none nop
agrees() {
    "$1" "${@:2}" -e 0 -o theirs
    lw-ld --fatal-warnings "${@:2}" -e 0 -o ours
    readelf -nW ours >found
    readelf -nW theirs | expect_equals found
}
agrees ld none.o start.o all.o
expect_lacks found SHSTK
agrees ld all.o some.o
agrees ld start.o some.o all.o
agrees ld start.o all.o none.o
agrees ld start.o all.o --gc-sections -u _start
expect_contains found 'IBT, SHSTK'
expect_sound ours
expect_matches stdout '^ +GNU_PROPERTY '
lw-ld start.o --oformat=binary -o code
expect_bytes code c3

note 0xe0000000=1 | assemble unknown
expect_status 0 lw-ld start.o unknown.o
expect_matches stderr 'unknown.o.*property 0xe0000000 is not known'

# The overlay manager was built for no protection.
assemble overlaid '.globl _start' '_start: call f' '.section .text.f, "ax"' '.globl f' 'f: ret' "$(note 0xc0000002=3)"
printf '%s\n' 'overlay 1' f >plan
expect_status 0 lw-ld overlaid.o --overlay-plan=plan -o ours
expect_contains stderr 'because it has overlays'
readelf -nW ours >found
expect_contains found 'feature: <None>'

# A range-extension stub jumps through a register, to code that need not have a landing pad.
{ printf '%s\n' '.globl _start' '_start: bl target' && note 0xc0000000=3; } | aarch64-linux-gnu-as -o call.o
agrees aarch64-linux-gnu-ld call.o --defsym target=0x400000
expect_contains found 'BTI, PAC'
expect_status 0 lw-ld call.o --defsym target=0x40000000 -o ours
expect_contains stderr 'range-extension stubs'
readelf -nW ours >found
expect_matches found 'feature: PAC$'
