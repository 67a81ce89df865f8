# Each way to reach a thread-local variable finds the same one, in each thread its own.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_DATA/common.sh"
cat >access.c <<'END'
extern __thread int near, far;
static __thread long mine = 3;
int *NAME(int which) { mine++; near += mine > 3; return which ? &far : &near; }
END
cat >main.c <<'END'
#include <pthread.h>
#include <stdio.h>

__thread int near = 100;
extern __thread int far;
extern int *(*const __start_ways[])(int), *(*const __stop_ways[])(int);

static void *check(void *right) {
    for (int *(*const *way)(int) = __start_ways; way < __stop_ways; way++)
        *(int *)right += (*way)(0) == &near && (*way)(1) == &far;
    printf("%d %d %d ", *(int *)right, near, (int)((long)&far % 256));
    return 0;
}

int main(void) {
    pthread_t thread;
    pthread_create(&thread, 0, check, &(int){0});
    pthread_join(thread, 0);
    check(&(int){0});
    puts("done");
}
END
echo 'int *(*const NAME_entry)(int) __attribute__((section("ways"), weak)) = NAME;' >entry.c
echo '__thread char gap[70000];' >gap.c
echo '__thread int far __attribute__((aligned(256)));' >far.c

# way OPTION...: compiles one more way to reach the variables.
way() {
    local name=way${#ways[@]}
    cat access.c entry.c | sed "s/NAME/$name/g" | gnu gcc -O2 "$@" -x c -c - -o "$name.o"
    ways+=("$name.o")
}

check() {
    local count=${#ways[@]}
    gnu gcc -c main.c gap.c far.c
    link_with gcc main.o "${ways[@]}" gap.o far.o "$@"
    expect_run "$count $((100 + 2 * count)) 0 $count $((100 + 2 * count)) 0 done"
}

for machine in riscv64 aarch64; do
    use "$machine"
    ways=()
    way -fno-pie -ftls-model=local-exec
    way -fPIC -ftls-model=initial-exec
    way -fPIC -ftls-model=local-dynamic
    way -fPIC -ftls-model=global-dynamic
    if [[ $machine == aarch64 ]]; then
        way -fPIC -mtls-dialect=trad
        way -fPIC -mcmodel=tiny
        way -fPIC -mcmodel=tiny -ftls-model=initial-exec
        way -fno-pie -ftls-model=local-exec -mtls-size=32
        way -fno-pie -ftls-model=local-exec -mtls-size=48 -mcmodel=large
    fi
    check
    if [[ $machine == aarch64 ]]; then
        for name in way3 way4 way5; do code_of program "$name"; done >rewritten
        expect_lacks rewritten bl
        expect_contains rewritten tpidr_el0
    else
        check -Wl,--no-relax
    fi
done
