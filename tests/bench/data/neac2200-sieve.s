; Counts the primes below 15000, 400 times: indexing, binary addition, comparison and branches.
        .module SIEVE
        .include "fields.inc"
LIMIT = 15000

        .org    01000
start:  LCA     zero, X1
        LCA     zero, X2
pass:   MCW     unmarked, sieve + LIMIT
        MCW     sieve + LIMIT, sieve + LIMIT - 1    ; spreads down to the word mark
        S       primes
        MCW     two, X1
try:    BCE     next, sieve(X1), '1'
        A       one, primes
        MCW     X1, X2
cross:  MCW     one, sieve(X2)
        BA      X1, X2
        C       limit, X2
        BCT     cross, 041
next:   BA      one, X1
        C       limit, X1
        BCT     try, 041
        S       one, passes
        BCT     done, 060
        B       pass
done:   MCE     primes, text
        PDT     line, 011, 002, 001
        H

        DCW     zero, "000"
        DCW     two, "002"
        DCW     one, "1"
        DCW     unmarked, "0"
        DCW     passes, "400"
        DCW     primes, "0000"
        DSA     LIMIT
limit = . - 1
line:   DCW     text, "    "
        RECORD_MARK
        .mark   1
sieve:  .cell   0
        .start  start
