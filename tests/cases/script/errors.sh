# What is wrong with a script is shown by line, column and caret, and no output is made.
# shellcheck source=tests/cases/script/data/common.sh
source "$LW_DATA/common.sh"
make_objects

printf 'SECTIONS {\n\t.text : { *(.text*) end = . }\n}\n' >script.ld
expect_status 1 lw-ld -T script.ld a.o b.o
expect_equals stderr <<'END'
script.ld:2:30: error: expected ';', not '}'
   .text : { *(.text*) end = . }
                               ^
END

while IFS='|' read -r script message; do
    refused "$script" "$message"
done <<'END'
SECTOINS { }|1:1: error: expected a command, not 'SECTOINS'; did you mean 'SECTIONS'?
SECTIONS { .a : { KEPP(*(.a)) } }|1:19: error: there is no statement 'KEPP'; did you mean 'KEEP'?
SECTIONS { .a { *(.a) } }|1:15: error: expected an address or ':', not '{'
SECTIONS { .a : { *(.a) }|before the end of the file
x = (1 + ;|1:10: error: expected a value, not ';'
x = (1 + 2;|1:11: error: expected ')', not ';'
x = 09;|'09' is not an octal number
x = 0x10000000000000000;|is not a number of up to 64 bits
x = 99999999999999999999;|is not a number of up to 64 bits
x = SIZOF(.a);|there is no function 'SIZOF'; did you mean 'SIZEOF'?
x = ALIGN(1, 2) + MAX(1);|1:19: error: expected MAX(VALUE, VALUE)
x = 1 / (2 - 2);|1:7: error: this divides by zero
x = countre;|1:5: error: 'countre' is undefined; did you mean 'counter'?
x = y; y = x;|is defined only in terms of itself
x = ADDR(.absent);|'.absent' is not an output section
x = ORIGIN(rom);|there is no memory region 'rom'
SECTIONS { .a : { . += SIZEOF(.a) + 1; } }|the addresses never settle
SECTIONS { .a : { *(.text*) . = 2; } }|1:29: error: this would move the location counter back, from 0x16 to 2
SECTIONS { .a : ALIGN(3) { *(.text*) } }|the alignment 3 is not a power of two
SECTIONS { .a : { . += 1 << 50; } }|'.a' is larger than any memory
SECTIONS { .a : AT(0) { *(.text*) } .b 0x1000 : AT(4) { *(.data) } }|'.b' (4..0xc) is stored over
SECTIONS { .a 0x1000 : { *(.text*) } .b 0x1004 : { *(.data) } }|overlaps '.a'
SECTIONS { .a : { absent.o(.text) } }|1:19: error: cannot find absent.o
SECTIONS { .a : { *(.text) } :text }|PHDRS has no segment 'text'
SECTIONS { /DISCARD/ : { *(.text.helper) } }|'helper' lies in a section that was discarded
SECTIONS { x = greeting; /DISCARD/ : { *(*) } }|1:16: error: 'greeting' lies in a section that was discarded
SECTIONS { OVERLAY : NOCROSSREFS AT(0x9000) { .a { a.o(.text*) } .b { b.o(.text*) } } }|NOCROSSREFS forbids this reference from '.a' to 'helper' in '.b'
SECTIONS { OVERLAY : { /DISCARD/ { } .a { } } }|/DISCARD/ cannot be part of an overlay
NOCROSSREFS_TO(.b .a) SECTIONS { .a : { a.o(.text*) } .b : { b.o(.text*) } }|a.o: .text.start+1: error: NOCROSSREFS
ASSERT(SIZEOF(.text) > 1M, "the code is too small")|1:1: error: the code is too small
MEMORY { rom : ORIGIN = 0, LENGHT = 1K }|expected LENGTH, not 'LENGHT'
MEMORY { rom (rz) : o = 0, l = 1K }|the attributes of a region are
MEMORY { rom : o = 0, l = 1K rom : o = 1K, l = 1K }|there is a region 'rom' already
MEMORY { rom : o = 0, l = 1K } SECTIONS { .a : { *(*) } >ram }|no memory region 'ram'; did you mean 'rom'?
MEMORY { rom : o = 0, l = 1K } SECTIONS { .a : { *(*) } }|'.a' is in no memory region
MEMORY { rom : o = 0, l = 1K } SECTIONS { .a 2K : { *(*) } >rom }|'.a' at 0x800 is not in region 'rom' (0..0x3ff)
PHDRS { all PT_LOAD FILEHDR PHDRS; } SECTIONS { .a : { *(*) } :all }|leaves no room before it for the file's headers
PHDRS { a PT_LOAD; b PT_LOAD; } SECTIONS { .a : { *(*) } :a :b }|is in two PT_LOAD segments
PROVIDE(. = 1);|expected a symbol, not the location counter
SECTIONS { } INSERT AFTER .absent|there is no output section '.absent'
INCLUDE absent.ld|1:9: error: cannot find absent.ld
INCLUDE script.ld|does script.ld include itself?
VERSION { }|'VERSION' is not supported
SECTIONS { .a : { ASCIZ "text" } }|'ASCIZ' is not supported
SECTIONS { .a (TYPE = SHT_NOTE) : { } }|'TYPE' is not supported
PHDRS { dynamic PT_DYNAMIC; }|the segment type 'PT_DYNAMIC' is not supported
END

echo 'pushq counter@GOTPCREL(%rip)' | object table
refused 'SECTIONS { /DISCARD/ : { *(.got) } }' "1:28: error: this discards '.got', which the link" table.o

repeat() {
    printf "%${2}s" '' | sed "s/ /$1/g"
}
refused "x = $(repeat '(' 20000)1;" 'this is nested too deeply'
refused "x = $(repeat '1+' 1500)1;" 'more than 1000 operations deep'
echo >10.ld
for n in {1..9}; do repeat "INCLUDE $((n + 1)).ld " 3 >"$n.ld"; done
refused 'INCLUDE 1.ld' 'at most 1000 scripts'

# An overflow says by how much, where it begins and what is to blame; the map is still written.
refused 'MEMORY { rom : ORIGIN = 0x1000, LENGTH = 0x40
         ram : ORIGIN = 0x8000, LENGTH = 0x100 }
SECTIONS {
    .text : { *(.text*) } >rom
    .rodata : { *(.rodata* .vectors) } >rom
    .data : { *(.data*) } >ram AT>rom
    .bss : { *(.bss* COMMON) } >ram
    .stack : { . += 0x200; } >ram
}' overflows -Map map --print-memory-usage
expect_equals stderr <<'END'
script.ld:1:10: error: region 'rom' overflows by 0x23 (35) bytes
  MEMORY { rom : ORIGIN = 0x1000, LENGTH = 0x40
           ^
  it holds 0x40 from 0x1000; the first section that does not fit is '.data', 0x23 from 0x1040
  the largest contributors are:
    0x17  padding and room set aside in '.data'
    0x10  b.o: .rodata.b
    0x10  a.o: .vectors
     0xc  a.o: .text.start
       9  a.o: .data
script.ld:2:10: error: region 'ram' overflows by 0x165 (357) bytes
           ram : ORIGIN = 0x8000, LENGTH = 0x100 }
           ^
  it holds 0x100 from 0x8000; the first section that does not fit is '.stack', 0x200 from 0x8065
  the largest contributors are:
    0x200  padding and room set aside in '.stack'
     0x23  a.o: .bss
     0x17  padding and room set aside in '.data'
      0xc  a.o: COMMON
        9  a.o: .data
END
expect_contains map .rodata helper
expect_matches stdout '^ +rom: +99 B +64 B +154\.69%$'

echo 'SECTIONS { }' >script.ld
expect_status 2 lw-ld -T script.ld a.o b.o -o script.ld
expect_contains stderr 'would be overwritten'
