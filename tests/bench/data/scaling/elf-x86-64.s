; Walks the address lists, and exits with status 0 if their numbers add up to TOTAL.
        .global _start
        .extern U00000
_start: .byte   0xbe                    ; mov $U00000, %esi
        .long   U00000
        .byte   0x48, 0xbb              ; mov $TOTAL, %rbx
        .quad   TOTAL
next:   .byte   0x48, 0xad              ; lodsq
        .byte   0x48, 0x85, 0xc0        ; test %rax, %rax
        .byte   0x74, 5                 ; jz ended
        .byte   0x48, 0x2b, 0x18        ; sub (%rax), %rbx
        .byte   0xeb, next - ended      ; jmp next
ended:  .byte   0x48, 0x8b, 0x36        ; mov (%rsi), %rsi
        .byte   0x48, 0x85, 0xf6        ; test %rsi, %rsi
        .byte   0x75, next - check      ; jnz next
check:  .byte   0x48, 0x85, 0xdb        ; test %rbx, %rbx
        .byte   0x40, 0x0f, 0x95, 0xc7  ; setnz %dil
        .byte   0xb8, 60, 0, 0, 0       ; mov $60, %eax
        .byte   0x0f, 0x05              ; syscall
