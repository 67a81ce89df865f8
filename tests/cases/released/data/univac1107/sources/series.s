; A DIRECT program that reports how it was loaded. It fills the table TERMS with multiples of a
; parameter, copies the table to tape and back, and prints the sum.
        .include "univac1107.inc"
        PROGRAM SERIES, DIRECT_COMPLEX
        .extern $END
        XREF    DECIML
        EXTERNAL OCTAL
        TABLE   $PARAM, , 22
        TABLE   TERMS, COUNT, 10
        CHANNEL PRINTS, 6
        CHANNEL TAPES, 2
        UNIT    PAPER, 0
        UNIT    REEL, 1

; Prints a caption of two words, and the number in A0.
        .macro  REPORT caption, convert=DECIML
        LMJ     X11,\convert
        SA      A0,line+2
        LX,U    X1,1f
        LMJ     X10,report
        .section DBANK
1:      .padded 12, "\caption"
        .previous
        .endm

start:  LFC     PRINTS,print
        LOC     PRINTS,title
        LA,U    A0,start
        REPORT  PROGRAM AT
        LA,U    A0,TERMS
        REPORT  TABLE AT
        LA,U    A0,COUNT
        REPORT  TERMS
        LA,U    A0,REEL
        REPORT  TAPE BIT, OCTAL

        LA,S1   A1,$PARAM+11    ; the step is the first character of PM1
        ANA,U   A1,'0'
        LA,U    A0,0
        LX      X1,upward
        LR,U    R1,COUNT-1
fill:   AA      A0,A1
        SA      A0,TERMS,*X1
        JGD     R1,fill

        LOC     TAPES,table
        LFC     TAPES,save      ; write, rewind
        SZ      TERMS
        LIC     TAPES,table
        LFC     TAPES,fetch
wait:   JIC     TAPES,wait

        LA,U    A0,0
        LX,U    X1,COUNT-1
total:  AA      A0,TERMS,X1
        JGD     X1,total
        REPORT  SUM
        J       $END

report: LA      A0,0,X1
        SA      A0,line
        LA      A0,1,X1
        SA      A0,line+1
        LFC     PRINTS,print
        LOC     PRINTS,text
        J       0,X10

        .section DBANK
upward: .halves 1, 0
title:  .access 11, $PARAM
text:   .access 3, line
table:  .access COUNT, TERMS
print:  .access 1, functions
save:   .access 2, functions+1
fetch:  .access 1, functions+3
functions:
        .request PRINT_LINE, PAPER
        .request WRITE_TAPE, REEL
        .request REWIND, REEL
        .request READ_TAPE, REEL
line:   .space  3
        .end    start
