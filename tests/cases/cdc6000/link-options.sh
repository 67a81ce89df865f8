# The options that the link core obeys for every target, with and without control cards.
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

# says NAME LINE...: a subprogram that prints its name, and then does the rest.
says() {
    printf '%s\n' '.include "calls.inc"' "subprogram $1" 'call PRINT, TEXT' "${@:2}" "EQ $1" \
        "TEXT: .string \"$1\", 0" | assemble "$1"
}
for name in ONE TWO DEAD SPARE; do says $name; done
says USES 'call ALIAS'
says SHOWS 'SX6 NUMBER' 'SA6 TOTAL' 'call PRINTI, TEXT, TOTAL' '.extern NUMBER'
main() {
    printf '%s\n' '.include "calls.inc"' ".module $1" ".global $1" "$1:" "${@:2}" 'call EXIT' ".end $1" | assemble "$1"
}
main MAIN 'call ONE'
main NUMBERS 'call SHOWS'
main OTHER 'call TWO'
prints() {
    lw-ld "${@:2}" -o out -Map map
    expect_output "${1// /$'\n'}" lw-run out
}

# ---- Archives, and what is kept ----

ar rcS lib.a ONE.o TWO.o SPARE.o
prints ONE MAIN.o lib.a
expect_lacks map TWO SPARE
prints ONE MAIN.o lib.a -u spare
expect_contains map SPARE
prints ONE MAIN.o --whole-archive lib.a
expect_contains map TWO SPARE
prints TWO OTHER.o MAIN.o lib.a -e other
lw-ld MAIN.o ONE.o DEAD.o SPARE.o -u SPARE --gc-sections --print-gc-sections -Map map -o out 2>removed
expect_output ONE lw-run out
expect_contains removed "removing unused section 'DEAD' in DEAD.o(DEAD)"
expect_lacks map DEAD
expect_contains map SPARE

# ---- Names ----

prints TWO MAIN.o lib.a --defsym ONE=TWO
prints TWO MAIN.o lib.a --wrap ONE --defsym __wrap_ONE=TWO
prints 'USES ONE' MAIN.o USES.o lib.a --wrap one --defsym __wrap_one=uses --defsym alias=__real_one
prints 'SHOWS SHOWS42' NUMBERS.o SHOWS.o --defsym NUMBER=42
prints 'SHOWS SHOWS68' NUMBERS.o SHOWS.o --defsym 'NUMBER=LINK0$+3'
prints 'SHOWS SHOWS42' NUMBERS.o SHOWS.o --defsym 'NUMBER=6*7'
echo 'NUMBER = 5 + 4;' >names.ld
prints 'SHOWS SHOWS9' NUMBERS.o SHOWS.o names.ld
expect_error "undefined symbol 'ONE'" lw-ld MAIN.o
expect_status 0 lw-ld MAIN.o --warn-unresolved-symbols -o out
expect_contains stderr "warning: undefined symbol 'ONE'"
expect_error 0o400000 lw-run out
lw-ld MAIN.o --unresolved-symbols=ignore-all --fatal-warnings -o ignored
expect_same ignored out
says TWIN '.global ONE' 'ONE:'
expect_error "'ONE' is defined twice" lw-ld MAIN.o ONE.o TWIN.o
prints ONE MAIN.o ONE.o TWIN.o --allow-multiple-definition --fatal-warnings
expect_status 0 lw-ld MAIN.o ONE.o --warn-common --print-memory-usage
expect_contains stderr 'ONE.o(ONE): warning: /MODEL/ is common here'
expect_matches stdout '^ +link 0: '

# ---- Scripts ----

echo 'SECTIONS { .far 0o4000 : { *(ONE) } .near 0o2000 : { *(*) } }' >place.ld
prints ONE MAIN.o lib.a -T place.ld --oformat=cdc6000
expect_matches map ' ONE +004000 '
expect_matches map ' MAIN +002000 '
prints ONE MAIN.o lib.a -Ttext=0o2000 --section-start=ONE=0o500 --oformat=cdc6000
expect_matches map ' ONE +000500 '
expect_matches map ' MAIN +002000 '
prints ONE MAIN.o lib.a --image-base=0o3000
expect_matches map ' MAIN +003000 '
expect_error 'the lowest address for it is 0o135' lw-ld MAIN.o lib.a -Ttext=0o100 --oformat=cdc6000
expect_error "undefined symbol 'PRINT'" lw-ld MAIN.o lib.a -T place.ld

# An entry point may lie in a common block that another deck fills.
printf '%s\n' '.module NAMES' '.global NUMBER' '.section BLOCK' '.space 2' 'NUMBER: .space 1' | assemble NAMES
printf '%s\n' '.module FILLS' '.section BLOCK' '.word 1' | assemble FILLS
prints 'SHOWS SHOWS1026' NUMBERS.o SHOWS.o FILLS.o NAMES.o -Ttext=0o200 --section-start=BLOCK=1024 \
    --oformat=cdc6000 --gc-sections

# ---- With cards ----

main ZERO 'call LINK, FIRST' '.section .data' 'FIRST: .word 1' .text
says ROOT 'call USES' 'call SHOWS'
cat ZERO.o OTHER.o ROOT.o USES.o SHOWS.o ONE.o TWO.o DEAD.o >LGO
printf '%s\n' LINKEDIT 'LIBRARY LGO' 'LINK 0' 'INCLUDE LGO(ZERO,OTHER,TWO)' 'ENTRY ZERO' END 'LINK 1' \
    'INCLUDE LGO(ROOT,USES,SHOWS)' 'OVERLAY A' 'INCLUDE LGO(ONE)' 'OVERLAY A' 'INCLUDE LGO(DEAD)' 'ENTRY ROOT' \
    END ENDLINKS >cards
edit=(-t cdc6000 --control cards --defsym ALIAS=ONE)
prints 'ROOT USES ONE SHOWS SHOWS7' "${edit[@]}" --defsym NUMBER=7 --gc-sections
expect_contains map /ENTAB OTHER
expect_status 1 grep '^ *3  DEAD' map
prints 'ROOT USES ONE SHOWS SHOWS9' "${edit[@]}" names.ld -T place.ld
expect_matches map ' ZERO +002000 '
prints TWO "${edit[@]}" names.ld -e OTHER
prints 'ROOT USES ONE SHOWS SHOWS9' "${edit[@]}" names.ld --overlay-budget=9999
expect_error "--defsym UNUSED: 'ABSENT' is undefined" lw-ld "${edit[@]}" names.ld --defsym UNUSED=ABSENT
expect_error 'no one image in memory' lw-ld "${edit[@]}" --oformat=memh
expect_error "option '-T' does not apply" lw-ld "${edit[@]}" -T place.ld --overlay-budget=9999
printf '%s\n' 'LINKEDIT INFILE=out(R)' 'LIBRARY LGO' 'LINK 1' 'INCLUDE LGO(ONE)' 'ENTRY ONE' END ENDLINKS >update
expect_error 'it would change link 0' lw-ld -t cdc6000 --control update -e OTHER
