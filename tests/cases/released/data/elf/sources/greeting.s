        .global greeting
        .section .rodata
        .align  8
.if BITS == 64
greeting: .quad text
.else
greeting: .long text
.endif
text:   .string "hello\n"
