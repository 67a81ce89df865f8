# gdb finds source lines, types and thread-local offsets, from plain and compressed debug sections.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need gdb
cat >main.c <<'END'
struct point { int x, y; } origin = {3, 4};
int twice(int);
_Thread_local int spare = 1;
int unused(void) { return spare; }
int main(void) {
    return twice(origin.x) - 6;
}
END
cat >twice.c <<'END'
_Thread_local int first = 1, second = 2;
int twice(int value) {
    return first * second * value; /* the line to find */
}
END
offset_of() {
    printf '"%s" is a thread-local variable at offset 0x%x ' "$1" "$(address_of program "$1")"
}
for flags in -g3 '-g -gz' '-gdwarf-4 -gz=zlib-gnu -ffunction-sections -Wl,--gc-sections'; do
    # shellcheck disable=SC2086 # some are several flags
    link_with gcc $flags main.c twice.c
    expect_status 0 gdb -nx -batch program -ex 'list twice' -ex 'info line main' \
        -ex 'print origin' -ex 'info address first' -ex 'info address second'
    expect_contains stdout 'the line to find' 'Line 5 of "main.c"' '<main>' '{x = 3, y = 4}' \
        {"$(offset_of first)","$(offset_of second)"}
    expect_status 0 readelf --debug-dump=info,line,aranges program
    expect_equals stderr ''
done

# Debugging sections still speak of a thread-local variable that was removed.
link_with gcc -g -ffunction-sections -fdata-sections -Wl,--gc-sections main.c twice.c
expect_status 0 gdb -nx -batch program -ex 'info address spare'
expect_contains stdout 'at offset 0x0 '
