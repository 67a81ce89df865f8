# An error names its place and cause, and leaves an existing output as it was.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
echo old >out
failing() {
    expect_status 1 lw-ld start.o "$@" -o out
    expect_equals out old
}

calling main main compute
calling other other compute
returning near computer 1
failing main.o other.o near.o
expect_contains stderr "'compute'" main.o other.o "did you mean 'computer'?"

returning again computer 2
returning main main 0
failing main.o near.o again.o
expect_contains stderr "'computer'" near.o again.o

assemble narrow .data '.long far'
failing main.o narrow.o --defsym far=0x123456789
expect_contains stderr narrow.o "'far'" 0x123456789 0xffffffff R_X86_64_32
expect_matches stderr 'elf-x86-64\.lwd:[0-9]+'

assemble mixed '.section .mine, "awT"' '.long 1'
assemble plain '.section .mine, "aw"' '.long 1'
failing main.o mixed.o plain.o
expect_contains stderr plain.o 'not thread-local'

ls >files
expect_lacks files out.
