; Multiplies the product by the next count.
        .include "commons.inc"
        .global STEP
        .extern SHOW, ACBFXP

        .text
STEP:   SCR     return + 3, 070
        A       one, count
        ZA      product, work - 3       ; the multiplier goes at the left of the result's field
        M       count, work
        ZA      work, product
        B       ACBFXP
        B       SHOW                    ; a backward call: resolved at once
return: B       0

        .section .storage
        DCW     one, "1"
        DCW     work, "0000000000000"
