# Equal strings and constants are kept once, and references into their middles still hold.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
cat >other.c <<'END'
#include <wchar.h>
const char *other(void) { return "a string kept once"; }
const char *const middle = "a string kept once" + 9;
const wchar_t *other_wide(void) { return L"wide"; }
double scale(double x) { return x * 1.2345; }
END
cat >main.c <<'END'
#include <stdio.h>
#include <wchar.h>
const char *other(void);
const wchar_t *other_wide(void);
extern const char *const middle;
double scale(double);
int main(int count, char **words) {
    const char *volatile mine = "a string kept once";
    const wchar_t *volatile wide = L"wide";
    printf("%d %d %s %ls %.4f\n", mine == other(), wide == other_wide(), middle, wide,
           scale(count) + count * 1.2345);
}
END
for flags in -fno-pie -fPIC; do
    link_with gcc -O1 $flags main.c other.c
    expect_output '1 1 kept once wide 2.4690' ./program
    grep -ao 'a string kept once' program >copies
    expect_equals copies 'a string kept once'
done

# Each output keeps its own copy, as with GNU ld, so that removing one leaves the others whole.
assemble apart '.globl _start' '_start: ret'
for name in .log .rodata.str1.1 .rodata.more.str1.1; do
    assemble "in$name" ".section $name, \"aMS\", @progbits, 1" '.asciz "hello"'
done
lw-ld apart.o in.*.o -o program
for name in .log .rodata; do
    objcopy -O binary -j $name program copy
    expect_bytes copy 68656c6c6f00
done
