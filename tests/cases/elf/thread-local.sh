# Each thread has its own aligned, initialised copy, in every access model.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
cat >other.c <<'END'
_Thread_local int shared = 20;
_Thread_local _Alignas(256) char aligned[3];
END
cat >main.c <<'END'
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
extern _Thread_local int shared;
extern _Thread_local char aligned[3];
static _Thread_local int first = 1, second;
static void *show(void *step) {
    first += (intptr_t)step, second += (intptr_t)step, shared += (intptr_t)step;
    printf("%d %d %d %d %d;", first, second, shared, aligned[2]++, (int)((uintptr_t)aligned % 256));
    return NULL;
}
int main(void) {
    pthread_t thread;
    show((void *)100);
    pthread_create(&thread, NULL, show, (void *)5);
    pthread_join(thread, NULL);
    show(NULL);
    puts("");
}
END
gcc -c other.c
for flags in -ftls-model={global-dynamic,local-dynamic,initial-exec,local-exec} \
    {-fno-plt,-mtls-dialect=gnu2,-mcmodel=large}' -ftls-model='{global,local}-dynamic; do
    # shellcheck disable=SC2086 # some are two flags
    link_with gcc -O1 -fPIC $flags -pthread main.c other.o
    expect_output '101 100 120 0 0;6 5 25 0 0;101 100 120 1 0;' ./program
done
expect_sound program
expect_matches stdout '^ +TLS .* 0x100$'

# A weak variable that nothing defines has an offset that fits, however high the image lies.
make_start
assemble weak '.globl main' '.weak absent' 'main: mov absent@gottpoff(%rip), %rax' ret \
    '.section .tdata, "awT"' '.long 1'
expect_result 0 weak.o --image-base=0x100000000
