        .extern delay, ticks
        .global main
        .section .bss, space=data
count:  .space  1
buffer: .space  8
        .section settings, space=eeprom
serial: .cell   0x12, 0xff
name:   .chars  "PIC"
        .text
main:   movlw   name
        movwf   count
        movlw   buffer + 2
        clrf    ticks
again:  call    delay
        bsf     buffer + 7, 5
        decfsz  count, f
        goto    again
        sleep
