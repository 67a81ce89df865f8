/* Counts primes, and compares each count with Legendre's estimate. Small as it is, linking it takes
 * hundreds of members from the C and maths libraries, with their thread-local data and the
 * functions that are chosen for the processor at start-up. */
#include "sieve.h"

#include <math.h>
#include <stdio.h>

int main(void) {
    printf("%8s %7s %9s\n", "below", "primes", "estimate");
    for (int limit = 100; limit <= SIEVE_LIMIT; limit *= 10)
        printf("%8d %7d %9.0f\n", limit, count_primes(limit), limit / (log(limit) - 1.08366));
    return 0;
}
