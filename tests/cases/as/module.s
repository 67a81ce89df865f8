; target: octet
        .module `PAY-ROLL`
        .section code, executable, tag = 5, group = once
        .entry main, limit
        .type main, function
        .size main, end - main
        .hidden main
main:   nop
        .align 4
loop:   lda second
        lda buffer + 2
end:
        .section table, writable, retained, align = 2
        .byte 1
        .space 2
        .byte 2, 3, 4
        .org . - 2
        .byte 9
        .org . + 1
        .align 3
        .space 4
        .previous
        lda unit
        .bss
        .zero 3
        .section BLOCK, common, align = 2
        .space 4
second: .space 2
        .common buffer, 80, 8
        .common ``, 10
        .extern unit
        .tag unit, PAGE + 1
        .size unit, 3
limit = 99
        .section rom
        .org 0xff00
reset:  .word reset
        .org 0xfffe
        .word reset + 1
        .property "kind", "main program"
        .property bank, 2
        .property table, "T", loop + 1
        .end loop
This is not read.

;> module PAY-ROLL
;> section code size=13 align=4 tag=5 executable group=once
;>   run 0: EA EA EA EA AD 00 00 AD 00 00 AD 00 00
;>   fixup 5 ADD BLOCK 4
;>   fixup 8 ADD buffer 2
;>   fixup 11 ADD unit 0
;> section table size=10 align=6 writable retained
;>   run 0: 01
;>   run 3: 02 09 04
;> section .bss size=3 writable zeroed
;> section rom size=2 at 0xff00
;>   run 0: 00 FF
;> section rom size=2 at 0xfffe
;>   run 0: 01 FF
;> local end code+10
;> local loop code+4
;> local reset rom+0
;> global main code+0 size=10 function hidden
;> global limit = 99
;> global buffer common align=8 size=80
;> global unit undefined size=3 tag=257
;> global  common align=1 size=10
;> global BLOCK common align=2 size=6
;> property kind 'main program' nothing 0
;> property bank '' nothing 2
;> property table 'T' [code] 5
;> start [code] 4
