# A damaged tape is refused with the record, the character and what was allowed.
# shellcheck source=tests/cases/neac2200/data/tapes.sh
source "$LW_DATA/tapes.sh"

name='000000 442131451515 0001 400000000000'
first="50 000035 0000 30 $name 60 001000 77"

refuses() {
    write_tape bad.mti "${@:3}"
    echo old >out
    expect_error "$2" lw-ld -t neac2200 bad.mti -o out
    expect_contains stderr "$1"
    expect_equals out old
    expect_error "$2" lw-run -t neac2200 bad.mti
}

refuses 'Record 1' 'character 1: the banner is 0o55, but a unit starts with 0o50 or 0o54' \
    "55 000034 0000 30 $name 61 000202"
refuses 'Record 2' "character 1: the banner is 0o54, but unit 'MAIN' goes on with 0o41 or 0o44" \
    "$first" "54 000034 0000 30 $name 61 000202"
refuses 'Record 2' 'character 2: the length is 12, but this record allows 8 to 11' \
    "$first" '44 000014 0002 07 61 000202'
refuses 'Record 2' 'character 2: the length is 0' "$first" '44 000000 0002 07 61 000202'
refuses 'Record 2' 'character 5: the sequence number is 3, not 2' \
    "$first" '44 000013 0003 07 61 000202'
refuses 'Record 2' "character 7: the heading's length is 0o30, not 7" \
    "$first" '44 000013 0002 30 61 000202'
refuses 'Record 2' 'character 3: the record ends within its heading' "$first" '44 0000'
for control in 20 40 65 76; do
    refuses 'Record 2' "character 10: 0o$control is not a control character" \
        "$first" "44 000016 0002 07 0121 $control 61 000202"
done
refuses 'Record 2' 'character 8: 0 is not a control' "$first" '44 000014 0002 07 00 61 000202'
refuses 'Record 2' 'character 8: control character 0o27 needs 7 more, but the record has 4' \
    "$first" '44 000014 0002 07 27 61 000202'
refuses 'Record 2' 'character 8: a record with the banner 0o44 ends with 0o61, not 0o77' \
    "$first" '44 000010 0002 07 77'
refuses 'Record 2' 'character 10: the record ends without its control character 0o61' \
    "$first" '44 000011 0002 07 0121'
refuses 'Record 2' 'character 8: the area to clear runs backwards, from 0o2000 to 0o1000' \
    "$first" '44 000023 0002 07 62 002000 001000 15 61 000202'
refuses 'Record 2' 'character 12: this loads address 0o1000000' \
    "$first" '44 000022 0002 07 60 777777 02 2121 61 000202'
refuses bad.mti "the file ends after record 1, inside unit 'MAIN'" "$first"
refuses bad.mti 'the file holds no unit' '01 30245115'

write_tape order.mti "54 000066 0000 30 $name 60 010000
    23 010017 23 010017 23 010016 23 010017 23 010020 21 40 61 000202"
expect_error 'record 1, character 38: region pointer 3 is out of order: it is 0o10016, allowed 0o10017 to' \
    lw-ld order.mti -o out

module NAMES 'W010017 W010024 W010024 W010024 W010025 W2121212121 W40'
expect_error 'region pointer 2 leaves 5 characters for region 2' lw-ld NAMES.mti -o out
module MARK 'W010017 W010017 W010017 W010017 W010020 40'
expect_error 'region pointer 1 is 0o10017, where there is no word mark' lw-ld MARK.mti -o out
module CALL 'W010017 W010025 W010025 W010025 W010031 W212121212121 W65010020'
expect_error 'the call at 0o10026 is to 0o10020, where no name of region 2 starts' lw-ld CALL.mti -o out
write_tape whole.mti "54 000042 0000 30 $name 60 001000 21 45 61 001000"
expect_error 'this unit is not a relocatable module' lw-ld whole.mti -o out
