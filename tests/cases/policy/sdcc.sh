# Programs that SDCC compiles for the Z80 get the same bytes at the same addresses as from its own linker.
need sdcc sdasz80 srec_cmp
library=$(sdcc -mz80 --print-search-dirs | grep -m 1 'share/sdcc/lib/z80$')
build_linker "$LW_DATA/asxxxx.lwd"

agrees() {
    sdcc -mz80 "$@" -o theirs.ihx
    expect_status 0 ./asxxxx-ld "$library/crt0.rel" "$@" -L"$library" -lz80 \
        --section-start _CODE=0x200 --section-start _DATA=0x8000 --oformat=ihex -o ours.ihx
    expect_equals stderr ''
    srec_cmp theirs.ihx -intel -disable-sequence-warnings ours.ihx -intel
}

echo 'int main(void) { return 0; }' >least.c

cat >print.c <<'END'
#include <stdio.h>
#include <string.h>
int counter = 7;
long big = 100000;
char buffer[20];
__at(0x7000) const char stamp[] = "fixed";
int putchar(int c) { return *(volatile char *)0xff00 = c; }
int main(void) {
    strcpy(buffer, stamp);
    return printf("%s %d %ld\n", buffer, counter * counter / 3, big / counter);
}
END

cat >numbers.c <<'END'
#include <math.h>
#include <stdlib.h>
volatile float x = 2;
volatile long long wide = 3;
int main(void) {
    float *y = malloc(sizeof *y);
    *y = sqrtf(x) + sinf(x) * logf(x);
    free(y);
    return atoi("12") + rand() + wide * wide / 7;
}
END

cat >first.s <<'END'
        .globl near, table
        .area _CODE
_main:: ld a, #<(table + 0x1ff)
        ld b, #>(table + 0x1ff)
        jr near
        .area _SHARED (REL, OVR)
table:: .db 1, 2
        .ds 2
END

cat >second.s <<'END'
        .area _CODE
near::  ld hl, #half
        ret
        .area _SHARED (REL, OVR)
        .ds 2
half:   .dw near
        .ds 1
        .db 6
END

for name in least print numbers; do
    sdcc -mz80 -c "$name.c"
    agrees "$name.rel"
done
sdasz80 -o first.s
sdasz80 -o second.s
agrees first.rel second.rel
