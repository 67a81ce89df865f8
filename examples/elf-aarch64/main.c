/* Two threads count in their own copies of a variable, by a function that is chosen at start-up. */
#include <pthread.h>
#include <stdio.h>

static _Thread_local int total = 100; /* NOLINT(*-non-const-global-variables) */

static int count_by_loop(unsigned long word) {
    int count = 0;
    for (; word; word &= word - 1)
        count++;
    return count;
}

static int count_by_vector(unsigned long word) {
    return __builtin_popcountl(word);
}

typedef int counter(unsigned long word);

counter *choose_counter(unsigned long features) {
    enum { HAS_VECTORS = 2 };
    return features & HAS_VECTORS ? count_by_vector : count_by_loop;
}

counter count_bits __attribute__((ifunc("choose_counter")));

static void *count_letters(void *text) {
    for (const char *letter = text; *letter; letter++)
        total += count_bits((unsigned char)*letter);
    printf("%s: %d\n", (const char *)text, total);
    return NULL;
}

int main(void) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, count_letters, "thread") || pthread_join(thread, NULL))
        return 1;
    count_letters("main");
    return 0;
}
