# Reserved cells are left out of a file that has addresses, if the description asks.
# shellcheck source=tests/cases/policy/data/linkers.sh
source "$LW_DATA/linkers.sh"

# `writes FORMAT ARGUMENT...` leaves the output in the file `text`.
writes() {
    "$ld" --oformat="$1" -o out "${@:2}"
    tr -d '\r' <out >text
}

object main 'section code .. 01 02 .. .. 03 ..' 'section room .. ..' 'block shared 04 .. .. ..'
object more 'section code 05' 'block shared .. .. 00'

linker habits
writes ihex main.o more.o
expect_equals text <<'END'
:020011000102EA
:0100150003E7
:0100170005E3
:01001A0004E1
:01001C0000E3
:00000001FF
END
writes srec main.o more.o
grep ^S1 text >data
expect_equals data <<'END'
S10500110102E6
S104001503E3
S104001705DF
S104001A04DD
S104001C00DF
END
links '00 01 02 00 00 03 00 05  00 00  04 00 00 00' main.o more.o --oformat=binary

# What a fixup or a script writes is no hole.
object fixed 'section code 01 ..' 'byte 1 7'
echo 'SECTIONS { code : { *(code) BYTE(8) . += 1; } = 0x09090909 }' >fill.ld
writes ihex fixed.o -T fill.ld
expect_equals text $':0400000001070809E3\n:00000001FF'

linker solid 'link { holes = false }'
writes ihex main.o
expect_equals text <<'END'
:0700000000010200000300F3
:020007000000F7
:0400090004000000EF
:00000001FF
END
