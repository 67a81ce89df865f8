# Start-up data cannot be written once the program runs, and other data can.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
cat >main.c <<'END'
#include <signal.h>
#include <stdio.h>
#include <unistd.h>
__attribute__((section(".data.rel.ro"))) volatile int sealed = 1;
volatile int plain = 1;
static void refused(int signal) { _exit(signal == SIGSEGV ? 3 : 4); }
int main(void) {
    plain = 2;
    signal(SIGSEGV, refused);
    sealed = 2;
}
END
link_with gcc main.c
expect_status 3 ./program
link_with gcc main.c -Wl,-z,max-page-size=0x10000
expect_status 3 ./program
link_with gcc main.c -Wl,-z,norelro
expect_status 0 ./program
