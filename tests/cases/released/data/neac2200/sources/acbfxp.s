; Fixed-point arithmetic: cuts the product down to the job's integer precision.
        .include "commons.inc"
        .global ACBFXP

        .text
ACBFXP: SCR     return + 3, 070
        ZA      product, integer
        ZA      integer, product
return: B       0

        .section .storage
        DCW     integer, "0000000000"

; Region 6 runs during the link. It gives `integer` its length, by setting a word mark.
        .section .setup
        LCA     zero, X2
        BS      INTEGER_PRECISION, X2
        C       INTEGER_PRECISION, widest
        BCT     LOAD_NEXT, 043
        SW      integer + 1(X2)
        B       LOAD_NEXT
        DCW     zero, "000"
        .mark   1
widest: .cell   10
