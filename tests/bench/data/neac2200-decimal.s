; Two million steps of x = 16807 x mod 2147483647, in decimal: moves, multiplication and division.
        .module RANDOM
        .include "fields.inc"

        .org    01000
start:  ZA      x, product - 6
        M       factor, product
        ZA      product, dividend
        D       modulus, dividend - 15
        ZA      dividend, x
        S       one, steps
        BCT     done, 060
        B       start
done:   MCE     x, text
        PDT     line, 011, 002, 001
        H

        DCW     one, "1"
        DCW     steps, "2000000"
        DCW     x, "0000000001"
        DCW     factor, "16807"
        DCW     modulus, "2147483647"
        DCW     product, "0000000000000000"
        DCW     quotient_room, "0000000000"
        DCW     dividend, "0000000000000000"
line:   DCW     text, "        0 "
        RECORD_MARK
        .start  start
