# -S, -s, -x and --discard-none choose which symbols and sections are written.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
printf '%s\n' '.globl main' 'main: jmp helper' 'helper: xor %eax, %eax' '.Ltemporary: ret' >main.s
as -g --keep-locals main.s -o main.o
contents() {
    expect_result 0 main.o "$@"
    expect_sound program
}
contents
expect_contains stdout .debug_line ' main' ' helper'
expect_lacks stdout .Ltemporary
contents --discard-none
expect_contains stdout .Ltemporary
contents -x
expect_contains stdout ' main'
expect_lacks stdout ' helper'
contents -S
expect_contains stdout ' main' ' helper'
expect_lacks stdout .debug_
contents -s -S
expect_lacks stdout .debug_ .symtab .strtab
