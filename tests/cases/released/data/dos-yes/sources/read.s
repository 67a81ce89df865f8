; The first overlay reads cards with a name in columns 1 to 12 and a number in 13 to 17.
        .include "dos.inc"
        .include "results.inc"
        .extern RESUME

        .section READ
        BALR    10,0
        .using  *,10
        L       9,results
        .using  count,9
        ZAP     count(4),zero(1)
        ZAP     sum(6),zero(1)
        ZAP     peak(4),zero(1)
next:   EXCP    reader
        TM      reader+2,END_OF_FILE
        BO      done
        PACK    value(4),card+12(5)
        AP      count(4),one(1)
        AP      sum(6),value(4)
        CP      value(4),peak(4)
        BNH     next
        ZAP     peak(4),value(4)
        MVC     peak_name(12),card
        B       next
done:   L       15,resume
        BR      15

        .align  8
ccw:    CCW     X'02', card, 0, 80
reader: CCB     SYSIPT, ccw
results: .word  count
resume: .word   RESUME
zero:   .byte   X'0C'
one:    .byte   X'1C'
value:  .space  4
card:   .space  80
