# GNU ld understands the groups, flags and section numbers that lw-as writes.
tools=riscv64-linux-gnu
need $tools-ld readelf
sound() {
    expect_status 0 readelf --all --wide "$1"
    expect_equals stderr ''
}
for copy in one two; do
    printf '%s\n' '.section .text.f, executable, group=f' '.global f' 'f: call g' \
        '.section .rodata.f, group=f' ".ascii \"copy $copy\"" '.section .kept, retained' ".ascii \"kept $copy\"" \
        '.section .text.g, executable' 'g: ret' >$copy.s
    lw-as -t elf-riscv64 $copy.s -o $copy.o
done
sound one.o
expect_matches stdout 'COMDAT group .* \[f\] contains 3 sections'
for linker in $tools-ld lw-ld; do
    $linker -e f --gc-sections one.o two.o -o program
    expect_contains program 'copy one' 'kept one' 'kept two'
    expect_lacks program 'copy two'
done

printf '%s\n' '.org 0x100' nop >fixed.s
expect_status 0 lw-as -t elf-riscv64 fixed.s -o fixed.o
expect_contains stderr 'ignores the address'

# More sections than a header or a symbol can count, in an object and in a program.
{
    seq 65400 | sed 's/.*/.section s&\n.byte 1/'
    printf '%s\n' '.section last, executable, group=last' '.global _start' '_start: call _start'
} >many.s
lw-as -t elf-riscv64 many.s -o many.o
lw-ld many.o -o program
for file in many.o program; do
    expect_status 0 readelf -SsW $file
    expect_equals stderr ''
    index=$(sed -n 's/^ *\[\([0-9]*\)\] last .*/\1/p' stdout)
    ((index > 0xff00)) || fail "'last' is section $index"
    expect_matches stdout " $index _start$"
done
expect_status 0 lw-dump -d program
expect_contains stdout _start
