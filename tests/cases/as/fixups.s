; target: octet
        .extern out, other
        .global shared
        .weak maybe
        .local kept
        nop
mine:   lda out + 2
shared: lda mine + 1
kept:   lda shared - 1
maybe:  lda (kept),y
        bra out
        bra shared
        bra maybe
        beq 0x1234
        lda #%high(mine)
        lda #%high(0x1234)
        .data
        .byte 7
.Lhere: .word out - other + 5, mine - .Lhere, 3 - out
        .cell .Lhere
        .fixup ., SPAN, out + 1, mine
        .word 0
        .fixup .Lhere - 1, high

;> module fixups
;> section .text size=26 executable
;>   run 0: EA AD 00 00 AD 00 00 AD 00 00 B1 00 82 00 00 80 F3 82 00 00 F0 00 A9 00 A9 00
;>   fixup 2 ADD out 2
;>   fixup 5 ADD mine 1
;>   fixup 8 ADD shared -1
;>   fixup 11 NEAR kept 0
;>   fixup 13 LEAP out -2
;>   fixup 18 LEAP maybe -2
;>   fixup 20 HOP nothing 4660
;>   fixup 22 HIGH mine 0
;>   fixup 24 HIGH nothing 4660
;> section .data size=10 writable
;>   run 0: 07 00 00 00 00 00 00 00 00 00
;>   fixup 0 HIGH nothing 0
;>   fixup 1 ADD out 5
;>   fixup 1 SUB other 0
;>   fixup 3 ADD mine 0
;>   fixup 3 SUB [.data] 1
;>   fixup 5 SUB out -3
;>   fixup 7 NEAR [.data] 1
;>   fixup 8 SPAN out 1 mine
;> local kept .text+7
;> local mine .text+1
;> global out undefined
;> global other undefined
;> global shared .text+4
;> weak maybe .text+10
