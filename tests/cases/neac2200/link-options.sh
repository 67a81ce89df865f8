# The options of every target have their effect on a run tape, and the programs run.
# shellcheck source=tests/cases/neac2200/data/tapes.sh
source "$LW_DATA/tapes.sh"
need ar

# unit NAME ENDING [STATEMENT...]: prints its name from its data, obeys the statements, and ends so.
unit() {
    assemble "$1" <<END
        .extern *
        .module $1
        SCR     back + 3, 070
        PDT     line, 011, 002, 001
        $(printf '%s\n' "${@:3}")
        $2
back:   B       0
        .data
line:   .chars  "$1"
        RECORD_MARK
END
}

# prints WORDS ARGUMENT...
prints() {
    expect_status 0 lw-ld "${@:2}" -o out -Map map
    expect_equals stderr ''
    lw-run out | xargs >printed
    expect_equals printed "$1"
}

# expect_loaded ADDRESS FILE: once the tape `out` is loaded, memory has those cells there.
expect_loaded() {
    lw-run out --load-only --core core
    sed -n "$((8#$1 + 2)),$((8#$1 + 1 + $(wc -l <"$2")))p" core >loaded
    expect_same loaded "$2"
}

unit MAIN H 'B SUB' 'B SIN'
unit OTHER H 'B SUB'
unit SIN '' 'B ACBOIO'
unit MYSIN '' 'B OLDSIN'
for name in SUB ACBOIO SPARE; do unit $name ''; done
ar rc library.a {SPARE,SIN,ACBOIO,OTHER}.mti
job=(MAIN.mti SUB.mti library.a)
usual='MAIN SUB SIN ACBOIO'

# ---- Libraries and dead code ----

prints "$usual" "${job[@]}"
expect_lacks map SPARE
prints "$usual" MAIN.mti SUB.mti --whole-archive library.a
expect_contains map SPARE
prints "$usual" "${job[@]}" -u spare --gc-sections
expect_contains map 'for SPARE'
expect_lacks map Discarded
prints 'OTHER SUB' "${job[@]}" -e other
prints 'OTHER SUB' library.a -e OTHER SUB.mti --gc-sections

lw-ld "${job[@]}" -o small
expect_status 0 lw-ld MAIN.mti SPARE.mti SUB.mti MYSIN.mti library.a --gc-sections --print-gc-sections -o out
expect_contains stderr "section 'data' in SPARE.mti" "section 'code' in SPARE.mti" "'code' in MYSIN.mti"
expect_same small out

# ---- Names ----

prints 'MAIN SUB SPARE' "${job[@]}" --defsym SIN=SPARE
expect_lacks map ACBOIO
spare=$(awk '$NF == "SPARE" { print $1 }' map)
prints 'MAIN SUB SPARE' "${job[@]}" -u SPARE --defsym "SIN=0o$spare"
prints 'MAIN SUB SPARE' "${job[@]}" --defsym 'SIN=(SPARE * 2 + 2) / 2 - 1'
lw-ld "${job[@]}" --defsym SIN=SPARE+5 -o out
expect_orders out "24 65 $(printf %06o $((8#$spare + 5)))"
expect_error 'a call can reach only' lw-ld "${job[@]}" --defsym SIN=0o100000 -o out
echo 'SIN = SPARE; INPUT(SUB.mti)' >names.ld
prints 'MAIN SUB SPARE' MAIN.mti names.ld library.a
prints 'MAIN SUB MYSIN SIN ACBOIO' "${job[@]}" MYSIN.mti \
    --wrap sin --defsym __wrap_sin=mysin --defsym oldsin=__real_sin

expect_error "undefined symbol 'SIN'" lw-ld MAIN.mti SUB.mti -o out
expect_status 0 lw-ld MAIN.mti SUB.mti --warn-unresolved-symbols -o warned
expect_contains stderr "warning: undefined symbol 'SIN'"
prints 'OTHER SUB' OTHER.mti MAIN.mti SUB.mti --unresolved-symbols=ignore-all
expect_orders out '24 65 010'

sed 's/"SUB"/"TWIN"/; /fields.inc/d' SUB.s | assemble twin
expect_error "'SUB' is defined twice" lw-ld "${job[@]}" twin.mti -o out
prints 'MAIN TWIN SIN ACBOIO' MAIN.mti twin.mti SUB.mti library.a --allow-multiple-definition
prints 'MAIN SPARE SIN ACBOIO' "${job[@]}" twin.mti --defsym SUB=SPARE

