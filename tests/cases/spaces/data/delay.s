        .global delay, ticks
        .section .bss, space=data
ticks:  .space  2
        .section settings, space=eeprom
period: .cell   200
        .text
delay:  incfsz  ticks, f
        goto    delay
        movf    ticks + 1, w
        retlw   period
