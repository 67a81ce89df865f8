# --oformat writes the bytes that GNU ld does, and objcopy reads them back from ihex and srec.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need ld.bfd objcopy
assemble boot '.globl _start' "_start: mov \$table, %eax" 'jmp _start' '.section .rodata' \
    '.p2align 3' 'table: .quad _start, datum' .data 'datum: .long 0x11223344' .bss '.zero 64'
echo 'SECTIONS { . = 0x8010; .text : { *(.text) } .rodata : { *(.rodata) } .data : { *(.data) } }' >peer.ld
ld.bfd boot.o -T peer.ld --oformat binary -o wanted
lw-ld boot.o --image-base=0x8010 --oformat=binary --build-id -o boot.bin
expect_same boot.bin wanted
for format in ihex srec; do
    lw-ld boot.o --image-base=0x8010 --oformat "$format" -o "boot.$format"
    objcopy -I "$format" -O binary "boot.$format" back
    expect_same back wanted
done
lw-ld boot.o --image-base=0x8010 --oformat=memh -o boot.memh
head -n 3 boot.memh | tr A-F a-f >first
expect_matches first '^@0*8010$'
expect_matches first '^b8$'

lw-ld boot.o --oformat=elf64-x86-64 -o named
lw-ld boot.o -o usual
expect_same named usual
expect_status 2 lw-ld boot.o --oformat=hex
expect_contains stderr "'hex' is not binary, ihex, srec, memh or elf-x86-64"
