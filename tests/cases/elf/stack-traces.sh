# .sframe tables become one that is sorted, has only the functions that are left, and agrees with GNU ld's.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need g++ ld objcopy
echo 'inline int twice(int n) { return 2 * n; }' >both.h
cat >a.cc <<'END'
#include "both.h"
int other(int);
int dead(int n) { volatile char large[70000]; return large[n]; }
extern "C" int _start() { return twice(1) + other(2); }
END
printf '%s\n' '#include "both.h"' 'int other(int n) { volatile char some[300]; return twice(some[n]); }' >b.cc
g++ -c -ffunction-sections -Wa,--gsframe a.cc b.cc
echo 'SECTIONS { . = 0x10000; .text : { *(.text._Z5other*) *(.text._start) *(.text*) } }' >order.ld
table() { readelf --sframe "$1"; }

ld -T order.ld a.o b.o -o theirs
lw-ld -T order.ld a.o b.o -o ours
table ours >found
table theirs | expect_equals found
echo 'SECTIONS { .sframe : { *(.sframe) } }' >named.ld
lw-ld -T order.ld -T named.ld a.o b.o --gc-sections -o ours
table ours >found
expect_contains found 'Num FDEs: 3'

lw-ld a.o b.o -o program
expect_sound program
expect_contains stdout GNU_SFRAME
table program | sed -n 's/.*pc = 0x\([0-9a-f]*\),.*/\1/p' >found
nm -n program | awk '$2 ~ /[TW]/ { sub(/^0*/, "", $1); print $1 }' | expect_equals found
echo 'SECTIONS { /DISCARD/ : { *(.sframe) } }' >without.ld
lw-ld -T without.ld a.o b.o -o program
expect_lacks program .sframe

# Version 2, with addresses that count from their own field. This readelf knows only version 1.
second_version() {
    assemble "$1" ".globl $1" "$1: ret" '.section .sframe, "a"' '.short 0xdee2' ".byte $2, 4, 3, 0, -8, 0" \
        '.long 1, 1, 3, 0, 20' ".long $1 - ., 1, 0, 1" '.byte 0, 0, 0, 0' ".byte 0, 3, $3"
}
second_version one 2 8
second_version two 2 16
echo 'SECTIONS { .sframe 0x100 : { *(.sframe) } .text 0x200 : { two.o(.text) one.o(.text) } }' >two.ld
lw-ld -T two.ld one.o two.o -e one -o program
objcopy -O binary -j .sframe program bytes
expect_bytes bytes <<'END'
e2 de 02 05  03 00 f8 00  02 00 00 00  02 00 00 00  06 00 00 00  00 00 00 00  28 00 00 00
e4 00 00 00  01 00 00 00  03 00 00 00  01 00 00 00  00 00 00 00  # 0x200 - 0x11c
d1 00 00 00  01 00 00 00  00 00 00 00  01 00 00 00  00 00 00 00  # 0x201 - 0x130
00 03 08  00 03 10
END
second_version future 9 8
expect_status 0 lw-ld a.o b.o one.o future.o -o program
expect_matches stderr 'future.o.*version is 9'
expect_matches stderr 'one.o.*not that of a.o'
table program >found
expect_contains found 'Num FDEs: 4'
