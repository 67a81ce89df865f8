# Thread-local and large commons go to .tbss and .lbss, with or without a script.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
# shellcheck disable=SC2016 # these dollars are the assembler's
assemble commons '.globl _start' '_start: movl $1, small(%rip)' 'movabs $huge, %rax' 'mov %fs:slot@tpoff, %eax' \
    '.largecomm huge, 3000000000, 32' '.comm small, 4, 4' '.tls_common slot, 4, 4' '.comm odd, 1, 24'
echo 'SECTIONS { . = 0x10000; .text : { *(.text) } .bss : { *(.bss COMMON) } }' >orphans.ld
for layout in --gc-sections -Ttext=0x10000 -Torphans.ld; do
    lw-ld commons.o -u odd $layout -o program
    objdump -t program >symbols
    expect_matches symbols '\.lbss.* huge$'
    expect_matches symbols '\.tbss.* slot$'
    expect_matches symbols '\.bss.* small$'
    (($(address_of program odd) % 32 == 0)) || fail "odd is not aligned"
    expect_sound program
    expect_matches stdout '\.lbss .* WAl '
done
