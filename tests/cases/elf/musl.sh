# musl-gcc names a dynamic linker even in a static link.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need musl-gcc
cat >main.c <<'END'
#include <pthread.h>
#include <stdio.h>
_Thread_local int mine = 5;
static void *change(void *unused) { mine *= 2; printf("%d ", mine); return unused; }
__attribute__((constructor)) static void first(void) { printf("first "); }
int main(void) {
    pthread_t thread;
    pthread_create(&thread, NULL, change, NULL);
    pthread_join(thread, NULL);
    printf("%d\n", mine);
}
END
link_with musl-gcc main.c
expect_output 'first 10 5' ./program
expect_sound program
expect_lacks stdout INTERP
