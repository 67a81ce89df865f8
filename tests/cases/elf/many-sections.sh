# An object with more sections than its header can count.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
{
    seq 66000 | sed 's/.*/.section .text.f&, "ax"; f&: ret/'
    printf '%s\n' '.globl main' 'main: call f65300' "mov \$9, %eax" ret
} | assemble main
expect_result 9 main.o
expect_result 9 main.o --gc-sections
