; Copies cards to the printer and the punch, until they run out.
        .section COPY, executable
start:  BALR    12,0
        .using  *,12
again:  LA      1,reader
        SVC     0
        TM      2(1),0x40
        BO      done
        LA      1,printer
        SVC     0
        LA      1,punch
        SVC     0
        B       again
done:   SVC     14

        .align  8
read:   .byte   0x02
        .triple card
        .word   80
print:  .byte   0x09
        .triple card
        .word   0x20000000 + 80
write:  .byte   0x01
        .triple card
        .word   80
reader: .word   0, 1, read, 0
printer: .word  0, 3, print, 0
punch:  .word   0, 2, write, 0
card:   .space  80
        .end    start
