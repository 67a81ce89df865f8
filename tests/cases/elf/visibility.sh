# The most constraining visibility wins, as with GNU ld. A unique symbol stays so, and beats a weak one.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need ld
assemble defines '.globl _start, a, b, c, d, e' '.protected b, c' '.internal d' '.hidden e' \
    '_start: a: b: c: d: e: ret' '.weak once' 'once: .byte 1'
assemble uses '.protected a, d' '.hidden c' '.internal e' '.quad a, b, c, d, e'
assemble unique .data '.type once, @gnu_unique_object' '.size once, 4' 'once: .long 2'
facts() {
    readelf -sW "$1" | awk '$8 ~ /^[a-e]$/ { print $8, $6 } $8 == "once" { print $8, $3, $5 }' | sort
    readelf -h "$1" | grep OS/ABI
}
ld defines.o uses.o unique.o -o theirs
lw-ld defines.o uses.o unique.o -o ours
facts ours >found
facts theirs | expect_equals found
expect_contains found 'a PROTECTED' 'c HIDDEN' 'e INTERNAL' 'once 4 UNIQUE'
cp unique.o again.o
lw-ld defines.o unique.o again.o

assemble lacking '.hidden nowhere' '.quad nowhere, elsewhere'
expect_error "error: undefined symbol 'nowhere'" lw-ld defines.o lacking.o --unresolved-symbols=ignore-all
expect_lacks stderr elsewhere
