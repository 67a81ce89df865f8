# Static glibc programs run when GNU ld's own script lays them out, or when ours is added to.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need g++ ld
need_file libc.a libstdc++.a
cat >main.cc <<'END'
#include <cstdio>
#include <cstring>
struct entry { const char *name; };
__attribute__((section(".entries.b"), used)) static const entry second = {"second"};
__attribute__((section(".entries.a"), used)) static const entry first = {"first"};
extern "C" __attribute__((weak)) const entry entries[], entries_end[];
thread_local int calls = 40;
struct early { early() { calls++; } } early;
int main(int, char **words) {
    try { throw ++calls; } catch (int thrown) { printf("%d %d", thrown, strlen(words[0]) > 1); }
    for (const entry *each = entries; each < entries_end; each++) printf(" %s", each->name);
    puts("");
}
END
g++ -O1 -fno-pie -c main.cc
section_address() {
    readelf -SW program | sed 's/^.*\] //' | awk -v name="$1" '$1 == name { print "0x" $3 }'
}

ld --verbose | sed '1,/^====/d; /^====/,$d' >gnu.ld
for options in -Wl,--eh-frame-hdr -Wl,--gc-sections,-z,norelro,-z,separate-code; do
    link_with g++ main.o -T gnu.ld "$options"
    expect_output '42 1' ./program
    expect_sound program
    [[ $options == *norelro* ]] || expect_contains stdout GNU_RELRO GNU_EH_FRAME
done

link_with g++ main.o -Wl,-Ttext=0x1000000,-Tdata=0x3000000,--section-start=.bss=0x4000000
expect_output '42 1' ./program
expect_sound program
(($(section_address .text) == 0x1000000 && $(section_address .data) == 0x3000000 &&
    $(section_address .bss) == 0x4000000)) || fail 'a section is not where it was put'

table='SECTIONS { .entries : { entries = .; KEEP(*(SORT(.entries.*))) entries_end = .; } }'
echo "$table INSERT AFTER .rodata" >inserted.ld
link_with g++ main.o -T inserted.ld -Wl,--gc-sections
expect_output '42 1 first second' ./program
(($(section_address .rodata) < $(section_address .entries) &&
    $(section_address .entries) < $(section_address .eh_frame))) || fail 'it was not inserted there'
echo "$table" >added.ld
link_with g++ main.o added.ld
expect_output '42 1 first second' ./program

# Assignments alone leave the layout as it is.
link_with g++ main.o
plain=$(address_of program main)
echo 'after_main = main + 1; code_size = SIZEOF(.text); ASSERT(_end > ADDR(.bss), "no")' >symbols.ld
link_with g++ main.o symbols.ld -Wl,--defsym='twice=2*code_size'
(($(address_of program after_main) == plain + 1 && $(address_of program code_size) > 100000 &&
    $(address_of program twice) == 2 * $(address_of program code_size))) || fail 'wrong values'

link_with g++ main.o -Wl,-N
expect_output '42 1' ./program
expect_sound program
expect_matches stdout 'LOAD .* RWE '
