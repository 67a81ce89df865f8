; Prints the primes below the number in the word switches, ten to a line, by Eratosthenes' sieve.
        .extern FIELD, ENDLINE
MOST = 4000

        .text
START:  CLA     WSR
        TRC     LARGEST
        TRU     1f
        TRU     REFUSE
1:      LOD     TWO,,IR1
TRY:    CLA     IR1
        SUB     WSR
        TRP     FINISH
        CLA     STRUCK,1
        TRZ     PRIME
NEXT:   ADB     IR1,,1
        TRU     TRY

PRIME:  CLA     IR1
        TRL     FIELD
        CLA     IR1
STRIKE: ADD     IR1                     ; the next multiple
        TRC     WSR
        TRU     1f
        TRU     NEXT
        TRU     NEXT
1:      STR     IR2
        STR     STRUCK,2
        TRU     STRIKE

FINISH: TRL     ENDLINE
        HLT
        TRU     *-1
REFUSE: HLT     1
        TRU     *-1

        .data
TWO:    OCT     2
LARGEST: OCT    MOST
        .bss
STRUCK: .space  MOST
        .end    START
