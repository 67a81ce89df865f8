# The assembler and the dumper work in the cells of each section's space.
need jq
# time limit: 200
# shellcheck source=tests/cases/spaces/data/common.sh
source "$LW_DATA/common.sh"
build_tool dump "$LW_DATA/pic16.lwd"

printf '%s\n' '.section bytes, executable, space=eeprom' '.cell -1, "A"' '.fields 3:1, 5:0, 8:2' '.fill 2, 0x80' \
    '.string "B"' '.align 3' '.cell 7' '.text' '.cell -1' >cells.s
expect_status 0 pic16-as cells.s -l -
expect_matches stdout ' ff 41 +\.cell -1, "A"'
expect_matches stdout ' 3fff +\.cell -1$'
pic16-ld cells.o --space=eeprom -o cells.bin
expect_bytes cells.bin ff 41 20 02 80 80 42 00 00 07

assemble short '.section block, common, space=data' '.space 1' 'second: .space 1' '.text' 'clrf second'
assemble long '.section block, common, space=data' '.space 5'
expect_output $'.text code 0 1\nblock data 32 5' layout short.o long.o
expect_output $'@0\n01a1' pic16-ld short.o long.o --oformat=memh -o -

cat >bad.s <<'END'
        .extern far
        .section a, space=data
        nop                     ; error: an instruction must be in the space 'code', but this section is in 'data'
        .word 1                 ; error: this gives cells of 14 bits, but those of the space 'data' have 8
        .cell 256               ; error: 8 bits
        .cell far               ; error: an address needs .fixup
        .space 95               ; error: the section 'a' passes the end of the space 'data' by 1 cell
        .section a, space=eeprom ; error: the space must be given where the section starts
        .section b, space=flash ; error: the machine has no space 'flash'; it has: code data eeprom
        .section c, space=data, address=0x1f ; error: an address
        .section d, address=0x200, space=data ; error: before any address
END
expect_marked_errors bad.s pic16-as bad.s

expect_status 0 pic16-dump -S -x -D main.o
expect_contains stdout '.bss space=data' 'settings space=eeprom' '.text space=code' '0: 12 ff 50 49 43' '0: 3000 0080' \
    'Code of section 3, .text'
expect_lacks stdout 'Code of section 2'
