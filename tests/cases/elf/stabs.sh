# Each unit's stabs find their own strings.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need objdump ld gdb
unit() {
    printf '%s\n' ".globl $1" ".type $1, @function" ".func $1" "$1: nop" "$2" ret .endfunc >"$1.s"
    as --gstabs "$1.s" -o "$1.o"
}
unit _start 'call second'
unit second 'call the_third_unit'
unit the_third_unit nop
objects=(_start.o second.o the_third_unit.o -Ttext=0x10000)
ld --traditional-format "${objects[@]}" -o theirs
lw-ld "${objects[@]}" -o ours
objdump -G ours | tail -n +3 >found
objdump -G theirs | tail -n +3 | expect_equals found
expect_contains found the_third_unit.s
expect_sound ours
gdb -batch -ex 'info line the_third_unit' ours >answer
expect_contains answer 'of "the_third_unit.s"'
lw-ld -S "${objects[@]}" -o stripped
expect_lacks stripped .stab
