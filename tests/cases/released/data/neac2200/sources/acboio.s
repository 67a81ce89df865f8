; Output: prints the line whose address follows the call.
        .include "fields.inc"
        .global ACBOIO

ACBOIO: SCR     X1, 070
        MCW     2(X1), print + 3
print:  PDT     0, 011, 002, 001        ; channel, printer, one line
1:      PCB     1b, 011, 002, 010
        B       3(X1)
