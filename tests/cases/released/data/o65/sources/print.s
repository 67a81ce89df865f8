; Output through sim65, whose write() takes a count in A and X, and pops its other arguments
; from a stack that the word at address 0 points to.
        .global print, print_address
        .extern pointer
stack = 0
write = 0xfff7

; Prints the string at the address in A and X.
print:  sta     <pointer
        stx     <pointer + 1
        sta     arguments
        stx     arguments + 1
        lda     #<arguments
        sta     stack
        lda     #>arguments
        sta     stack + 1
        ldy     #-1
1:      iny
        lda     (pointer),y
        bne     1b
        tya
        ldx     #0
        jmp     write

; Prints A and X as four digits, and ends the line.
print_address:
        pha
        txa
        ldy     #0
        jsr     convert
        pla
        jsr     convert
        lda     #<line
        ldx     #>line
        jmp     print

convert: pha
        .rept   4
        lsr
        .endr
        jsr     1f
        pla
        and     #15
1:      tax
        lda     digits,x
        sta     line,y
        iny
        rts

digits: .chars  "0123456789abcdef"

        .data
arguments: .word 0, 1           ; the address, and standard output
line:   .string "....\n"
