# A cut or corrupt object is refused by name and offset, and never crashes the linker.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
cat >good.c <<'END'
_Thread_local int counter;
const char *text = "text";
int _start(void) { return counter + *text; }
END
gcc -O1 -fPIC -c good.c
lw-ld good.o
size=$(wc -c <good.o)

for length in 3 20 63 64 200 $((size - 64)) $((size - 1)); do
    head -c "$length" good.o >cut.o
    expect_error cut.o lw-ld -t elf-x86-64 cut.o
    expect_contains stderr offset
done

# spoil OFFSET BYTE: bad.o is good.o with one byte changed.
spoil() {
    cp good.o bad.o
    printf %b "\\x$2" | dd of=bad.o bs=1 seek="$1" conv=notrunc status=none
}
relocations=$((16#$(readelf -SW good.o | sed -n 's/.* .rela.text *RELA *[0-9a-f]* \([0-9a-f]*\) .*/\1/p')))
spoil $((relocations + 8)) ee # its type
expect_error bad.o lw-ld bad.o
expect_matches stderr '0xee|238'
spoil $((relocations + 12)) ee # its symbol
expect_error bad.o lw-ld bad.o
expect_matches stderr '0xee|238'
spoil $((relocations + 2)) ee # its offset
expect_error bad.o lw-ld bad.o

for ((offset = 0; offset < size; offset += 29)); do
    spoil "$offset" 81
    status=0
    lw-ld bad.o --threads=1 --eh-frame-hdr --gc-sections 2>stderr || status=$?
    ((status == 0)) || [[ $status == 1 && -s stderr ]] || fail "status $status for byte $offset"
done
