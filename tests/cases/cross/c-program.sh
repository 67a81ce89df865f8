# C programs link against glibc and run, in each code model, and with its indirect functions.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_DATA/common.sh"
cat >main.c <<'END'
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

extern int shared[], absent __attribute__((weak));
extern void missing(void) __attribute__((weak));
int chosen(void);
static int started;
char zeros[100000];

__attribute__((constructor)) static void start(void) { started = 7; }

static const char *name(int n) {
    switch (n) {
    case 0: return "zero"; case 1: return getenv("NONE"); case 2: return strchr("a two", 't');
    case 3: puts("3"); case 4: abort(); case 5: exit(5); case 6: putchar('6');
    default: return "many";
    }
}

int main(int count, char **words) {
    int (*volatile through)(void) = chosen;
    if (missing) missing();
    zeros[count * 99999] = 1;
    printf("%d %s %.3f %d %d %d %d\n", started, name(count + 1), sqrt(shared[count]), chosen(),
           through() + (through == chosen), &absent == 0, (int)strlen(zeros) + zeros[99999]);
}
END
cat >other.c <<'END'
int shared[] = {1, 2};
static int forty(void) { return 40; }
static void *choose(void) { return forty; }
int chosen(void) __attribute__((ifunc("choose")));
END

runs() {
    link_with gcc -O2 "$@" main.c other.c -lm
    expect_run '7 two 1.414 40 41 1 1'
}

use riscv64
runs
expect_sound program
runs -fPIC -ffunction-sections -fdata-sections -Wl,--gc-sections
runs -fno-pie -mcmodel=medlow
runs -fno-pie -mcmodel=medany -mexplicit-relocs -Wl,--no-relax
runs -fno-pie -mcmodel=medany -mexplicit-relocs -msave-restore -falign-functions=32 -falign-labels=8
runs -march=rv64g

use aarch64
runs
expect_sound program
runs -fPIC -ffunction-sections -fdata-sections -Wl,--gc-sections
runs -fpic -mbranch-protection=standard
runs -fno-pie -mcmodel=large
runs -fPIC -mcmodel=tiny
