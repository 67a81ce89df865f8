        .globl  _start
_start: .fill   0x2000
        .data
        .fill   0x200
        .section .first, "ax"
        .fill   0x400
        .section .second, "ax"
        .fill   0x600
        .bss
        .fill   0x300
