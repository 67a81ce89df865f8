# A program that is stored low and runs high can be written for a programmer, less its entry point.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need objcopy
assemble main '.globl _start' '_start: nop'
echo 'ENTRY(_start) SECTIONS { .text 0xffffffff80000000 : AT(0x1000) { *(.text) } }' >high.ld
for format in ihex srec; do
    expect_status 0 lw-ld -T high.ld main.o --oformat=$format -o out
    expect_contains stderr 'the entry point 0xffffffff80000000 does not fit'
    objcopy -I $format -O verilog out memory
    expect_output $'@00001000\n90' tr -d ' \r' <memory
done
