; target: octet
        .extern out
        .global sum
twice:  nop
twice:  nop                     ; error: 'twice' is already defined, at
        .set twice, 1           ; error: 'twice' is already defined
        .byte n                 ; error: 'n' is used before its first .set
        .set n, 1
sum = out + 1                   ; error: 'sum' is global, so it must be a number or a place
        .if later               ; error: must not depend on a symbol that is defined later
        .endif
later = 1
        .rept -1                ; error: the count -1 is negative
        .endr
        .space out              ; error: a number is needed here
        .space -1               ; error: -1 does not fit a size
        .align 0                ; error: 0 does not fit an alignment
        .tag out, 65536         ; error: 0x10000 does not fit a tag: allowed 0..0xffff
        .type out, thing        ; error: expected function, data, per_thread or indirect
        .mark 1                 ; error: this machine's cells have no marks
        .option wide, 1         ; error: there is no option 'wide'; this target has extended
        .alias x, r9            ; error: expected a register
        .org out                ; error: this is not an address in the section '.text'
        .org 0x10000            ; error: 0x10000 does not fit an address: allowed 0..0xffff
        .fixup ., HIHG, out     ; error: no relocation 'HIHG'; did you mean 'HIGH'?
        .fixup . + 99, HIGH     ; error: this lies past the end of section '.text'
        .start out - twice      ; error: a number, or one address plus a number
        .start 0                ; error: already has a start address
        .word out
        .org . - 1
        .byte 0                 ; error: this overwrites an address that the linker must fill
        .section .text, address = 5 ; error: the address must be given where the section starts
        .section .text, zeroed  ; error: the section already has contents
        .section x, wrtiable    ; error: expected an attribute
        .bss
        .byte 1                 ; error: the section '.bss' cannot have contents
        .section top, address = 0xffff
        .word 1                 ; error: the section 'top' passes the end of memory by 1 cell
        .data
        .macro one a
        .byte \a
        .endm
        one 300                 ; error: 0x12c does not fit
        one 1, 2                ; error: the macro 'one' takes 1 argument
        .macro ONE              ; error: there is already a macro 'ONE'
        .endm
        .macro two a, a         ; error: there are two parameters 'a'
        .endm
        .endm                   ; error: this .endm has no .macro
        .endr                   ; error: this .endr has no .rept or .irp
        .exitm                  ; error: this .exitm is not in a macro
        .endif                  ; error: there is no open .if
        .error "my own words"   ; error: my own words
        .assert later == 2, "no" ; error: no
        .if 1                   ; error: this .if has no .endif
        .else
        .else                   ; error: this follows the .else of its .if
