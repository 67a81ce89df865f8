# A PIC16's code, registers and EEPROM are linked into their own spaces, as gputils links them.
need gpasm gplink objcopy jq
# time limit: 200
# shellcheck source=tests/cases/spaces/data/common.sh
source "$LW_DATA/common.sh"

expect_output '.text code 0 13
.bss data 32 11
settings eeprom 0 6' layout main.o delay.o

# The same program in Microchip's syntax.
cat >main.asm <<'END'
        extern  delay, ticks
vars    udata
count   res     1
buffer  res     8
eedata  code
serial  de      0x12, 0xff
name    de      "PIC"
prog    code
main    movlw   low name
        movwf   count
        movlw   buffer + 2
        clrf    ticks
again   call    delay
        bsf     buffer + 7, 5
        decfsz  count, f
        goto    again
        sleep
        end
END
cat >delay.asm <<'END'
        global  delay, ticks
vars    udata
ticks   res     2
eedata  code
period  de      d'200'
prog    code
delay   incfsz  ticks, f
        goto    delay
        movf    ticks + 1, w
        retlw   low period
        end
END
cat >pic.lkr <<'END'
CODEPAGE NAME=page   START=0x0    END=0x7ff
CODEPAGE NAME=eeprom START=0x2100 END=0x217f PROTECTED
DATABANK NAME=gpr    START=0x20   END=0x7f
SECTION  NAME=prog   ROM=page
SECTION  NAME=eedata ROM=eeprom
END
for name in main delay; do
    gpasm -c -p 16f628a -o "their-$name.o" "$name.asm"
done
gplink -s pic.lkr -o theirs.hex their-main.o their-delay.o
objcopy -I ihex -O binary theirs.hex theirs.bin

pic16-ld main.o delay.o --space=code --oformat=ihex -o code.hex
objcopy -I ihex -O binary code.hex code.bin
expect_same code.bin <(head -c 26 theirs.bin)
pic16-ld main.o delay.o --space=code -o direct.bin
expect_same direct.bin code.bin

# Microchip's files give each byte of EEPROM a word, from 0x2100.
pic16-ld main.o delay.o --space=eeprom -o eeprom.bin
expect_bytes eeprom.bin 12 ff 50 49 43 c8
expect_same <(od -An -tu1 -w1 eeprom.bin | tr -d ' ') <(od -An -tu2 -w2 -j $((2 * 0x2100)) theirs.bin | tr -d ' ')

for format in ihex srec; do
    pic16-ld main.o delay.o --space=eeprom --oformat=$format -o eeprom.$format
    objcopy -I $format -O binary eeprom.$format back.bin
    expect_same back.bin eeprom.bin
done
expect_output $'@0\n12\nff\n50\n49\n43\nc8' pic16-ld main.o delay.o --space=eeprom --oformat=memh -o -
pic16-ld main.o delay.o --space=code --oformat=memh -o code.memh
expect_equals <(head -3 code.memh) $'@0\n3002\n00a0'

expect_status 0 pic16-ld main.o delay.o -o default.bin
expect_same default.bin code.bin
expect_contains stderr "the contents of the space 'eeprom' are left out"
expect_status 2 pic16-ld main.o delay.o --space=flash
expect_contains stderr "no space 'flash'" 'code data eeprom'

# The program takes 11 of the 96 registers.
assemble full '.section table, zeroed, space=data' '.space 85'
pic16-ld main.o delay.o full.o --space=code
assemble over '.section table, zeroed, space=data' '.space 86'
expect_error "'table' (0x2b..0x80) goes 1 cell beyond the last address of the space 'data', 0x7f" \
    pic16-ld main.o delay.o over.o --space=code

# Only sections of one space can overlap.
assemble apart '.section a, space=data, address=0x20' '.cell 1' '.section b, space=eeprom, address=0x20' '.cell 2' \
    '.section c, address=0x20' 'nop' '.section d, space=data' '.cell 3'
expect_output $'@20\n01\n03' pic16-ld apart.o --space=data --oformat=memh -o -
assemble clash '.section e, space=eeprom, address=0x20' '.cell 4'
expect_error "'e' (0x20..0x20) overlaps 'b'" pic16-ld apart.o clash.o --space=data
assemble stray '.section settings, space=data' '.cell 1'
expect_error "this is in the space 'data', and cannot join 'settings'" pic16-ld main.o delay.o stray.o --space=code

# A rule works on the cells of its format's space.
assemble pointer '.extern ticks' '.section p, space=eeprom' '.cell 0' '.fixup . - 1, OCTET, ticks + 1'
expect_output $'@0\n21\nc8' pic16-ld pointer.o delay.o --space=eeprom --oformat=memh -o -
assemble wide '.extern ticks' '.section p, space=eeprom' '.cell 0' '.fixup . - 1, WORD, ticks'
expect_error "WORD works on cells of 14 bits, but those of the space 'eeprom' have 8" \
    pic16-ld wide.o delay.o --space=eeprom

expect_output $'.text code 0 13\n.bss data 32 11\nsettings eeprom 0 6' layout main.o delay.o over.o --gc-sections -e main
