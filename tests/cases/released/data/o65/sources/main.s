; Says where each of its segments lies.
        .extern print, print_address
        .global pointer

        .macro  report name, address
        lda     #<\name
        ldx     #>\name
        jsr     print
        lda     #<\address
        ldx     #>\address
        jsr     print_address
        .endm

start:  ldx     #0xff
        txs
        report  text_name, start
        report  data_name, text_name
        report  zero_name, pointer
        lda     #0
        jmp     0xfff9          ; sim65's exit

        .data
text_name: .string "text at "
data_name: .string "data at "
zero_name: .string "zero at "

        .section .zero, zeroed
pointer: .space 2
