; target: octet
        .extern out
start:  lda #256                ; error: 0x100 does not fit the field 'immediate.i': allowed -0x80..0xff
        lda 0x10000             ; error: 0x10000 does not fit the field 'far.a': allowed 0..0xffff
        lda (0x100),y           ; error: 0x100 does not fit the field 'near.a': allowed 0..0xff
        beq far                 ; error: does not fit the field 'hop.distance': allowed -0x80..0x7f
        lda strat               ; error: 'strat' is not defined; did you mean 'start'?
        lda elsewhere           ; error: declare it with .extern
        lad 5                   ; error: unknown instruction 'lad'
        .wrod 5                 ; error: unknown directive '.wrod'; did you mean '.word'?
unmarked nop                    ; error: a label needs a colon
        mov r1, r4              ; error: the operands match no form of 'mov'
        lda                     ; error: the operands match no form of 'lda'
        nop 1                   ; error: the operands match no form of 'nop'
        .byte 1,, 2             ; error: the operands match no form of '.byte'
        swap                    ; error: does not allow this with these operands and options
        get start               ; error: no base register reaches this address
        get out(1)              ; error: no relocation can put this address in the operand 'd'
        .byte out - start       ; error: this sum or difference of addresses
        .word inside            ; error: no relocation can put this address
        .word start * 2         ; error: '*' needs numbers
        .word ~out              ; error: '~' needs numbers
        .word 1 / 0             ; error: division by zero
        .word 09                ; error: '09' starts with 0, but is not an octal number
        .word 12x               ; error: '12x' is not a number
        .word 0x10000000000000000 ; error: is not a number of 64 bits
        .word (1 2)             ; error: expected ')', not '2'
        .word 'ABCDEFGHI'       ; error: a number holds at most 8 characters
        .word out+out+out+out+out ; error: more than 4 addresses
        .cell 256               ; error: 0x100 does not fit 8 bits: allowed -0x80..0xff
        .cell 1 2               ; error: expected the end of the line, not '2'
        .cell 1 +               ; error: expected an expression at the end of the line
        .fields 4:1             ; error: the fields fill only 4 of their last cell's 8 bits
        .fields 4:1, 12:1       ; error: must be whole cells
        .chars "\q"             ; error: the escapes are
        .padded 2, "ABC"        ; error: the text has 3 characters, but there is room for 2
        bra 7b                  ; error: there is no label '7:' before this line
        bra 8f                  ; error: there is no label '8:' after this line
        , 5                     ; error: expected a label, an instruction or a directive, not ','
        .space 200
far:
        .section layout, dummy
inside: .space 1
