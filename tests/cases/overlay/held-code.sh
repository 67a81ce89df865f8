# What cannot be overlaid safely stays resident, the plan says why, and the rest still moves.
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
need_x86_64

cat >program.c <<'C'
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#define BIG(name, ...) __attribute__((noipa)) int name(int x) { __asm__ volatile(".fill 3000, 1, 0x90"); __VA_ARGS__; }
static jmp_buf escape;
static int marks;
int odd(int);

BIG(key, return x % 7)
static int compare(const void *a, const void *b) { return key(*(const int *)a) - key(*(const int *)b); }
BIG(sorter, int v[] = {x, 12, 3, 9}; qsort(v, 4, sizeof *v, compare); return v[0] * 100 + v[3])
BIG(mark, return marks = marks * 10 + x)
static void on_signal(int number) { mark(number % 10); }
BIG(raiser, signal(SIGUSR2, on_signal); raise(SIGUSR2); return marks + x)
BIG(in_thread, return x * 3)
static void *thread(void *x) { return (void *)(long)in_thread((long)x); }
BIG(starter, pthread_t t; void *r; pthread_create(&t, 0, thread, (void *)(long)x); pthread_join(t, &r); return (long)r)
BIG(early, return mark(x))
__attribute__((constructor)) static void construct(void) { early(5); }
BIG(chosen, return x + 1)
BIG(choose_by, return x)
static void *choose(void) { return choose_by(1) ? chosen : 0; }
int indirect(int) __attribute__((ifunc("choose")));
BIG(even, return x ? 2 * odd(x - 1) : 1)
BIG(odd, return x ? 3 * even(x - 1) : 0)
BIG(jumper, longjmp(escape, x))
BIG(catcher, int got = setjmp(escape); return got ? got + even(2) : jumper(x) * 2)
BIG(counter, static int count; return count += x)
BIG(tail, return counter(x + 1))
__attribute__((section("fast"))) BIG(placed, return x)
int main(void) {
    for (int i = 1; i < 3; i++)
        printf("%d %d %d %d %d %d %d %d\n", sorter(i), raiser(i), starter(i), indirect(i), even(4), catcher(i), tail(i), placed(i));
}
C
gcc -O2 -ffunction-sections -c program.c
tightest gcc program.o
expect_same_output
expect_overlaid plan sorter raiser starter jumper counter tail
expect_free plan catcher even odd
[[ $(overlay_of even plan) == "$(overlay_of odd plan)" ]] || fail 'a cycle was split'
expect_resident plan _start 'start-up code'
expect_resident plan main 'it holds the main function'
expect_resident plan compare 'an address in it is taken by sorter'
expect_resident plan key 'called by compare \(an address in it is taken by sorter\)'
expect_resident plan mark 'called by (on_signal|early)'
expect_resident plan in_thread 'called by thread'
expect_resident plan early 'called by construct \(an address in it is taken by program.o:.init_array\)'
expect_resident plan choose_by 'called by (choose|indirect) \(it chooses an indirect function'
expect_resident plan placed 'its section has a name of its own'
awk '$1 == "resident" { seen = 1; next } seen && !/# .*, .*: ./' plan >unexplained
expect_equals unexplained </dev/null

# The assembler leaves no relocation for the address of a function in the same section.
cat >hidden.c <<'C'
int work(int), apply(int (*)(int), int);
static int twice(int x) { return 2 * work(x); }
int outer(int x) { return apply(twice, x) + 1; }
C
cat >others.c <<'C'
#include <stdio.h>
#define PAD __asm__ volatile(".fill 3000, 1, 0x90")
int outer(int);
__attribute__((noipa)) int work(int x) { PAD; return x + 5; }
int apply(int (*f)(int), int x) { PAD; return f(x) + 7; }
__attribute__((noipa)) int other(int x) { PAD; return x; }
int main(void) { printf("%d %d\n", outer(3), other(4)); }
C
gcc -O2 -fpie -c hidden.c
gcc -O2 -ffunction-sections -c others.c
readelf -rW hidden.o | sed '/eh_frame/,$d' >relocations
expect_lacks relocations twice '.text +' '.text -'
tightest gcc hidden.o others.o
expect_same_output
expect_resident plan work 'called by hidden.o:.text \(an address in it is taken'
expect_overlaid plan other

# Without -ffunction-sections a constructor shares its section with main, whose callees stay free.
gcc -O2 -c -x c - -o shared.o <<'C'
#include <stdio.h>
int work(int), other(int), outer(int), value;
__attribute__((constructor)) static void construct(void) { value = work(1); }
int main(void) { printf("%d\n", other(value) + outer(1)); }
C
gcc -O2 -ffunction-sections -Dmain=unused -c others.c
echo 'int outer(int x) { __asm__ volatile(".fill 3000, 1, 0x90"); return x; }' | gcc -c -x c - -o outer.o
tightest gcc shared.o others.o outer.o
expect_same_output
expect_resident plan work 'called by shared.o:.text.startup'
expect_overlaid plan other outer
