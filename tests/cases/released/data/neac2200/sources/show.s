; Prints a line with the count and the product.
        .include "commons.inc"
        .global SHOW
        .extern ACBOIO

        .text
SHOW:   SCR     return + 3, 070         ; plant the return address
        LCA     count_mask, count_text
        MCE     count, count_text
        LCA     product_mask, product_text
        MCE     product, product_text
        B       ACBOIO
        DSA     line
return: B       0

        .data
        DCW     count_mask, "0 "
        DCW     product_mask, " ,   ,   , 0 "
line:   DCW     count_text, "  "
        DCW     sign, "! ="
        DCW     product_text, "             "
        RECORD_MARK
