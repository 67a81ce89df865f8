# An archive whose index is empty offers nothing, even if a member is for another machine.
need_host x86_64
need gcc ar riscv64-linux-gnu-gcc riscv64-linux-gnu-ar
echo 'void _start(void) { }' | gcc -c -x c - -o main.o
riscv64-linux-gnu-gcc -c -x c /dev/null -o empty.o
riscv64-linux-gnu-ar rcs libempty.a empty.o
expect_status 0 lw-ld main.o -o alone
expect_status 0 lw-ld main.o libempty.a -o beside
expect_same alone beside

# With no index at all, its members must be read to know what they offer.
ar rcS libunindexed.a empty.o
expect_error 'libunindexed.a(empty.o)' lw-ld main.o libunindexed.a -o out
