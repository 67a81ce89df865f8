# What a link takes from a library, in which order, and how it fails.
# shellcheck source=tests/cases/neac2200/data/tapes.sh
source "$LW_DATA/tapes.sh"

# routine NAME CALLEE...
routine() {
    { echo '.extern *' && echo ".module $1" && printf 'B %s\n' "${@:2}" 0; } | assemble "$1"
}

expect_order() {
    awk '/^Layout/ { on = 1 } on && NF == 3 && $1 ~ /^[0-7]+$/ { print $3 }' map | xargs >order
    expect_equals order "$1"
}

routine MAIN SIN ACBOIO SUB
routine SUB ACBFPR
routine SIN POLY
routine POLY ACBFXP
routine COS POLY
routine ACBOIO EDIT
for name in EDIT ACBFPR ACBFXP DAOIO; do routine "$name"; done
assemble watch <<<'.org 01000
    H'
cat {POLY,ACBOIO,watch,COS,EDIT,DAOIO,SIN,ACBFXP,ACBFPR}.mti >library

lw-ld MAIN.mti SUB.mti --library-tape=library -o out -Map map
expect_order 'ACBFPR ACBFXP ACBOIO EDIT MAIN SUB POLY SIN'
expect_contains map 'for POLY, wanted by library(SIN)'
lw-ld MAIN.mti SUB.mti POLY.mti -u COS --library-tape=library -o out -Map map
expect_order 'ACBFPR ACBFXP ACBOIO EDIT MAIN SUB POLY COS SIN'
need ar
ar rc library.a {POLY,ACBOIO,EDIT,SIN,ACBFXP,ACBFPR}.mti
lw-ld MAIN.mti SUB.mti library.a -o out -Map map
expect_order 'ACBFPR ACBFXP ACBOIO EDIT MAIN SUB POLY SIN'
lw-ld MAIN.mti SUB.mti COS.mti --chain=2:COS library.a --library-tape=COS.mti -o out -Map map
expect_order 'ACBFPR ACBFXP ACBOIO EDIT MAIN SUB POLY SIN COS POLY'

echo old >out
expect_error "undefined symbol 'SUB'" lw-ld MAIN.mti --library-tape=library -o out
expect_contains stderr "referred to at MAIN.mti(MAIN): code+0o11, in 'MAIN'"
expect_error 'it is defined in chain B, which is out of reach' \
    lw-ld MAIN.mti SUB.mti --chain=B:SUB --library-tape=library -o out
expect_error "'EDIT' is defined twice" lw-ld EDIT.mti EDIT.mti -o out
expect_error "no input has a unit 'SUB' for chain 'B'" lw-ld EDIT.mti --chain=B:SUB -o out
expect_error "two chains are called 'b'" \
    lw-ld EDIT.mti DAOIO.mti --chain=B:EDIT --chain=b:DAOIO -o out
expect_error 'the program is 4 characters too large' lw-ld EDIT.mti --image-base=32767 -o out
expect_error 'the program is 3 characters too large' \
    lw-ld EDIT.mti --image-base=8190 --memory-size=8192 -o out
expect_error '0o4600 is too low; the loader and common take memory below 0o4713' \
    lw-ld EDIT.mti --blank-common=100 --image-base=0o4600 -o out
expect_error 'this input would be overwritten' lw-ld EDIT.mti --library-tape=library -o library
assemble CALLER <<<'.module CALLER
    CHAIN "Q"'
expect_error "this calls chain 'Q', but no --chain" lw-ld CALLER.mti -o out
for name in ONE TWO; do
    assemble $name <<<".module $name
        .common BLOCK$(cut -c1 <<<$name), 5
        SW BLOCK$(cut -c1 <<<$name)"
done
expect_error "labelled common is 'BLOCKT', but that of ONE.mti(ONE) is 'BLOCKO'" \
    lw-ld ONE.mti TWO.mti -o out
expect_equals out old
expect_status 2 lw-ld EDIT.mti --integer-precision=64 -o out
expect_status 2 lw-ld EDIT.mti --chain=AB:EDIT -o out

lw-ld POLY.mti --defsym ACBFXP=0o1234 --image-base=0o20000 -o out
expect_orders out '60 020000 24 65001234'

# A memory file holds the patched program, with marks above the characters.
lw-ld POLY.mti ACBFXP.mti --image-base=0o20000 --oformat=binary -o out
expect_bytes out 75 02 00 09 75 00 00 00 40  75 00 00 00 40

# A tape has only capitals, so an option may spell a name as the source did.
lw-ld POLY.mti -e POLY -u EDIT --defsym ACBFXP=0o1234 --library-tape=library -o capitals
lw-ld POLY.mti -e poly -u edit --defsym acbfxp=0o1234 --library-tape=library -o small
expect_same small capitals
