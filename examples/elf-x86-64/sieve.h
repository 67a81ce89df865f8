#ifndef SIEVE_H
#define SIEVE_H

enum { SIEVE_LIMIT = 1000000 };

/* How many primes are below `limit`, which is at most SIEVE_LIMIT. */
int count_primes(int limit);

#endif
