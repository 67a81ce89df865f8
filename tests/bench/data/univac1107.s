; Sieves the numbers below 20,000 again and again, and prints how many are prime.
        .include "univac1107.inc"
        PROGRAM SIEVE, DIRECT_COMPLEX
        XREF    DECIML
        TABLE   MARKS, LIMIT, 20000

        LA,U    A5,1
        LR,U    R5,399
round:  LX,U    X1,LIMIT-1
clear:  SZ      MARKS,X1
        JGD     X1,clear
        LA,U    A4,0                    ; the count
        LA,U    A0,2
next:   TZ,S6   MARKS,X12               ; X12 is A0
        J       passed
        AA,U    A4,1
        LA      A1,A0
        MSI     A1,A0
strike: TG,U    A1,LIMIT
        J       passed
        SA,S6   A5,MARKS,X13
        AA      A1,A0
        J       strike
passed: AA,U    A0,1
        TE,U    A0,LIMIT
        J       next
        JGD     R5,round

        LA      A0,A4
        LMJ     X11,DECIML
        SA      A0,line
        LFC     6,function
        LOC     6,text
        HJ      .

        .section DBANK
function: .access 1, .+1
        .request PRINT_LINE, 1
text:   .access 1, line
line:   .word   0
