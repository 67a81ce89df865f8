# The symbols for the start, end and length of a section.
# shellcheck source=tests/cases/policy/data/linkers.sh
source "$LW_DATA/linkers.sh"
linker habits

# `user NAME SECTION`: an object of three cells, which are the section's start, end and length.
user() {
    object "$1" 'section code 00 00 00' 'global main 0' "extern s_$2" "extern $2\$end" "extern l_$2_" \
        "byte 0 s_$2" "byte 1 $2\$end" "byte 2 l_$2_"
}
user main .data
object one 'section .data 01 02' 'section spare ff'
object two 'section .data 03'
links '13 16 03  01 02 03  ff' main.o one.o two.o
links '13 16 03  01 02 03' main.o one.o two.o --gc-sections

object empty 'section .data' 'section spare ff'
links '13 13 00  ff' main.o empty.o
links '13 13 00' main.o empty.o --gc-sections

object short 'block .data 01'
object long 'block .data .. 02'
links '13 15 02  01 02' main.o short.o long.o --gc-sections

# A module's own definition stands.
object own 'section .data 01 02' 'global s_.data 1'
links '14 15 02  01 02' main.o own.o

expect_error "undefined symbol 's_.data'" "$ld" main.o
expect_contains stderr "undefined symbol 'l_.data_'" "undefined symbol '.data\$end'"
object hopeful 'section code ff' 'maybe l_.data_' 'byte 0 l_.data_'
links '00' hopeful.o

echo 'SECTIONS { .data 0x40 : { *(.data) *(spare) } code : { *(code) } }' >same.ld
links '01 02 03 ff  40 44 04' -T same.ld main.o one.o two.o
links '00 00 00' -T same.ld main.o --defsym=s_.data=0 --defsym=l_.data_=0 "--defsym=.data\$end=0"
links 'ff  40 41 01' -T same.ld main.o empty.o
links '40 40 00' -T same.ld main.o empty.o --gc-sections
echo 'SECTIONS { code 0x40 : { *(code) } }' >orphan.ld
links '43 46 03  01 02 03' -T orphan.ld main.o one.o two.o --gc-sections

# The bounds are an output section's, so they go with the name.
echo 'SECTIONS { rom 0x40 : { *(code) *(.data) } }' >renamed.ld
expect_error "undefined symbol 's_.data'" "$ld" -T renamed.ld main.o two.o

# Fixed sections of one name lie apart; the bounds enclose them all.
object upper 'section .data 02' 'fixed 16'
object lower 'section .data 01' 'fixed 14'
links '14 17 03  00 01 00 02' main.o upper.o lower.o

# A declared spelling replaces the usual one.
object usual 'section code 00' 'extern __start_code' 'byte 0 __start_code'
expect_error "undefined symbol '__start_code'" "$ld" usual.o
