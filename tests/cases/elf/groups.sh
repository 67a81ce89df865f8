# Of several COMDAT groups with one name, the first is kept, whole.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
for value in 3 4; do
    assemble "copy$value" <<END
.section .text.inline, "axG", @progbits, inline, comdat
.globl inline
inline: .cfi_startproc; mov local(%rip), %eax; ret; .cfi_endproc
.section .rodata.inline, "aG", @progbits, inline, comdat
local: .long $value
.ascii "copy $value"
END
done
calling main main inline
expect_result 3 main.o copy3.o copy4.o
expect_lacks program 'copy 4'
expect_result 4 main.o copy4.o copy3.o
expect_sound program
grep -c ' FDE ' stdout >frames
expect_equals frames 1

# Code outside a dropped group may not reach into it.
assemble stray '.section .text.inline, "axG", @progbits, inline, comdat' 'inside: ret' \
    .text 'jmp inside'
expect_error stray.o lw-ld start.o main.o copy3.o stray.o
