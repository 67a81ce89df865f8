; target: octet
        .macro pair a, b=9
        .byte \a, \b
        .endm
        pair 1, 2
        PAIR 3
        pair {4, 5}, (6)

        .macro count_down n
        .if \n == 0
        .exitm
        .endif
        .byte \n
        count_down \n - 1
        .endm
        count_down 3

        .macro each first, rest...
        .ifnb \first
        .byte \first
        each \rest
        .endif
        .endm
        each 0x10, 0x11, ','

        .macro wait
.Lagain\@: beq .Lagain\@
        .endm
        wait
        wait

        .macro maker name, value
        .macro \name\()_it
        .irp digit, 1, 2
        .byte 0x\digit\()\value
        .endr
        .endm
        .endm
        maker do, f
        do_it

        .rept 2, i
        .rept 2, j
        .byte 0x20 + 2 * i + j
        .endr
        .endr
        .rept 0
        nonsense
        .endr

        .irp n, 0, 1, 2
        .if \n == 0
        .byte 0xa0
        .elseif \n == 1
        .if 0
        nonsense
        .else
        .byte 0xa1
        .endif
        .else
        .byte 0xa2
        .endif
        .endr

        .ifdef later
        .error "not defined above"
        .endif
        .ifndef later
        .ifc {a,b}, {a,b}
        .ifnc a, A
        .byte 0xb0
        .endif
        .endif
        .endif
        .assert later == 1
later = 1

        .macro nop
        .string "\n"
        .endm
        nop

;> module macros
;> section .text size=29 executable
;>   run 0: 01 02 03 09 04 05 06 03 02 01 10 11 2C F0 FE F0 FE 1F 2F 20 21 22 23 A0 A1 A2 B0 0A 00
;> local later = 1
