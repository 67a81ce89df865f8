# One dash or two, and a value joined or apart.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
assemble main '.globl _start, other' '_start: nop' 'other: nop'
lw-ld main.o -e other -s --build-id -o wanted
same() {
    lw-ld "$@"
    expect_same got wanted
    rm got
}
same main.o -eother -strip-all -build-id -ogot
same --entry other --strip-all --build-id main.o --output got
same -entry=other -s --build-id --output=got -melf_x86_64 -telf-x86-64 main.o
cp main.o ./-dashed.o
same -e other -s --build-id -o got -- -dashed.o
same -e other -s --build-id -o got -O1 --hash-style gnu -plugin x.so -plugin-opt=-y '-(' main.o '-)'

lw-ld main.o
[[ -x a.out ]] || fail 'a.out cannot be run'
lw-ld main.o -o - >piped
expect_same piped a.out
