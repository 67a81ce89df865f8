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

# No long option that GNU ld's help shows is read as a letter with a value, whole or cut short.
need ld
ld --help | grep -E '^  -' | sed 's/   .*//' | grep -oE '(^  |, )--?[eumtoT][A-Za-z0-9_-]+' |
    sed 's/^[ ,]*-*//' | grep -vxE 'output|oformat|omagic' | sort -u >names
expect_contains names emit-relocs unique orphan-handling Trodata-segment
mapfile -t names <names
for name in "${names[@]}" emit-rel; do
    lw-ld main.o "--$name" -o got >two 2>&1 || true
    lw-ld main.o "-$name" -o got >one 2>&1 || true
    expect_output "$(sed -e "s/; .*//; s/--/-/g" two)" sed 's/; .*//; s/--/-/g' one
done
expect_status 0 lw-ld main.o -oformat=binary -uniq -uother -o got
expect_equals stderr <<'END'
lw-ld: warning: '-oformat=binary' is read as '-o format=binary', not as --oformat
lw-ld: warning: '-uniq' is read as '-u niq', not as --unique
END

# An address that cannot be decimal is hex, as in GNU ld.
for option in -Ttext= --section-start=.text=; do
    lw-ld main.o "${option}7c00" -o got
    expect_output $((0x7c00)) address_of got _start
done
lw-ld main.o -Ttext-segment=a0000 -o got
(($(address_of got _start) >> 16 == 0xa)) || fail '-Ttext-segment is not hex'
expect_status 0 lw-ld main.o -Ttext-segment=409600 -o got
expect_contains stderr '409600 is taken as decimal'
