# A script's outputs, regions and location counter each belong to a space.
need jq
# time limit: 200
# shellcheck source=tests/cases/spaces/data/common.sh
source "$LW_DATA/common.sh"

# by SCRIPT [ARGUMENT...]
by() {
    echo "$1" >script.ld
    layout -T script.ld main.o delay.o "${@:2}"
}
refused() {
    echo "$2" >script.ld
    expect_error "$1" pic16-ld -T script.ld main.o delay.o --space=code
}
assemble more '.section table' '.word 1' '.section flags, zeroed, space=data' '.space 3'

# Each counter starts at its space's origin, and goes on from where it was.
expect_output '.text code 0 13
.bss data 32 11
stack data 43 4
settings eeprom 16 6
table code 13 1
flags data 47 3' by 'SECTIONS {
    .text : { *(.text) }
    .bss : { *(.bss) }
    stack : { . += 4; }
    top = .;
    . = 0x10;
    settings : { *(settings) }
    table : { *(table) }
    flags : { *(flags) }
}' more.o
expect_output 47 jq '.symbols[] | select(.name == "top") | .address' layout.json

# Orphans follow what is in their own space, and take its region.
regions='MEMORY { rom : ORIGIN = 4, LENGTH = 100  ram : ORIGIN = 0x30, LENGTH = 16 }'
expect_output '.bss data 48 11
.text code 4 13
table code 17 1
settings eeprom 0 6
flags data 59 3' by "$regions SECTIONS { .bss : { *(.bss) } > ram  .text : { *(.text) } > rom }" more.o
expect_status 0 pic16-ld -T script.ld main.o delay.o more.o --space=code --print-memory-usage
expect_equals stdout <<'END'
Memory region         Used Size  Region Size  %age Used
             rom:      14 cells    100 cells     14.00%
             ram:          14 B         16 B     87.50%
          eeprom:           6 B        128 B      4.69%
END

# Attributes choose only among the regions of the section's space.
expect_output '.text code 4 13
settings eeprom 8 6
.bss data 48 11' by 'MEMORY { rom (rx) : ORIGIN = 4, LENGTH = 100  ee (r) : ORIGIN = 8, LENGTH = 8
    ram (w) : ORIGIN = 0x30, LENGTH = 16 } SECTIONS { .text : { *(.text) } settings : { *(settings) } }'

# Data and fills are in the output's own cells. A region without inputs is in the space of its name.
by 'SECTIONS { settings : { SHORT(0x1234) *(settings) . += 2; BYTE(9) } =0xaa }' >/dev/null
pic16-ld -T script.ld main.o delay.o --space=eeprom -o eeprom.bin
expect_bytes eeprom.bin 34 12 12 ff 50 49 43 c8 aa aa 09
echo 'MEMORY { eeprom : ORIGIN = 2, LENGTH = 8 } SECTIONS { id : { SHORT(0x1234) } > eeprom }' >id.ld
expect_output $'@2\n34\n12' pic16-ld -T id.ld more.o --space=eeprom --oformat=memh -o -

expect_output '.text code 0 13
.bss data 64 11
settings eeprom 0 6' layout main.o delay.o -Tbss=0x40

refused "this is in the space 'data', and cannot join '.text', which is in 'code'" 'SECTIONS { .text : { *(.text) *(.bss) } }'
refused "'.bss' is in the space 'data', but region 'rom' is in 'code'" \
    "$regions SECTIONS { .text : { *(.text) } > rom  .bss : { *(.bss) } > rom }"
refused "'settings' is in the space 'eeprom', but region 'rom' is in 'code'" \
    "$regions SECTIONS { .text : { *(.text) } > rom  settings : { *(settings) } AT> rom }"
refused "region 'ram' overflows by 3 bytes" "${regions/16/8} SECTIONS { .text : { *(.text) } > rom .bss : { *(.bss) } > ram }"
refused "beyond the last address of the space 'data'" 'SECTIONS { .bss 0x78 : { *(.bss) } }'