# ---- Commons and memory ----

unit ONE H '.common STATE, 4' 'SW STATE'
unit TWO '' '.common STATE, 9' 'SW STATE' 'B STATE2'
unit STATE ''
expect_status 0 lw-ld ONE.mti TWO.mti STATE.mti --defsym STATE2=STATE --warn-common -o out -Map map
expect_contains stderr "'labelled common STATE' is common here, with size 0o11"
expect_matches map '^ *4547 +11 +1 labelled common STATE$'
expect_status 0 lw-ld SUB.mti --blank-common=100 --memory-size=4000 --print-memory-usage -o out
expect_matches stdout 'memory: +121 cells +4000 cells'

for format in text json xml html; do
    lw-ld "${job[@]}" -o out -Map map --map-format=$format
    expect_contains map ACBOIO 'standard routines'
done
lw-ld "${job[@]}" --oformat=memh -o memory
tail -n +2 memory >cells
expect_loaded 4547 cells
lw-ld "${job[@]}" --oformat=binary -o memory
od -An -v -tx1 -w1 memory | tr -d ' ' >bytes
expect_same bytes cells
for format in ihex srec; do
    lw-ld "${job[@]}" --oformat=$format -o memory
    expect_contains memory 0967 "$(head -n 8 cells | tr -d '\n' | tr a-f A-F)"
done

# ---- Scripts ----

tape=--oformat=neac2200
echo 'SECTIONS { .code 0o30000 : { *(code) } .data 0o20000 : { *(data) . += 2; BYTE(5) } =0x07 }' >apart.ld
prints "$usual" "${job[@]}" -T apart.ld $tape
expect_contains map 'Entry point: 0o30000'
lw-ld "${job[@]}" -T apart.ld --oformat=binary -o memory
od -An -v -tx1 -w1 memory | tr -d ' ' >bytes
expect_loaded 20000 bytes
prints "$usual" "${job[@]}" -Ttext=0o31000 $tape
expect_contains map 'Entry point: 0o31000'
prints "$usual" "${job[@]}" --section-start=data=0o32000 --medium=tap7
expect_matches map '^ *32000 .* data$'
expect_error 'the program is' lw-ld "${job[@]}" -Ttext=0o77770 -o out
expect_status 0 lw-ld "${job[@]}" -Ttext=0o1000 $tape -o out
expect_contains stderr "'code' starts at 0o1000, but the loader takes memory below 0o4547"

# ---- Chains. The standard routine calls a unit that each chain has for itself. ----

lw-as -t neac2200 -I "$LW_SOURCE/examples/neac2200" "$LW_SOURCE/examples/neac2200/library/acbcch.s" -o ACBCCH.mti
unit ACBOIO '' 'B SUB'
unit FIRST 'CHAIN "B"' 'B ACBOIO'
unit SECOND H 'B ACBOIO'
cat ACBOIO.mti ACBCCH.mti >library
chains=(FIRST.mti SUB.mti SECOND.mti SPARE.mti twin.mti --chain=B:SECOND --library-tape=library)
both='FIRST ACBOIO SUB SECOND ACBOIO TWIN'
prints "$both" "${chains[@]}" --gc-sections
expect_matches map 'SPARE.*data'
expect_contains map Discarded
echo 'SECTIONS { .low : { *library(*) }
    OVERLAY 0o40000 : { .a { FIRST.mti(*) SUB.mti(*) } .b { *(*) } } }' >chains.ld
prints "$both" "${chains[@]}" -T chains.ld $tape
echo 'SECTIONS { .low : { *library(*) } OVERLAY 0o40000 : { .a { FIRST.mti(*) } .b { *(*) } } }' >wrong.ld
expect_error 'the tape loads both at once' lw-ld FIRST.mti SUB.mti --chain=B:FIRST --library-tape=library \
    -T wrong.ld $tape -o out
expect_error 'a memory file cannot hold several chains' lw-ld "${chains[@]}" -T chains.ld -o out
expect_error "the entry point 'SECOND' is in chain B" lw-ld "${chains[@]}" -e SECOND -o out
expect_error "undefined symbol 'SUB'" lw-ld FIRST.mti SUB.mti SECOND.mti "${chains[@]:5}" -o out
expect_error "'SIN' stands for an address in the first chain" \
    lw-ld FIRST.mti SUB.mti MAIN.mti twin.mti --chain=B:MAIN --library-tape=library --defsym SIN=FIRST -o out
