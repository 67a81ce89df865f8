; The second overlay prints the results, through the root's copy of PRINT.
        .include "results.inc"
        .extern PRINT, RESUME

        .section LIST
        BALR    10,0
        .using  *,10
        L       9,results
        .using  count,9
        ED      cards+12(8),count
        ZAP     work(8),sum(6)
        DP      work(8),count(4)
        ED      mean+12(8),work
        ED      most+12(8),peak
        MVC     most+22(12),peak_name
        LM      2,3,lines
again:  L       1,0(,2)
        L       15,print
        BALR    14,15
        LA      2,4(,2)
        BCT     3,again
        L       15,resume
        BR      15

        .align  4
results: .word  count
print:  .word   PRINT
resume: .word   RESUME
lines:  .word   table, 3
table:  .word   cards, mean, most
work:   .space  8

        .macro  LINE label
        .padded 12, \label
        .byte   X'40', X'20', X'20', X'20', X'20', X'20', X'21', X'20'  ; the pattern for ED
        .padded 20, ""
        .endm
cards:  LINE    "READINGS"
mean:   LINE    "MEAN"
most:   LINE    "PEAK"
