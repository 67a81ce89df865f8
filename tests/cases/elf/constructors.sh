# Constructors and destructors of every kind run in the order that GNU ld gives them.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need ld.bfd
cat >steps.h <<'END'
#include <stdio.h>
#define STEP(name, ...) __attribute__((__VA_ARGS__)) static void name(void) { printf(#name " "); }
#define LIST(name, place, ...) \
    __attribute__((used, section(place), aligned(8))) static void (*name[])(void) = {__VA_ARGS__};
END
cat >one.c <<'END'
#include "steps.h"
STEP(plain1, constructor) STEP(c300, constructor(300)) STEP(c1000, constructor(1000))
STEP(end1, destructor) STEP(d300, destructor(300))
STEP(pre) LIST(pre_list, ".preinit_array", pre)
STEP(old1) STEP(old2) LIST(old, ".ctors", old1, old2)
STEP(in_init, used) __asm__(".section .init; .p2align 5; call in_init; .previous");
int main(void) { printf("main "); }
END
cat >two.c <<'END'
#include "steps.h"
STEP(plain2, constructor) STEP(c200, constructor(200)) STEP(d200, destructor(200))
STEP(old250) LIST(old, ".ctors.65285", old250)
STEP(late1) STEP(late2) LIST(late, ".dtors", late1, late2)
STEP(in_fini, used) __asm__(".section .fini; call in_fini; .previous");
END
gcc -ffunction-sections -c one.c two.c
gcc -static -fuse-ld=bfd one.o two.o -o peer
./peer >wanted
expect_contains wanted 'pre in_init c200 old250 c300 c1000 plain1 old2 old1 plain2 main'
for option in --no-gc-sections --gc-sections; do
    link_with gcc one.o two.o "-Wl,$option"
    expect_status 0 ./program
    expect_same stdout wanted
done
