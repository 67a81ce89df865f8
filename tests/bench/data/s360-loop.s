; Sieves the numbers below 8192 again and again, counting and hashing the primes.
        .section SIEVE, executable
primes: .word   0
hash:   .word   0
start:  BALR    12,0
        LA      2,10
        SR      12,2
        .using  primes,12
        L       11,rounds
        LA      10,flags
        SR      9,9

round:  MVI     0(10),0
        LR      2,10
        LA      3,32
clear:  MVC     1(256,2),0(2)
        LA      2,256(,2)
        BCT     3,clear
        LA      4,2
        L       5,last
        SR      8,8

next:   LA      2,0(4,10)
        CLI     0(2),0
        BNE     skip
        LA      8,1(,8)
        MH      9,factor
        ALR     9,4
        ST      9,hash
        LR      3,4
        B       step
strike: STC     5,0(3,10)
step:   AR      3,4
        CR      3,5
        BNH     strike
skip:   AH      4,one
        C       4,last
        BNH     next

        ST      8,primes
        BCT     11,round
        SVC     14

        .align  4
rounds: .word   ROUNDS
last:   .word   8191
factor: .half   31
one:    .half   1
flags:  .space  8193
        .end    start
