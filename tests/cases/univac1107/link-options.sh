# The options that every target has, by what the programs then type.
# shellcheck source=/dev/null
source "$LW_DATA/lib.sh"
need ar jq

# typist NAME WORD [LINE...]: a subroutine that types six characters, and has a second entrance.
typist() {
    assemble "$1" <<END
        PROGRAM $1, EXEC_SUBROUTINE
        .extern \$XIO
        .global ${1:0:4}2
$(printf '        %s\n' "${@:3}")
        J       ${1:0:4}2
${1:0:4}2: SX,H2 X11,return
        LA,U    A0,request
        LMJ     X11,\$XIO
        J       *return
        .section DBANK
return: .word   0
text:   .chars  "$2"
request: .request TYPE_LINE, 0
        .access 1, text
        .word   0
END
}
# main LINE...
main() {
    printf '%s\n' 'PROGRAM MAIN, EXEC_COMPLEX' "TABLE \$ERROR, , 8" ".extern \$END" "$@" "J \$END" |
        assemble main
}
# types TEXT ARGUMENT...
types() {
    expect_status 0 lw-ld main.roc "${@:2}" -o out -Map map
    expect_output "$1" lw-run out --max-steps 1000
}
typist FIRST ONE
typist SECOND TWO
typist THIRD THREE
ar rcS all.a FIRST.roc SECOND.roc THIRD.roc

# ---- Archives ----
main 'XREF FIRST' '.extern SECO2' 'LMJ X11,FIRST' 'LMJ X11,SECO2'
types $'ONE\nTWO' all.a
expect_lacks map THIRD
for option in '-u THIRD' '-u THIR2' --whole-archive; do
    read -ra words <<<"$option"
    types $'ONE\nTWO' "${words[@]}" all.a
    expect_contains map THIRD
done
lw-ld --make-library all.a -o library
refused "undefined symbol 'SECO2'" main.roc library
expect_status 0 lw-ld main.roc library --warn-unresolved-symbols -o out
expect_contains stderr "warning: undefined symbol 'SECO2'"
expect_status 0 lw-ld main.roc library --unresolved-symbols=ignore-all -o out
expect_equals stderr ''

# ---- Names ----
main 'XREF FIRST' 'LMJ X11,FIRST'
for value in SECOND SECOND+1 'SECOND+3/2'; do types TWO library --defsym "FIRST=$value"; done
expect_lacks map 'library(FIRST)'
types '' --defsym FIRST=0o320
echo 'FIRST = THIRD;' >names.ld
types THREE library names.ld
types TWO library --wrap=FIRST --defsym __wrap_FIRST=SECOND

typist FIRSTS OTHER
main 'XREF FIRSTS, FIRST' '.extern FIRS2' 'LMJ X11,FIRS2' 'LMJ X11,FIRST'
refused "'FIRS2' is defined twice" main.roc FIRSTS.roc library
types $'OTHER\nONE' FIRSTS.roc library --allow-multiple-definition

# ---- Dead code, and the entry ----
main 'XREF FIRST, THIRD, SECOND' 'LMJ X11,SECOND'
types TWO library --gc-sections -u THIRD
expect_matches map '^ +[0-7]+ +[0-7]+ +THIRD$'
expect_status 0 lw-ld main.roc library --gc-sections --print-gc-sections --print-memory-usage -o out
expect_contains stderr "removing unused section 'IBANK' in library(FIRST)"
expect_contains stdout 'IBANK 00256/00015'
expect_matches stdout '^ +core: +69 cells +65536 cells'
expect_output TWO lw-run out
lw-ld main.roc library -e THIRD -o out -Map map.json
expect_output 261 jq .entry map.json

# A Job Request can start a DIRECT program.
printf '%s\n' 'PROGRAM HALT, DIRECT_SIMPLE' 'go: HJ go' | assemble halt
cards R,PTY,HALT.
expect_status 0 lw-ld halt.roc --control cards -o out
expect_contains stdout 'PROGRAM LOADED'

# ---- Scripts ----
own=--oformat=univac1107
types TWO library -Ttext=0x400 -Tdata=0x9000 $own
expect_matches map '^ +2000 .* IBANK$'
expect_matches map '^ +110000 .* DBANK$'
types TWO library --section-start=DBANK=0x9000 $own
expect_matches map '^ +400 .* IBANK$'
echo 'SECTIONS { all 0o100000 : { *(DBANK) *(IBANK) } }' >one.ld
types TWO library -T one.ld $own
echo 'SECTIONS { all 0o300 : { *(DBANK) *(IBANK) } }' >low.ld
refused "the script puts 'all' over the link to \$ERROR" main.roc library -T low.ld $own

# The example reads its segments from the drum, wherever the script has put their banks.
example=$LW_SOURCE/examples/univac1107
for source in "$example"/tables.s "$example"/library/*.s; do
    as1107 "$source" -o "$(basename "$source" .s).roc"
done
link=(lw-ld tables.roc {deciml,print,square,cube,root}.roc --control "$example/tables.job")
"${link[@]}" -o usual
echo 'SECTIONS { data 0o1000 : { *(DBANK) } code 0o120000 : { *(IBANK) } }' >apart.ld
"${link[@]}" -T apart.ld -o out -Map map
expect_matches map '^ +1200[0-7]+ .* IBANK\.2$'
expect_output "$(lw-run usual)" lw-run out
echo 'X = CUBE;' >>apart.ld
expect_error "'CUBE' lies in a section" "${link[@]}" -T apart.ld -o out
"${link[@]}" --gc-sections -o out
expect_output "$(lw-run usual)" lw-run out

# In a memory file the script places the segments too.
printf '%s\n' 'PROGRAM MAIN, DIRECT_SIMPLE' 'J later' 'SEGMENT ONE' 'later: J later' | assemble main
echo 'SECTIONS { all 0o1000 : { *(IBANK) . += 1; *(IBANK.1) } }' >far.ld
expect_status 0 lw-ld main.roc -T far.ld -o out
expect_contains stderr 'addresses in IBANK.1 hold only if it starts 1 words after IBANK does'
