# Of several .gnu.linkonce sections with one name the first is kept, and joins the usual output.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
for value in 3 4; do
    assemble "copy$value" '.section .gnu.linkonce.t.once, "ax"' '.globl once, datum' 'once: mov datum(%rip), %eax' ret \
        '.section .gnu.linkonce.d.once, "aw"' "datum: .long $value"
done
assemble grouped '.section .text.once, "axG", @progbits, once, comdat' '.globl once' "once: mov \$5, %eax" ret
calling main main once
expect_result 5 main.o grouped.o copy3.o
expect_result 3 main.o copy3.o grouped.o copy4.o
for layout in --gc-sections -Ttext=0x10000; do
    expect_result 4 main.o copy4.o copy3.o $layout
    expect_sound program
    expect_lacks stdout linkonce
done

# A group that is not COMDAT is no duplicate of its namesake.
assemble plain '.section .rodata.x, "aG", @progbits, name' '.ascii "plain group"'
cp plain.o again.o
expect_result 3 main.o copy3.o plain.o again.o
grep -ao 'plain group' program | wc -l >count
expect_equals count 2
