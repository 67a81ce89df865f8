# Sections of one name that lie over each other.
# shellcheck source=tests/cases/policy/data/linkers.sh
source "$LW_DATA/linkers.sh"
linker habits

object main 'section code a0 00' 'global main 0' 'extern tail' 'byte 1 tail' 'block shared .. ..' 'section after ee'
object low 'block shared 01 02 .. ..'
object high 'block shared .. .. 03 04 ..' 'global tail 3'
links 'a0 15  01 02 03 04 00  ee' main.o low.o high.o
links '01 02 03 04 00  a0 13  ee' high.o main.o low.o

# The later value wins, though it be zero, and though a fixup made the earlier one.
object patch 'block shared .. 00 07'
links '01 00 07 04 00' low.o high.o patch.o
links '01 02 03 04 00' patch.o low.o high.o
object pointer 'section table 77' 'global item 0' 'block shared .. 00 .. .. .. 00' 'global self 5' 'byte 1 item' 'byte 5 self'
links '01 16 00 00 00 15  77' low.o pointer.o
links '77  01 02 00 00 00 16' pointer.o low.o

# Other blocks, and a plain section of the name, have their own cells.
object apart 'block other 08' 'section shared 09'
links '01 02 03 04 00 09  08' low.o apart.o high.o

# One symbol keeps every layer, and what their fixups name. With none, all go.
links 'a0 15  01 18 03 04 00 17  77' main.o low.o high.o pointer.o --gc-sections
object alone 'section code a0' 'global main 0'
links 'a0' alone.o low.o high.o pointer.o --gc-sections

echo 'SECTIONS { ram 0x40 : { *(after) *(shared) } rom : { *(code) } }' >ram.ld
links 'ee  01 02 03 04 00  a0 44' -T ram.ld main.o low.o high.o -Map=map
expect_matches map '0*41 .*low\.o'
expect_matches map '0*41 .*high\.o'
expect_matches map '0*44 .*tail'
echo 'SECTIONS { rom 0x40 : { *(code) *(after) } }' >orphan.ld
links 'a0 46  ee  01 02 03 04 00' -T orphan.ld main.o low.o high.o
echo 'SECTIONS { rom : { *(code) *(after) } /DISCARD/ : { *(shared) } }' >discard.ld
refuses -T discard.ld main.o low.o high.o <<'END'
main.o(main): code+1: error: 'tail' lies in a section that was discarded
  at high.o(high): shared+3
END

object user 'section code 00' 'extern given' 'byte 0 given'
echo 'SECTIONS { ram 0x40 : { *(shared) } rom tail + 3 : { *(code) } given = tail + 1; }' >uses.ld
links '01 02 03 04 00  00  44' -T uses.ld user.o low.o high.o
links '14  01 02 03 04 00' user.o low.o high.o --defsym=given=tail

# A script that names one layer's file places the whole block.
echo 'SECTIONS { ram 0x40 : { high.o(shared) *(after) } rom : { *(code) } }' >layer.ld
links '01 02 03 04 00  ee  a0 43' -T layer.ld main.o low.o high.o
echo 'SECTIONS { ram 0x40 : { KEEP(low.o(shared)) } rom : { *(code) } }' >keep.ld
links '01 02 03 04 00  a0' -T keep.ld alone.o high.o low.o --gc-sections

object here 'block shared 01 ..' 'fixed 12'
object there 'block shared .. 02 03' 'fixed 12'
links 'a0 00 01 02 03' alone.o here.o there.o
refuses here.o low.o <<'END'
low.o(low): shared+0: error: this must lie over here.o(here): shared+0, but has another space or address
END
