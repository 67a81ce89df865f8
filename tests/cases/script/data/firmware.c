/* Uses everything that a firmware's script and start-up code arrange between them. */
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables) */
volatile int constructed;
volatile int data = 7;
volatile int zeros[40];
_Thread_local volatile int thread_data = 5;
_Thread_local volatile int thread_zero;
/* NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables) */

__attribute__((constructor)) static void second(void) {
    constructed = constructed * 10 + 2;
}

__attribute__((constructor(200))) static void first(void) {
    constructed = constructed * 10 + 1;
}

__attribute__((destructor)) static void last(void) {
    puts("destructor");
}

static int compare(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}

int main(void) {
    static const int primes[] = {7, 2, 11, 5, 3};
    int *copy = malloc(sizeof primes);
    if (!copy)
        return 1;
    printf("constructors %d, data %d, zeros %d, thread %d and %d\n", constructed, data, zeros[39],
           thread_data, thread_zero);
    memcpy(copy, primes, sizeof primes);
    qsort(copy, 5, sizeof copy[0], compare);
    printf("sorted: %d %d %d %d %d\n", copy[0], copy[1], copy[2], copy[3], copy[4]);
    free(copy);
    (void)strtol("99999999999999999999", NULL, 10);
    printf("sqrt(2) = %.5f, errno %s\n", sqrt(data - 5), errno == ERANGE ? "ERANGE" : "other");
    return 42;
}
