#include "sieve.h"

#include <stdbool.h>
#include <stdlib.h>

int count_primes(int limit) {
    bool *composite = calloc(SIEVE_LIMIT, sizeof *composite);
    if (!composite)
        abort();
    int count = 0;
    for (int number = 2; number < limit; number++) {
        if (composite[number])
            continue;
        count++;
        for (int multiple = 2 * number; multiple < limit; multiple += number)
            composite[multiple] = true;
    }
    free(composite);
    return count;
}
