# The options that every target has, by what the programs then print.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3 ar jq

# printer FILE SECTION NAME [LINE...]: prints the four characters at NAME, and then does the lines.
printer() {
    assemble "$1" <<END
        .extern $3
        .section $2
start:  BALR    12,0
        .using  *,12
        L       2,text
        MVC     line(4),0(2)
        L       1,block
        SVC     0
        SVC     7
$(printf '        %s\n' "${@:4}")
        EOJ
        .balign 4
text:   .word   $3
block:  .word   ccb
ccb:    CCB     SYSLST,ccw
        .balign 8
ccw:    CCW     9,line,0x20,4
line:   .space  4
        .end    start
END
}
# text FILE SECTION LABEL CHARACTERS
text() { csect "$1" "$2" 8 ".global $3" "$3: .chars \"$4\""; }
# prints TEXT ARGUMENT...
prints() {
    lw-ld -t dos-yes "${@:2}" -o out -Map map
    expect_output "$1" lw-run out
}
printer main.obj MAIN W
text word.obj WORDS W ONE.TWO.
text spare.obj SPARE __wrap_W WRAP
text rival.obj RIVAL W LATE

# ---- Archives ----
echo ' INCLUDE WORD' >book
head -c 100 rival.obj >damaged.obj
ar rcS words.a book damaged.obj spare.obj word.obj
prints ONE. main.obj words.a
expect_contains map 'AUTOLINK   W'
expect_lacks map SPARE
for name in spare __wrap_W; do
    prints ONE. main.obj words.a -u $name
    expect_matches map 'CSECT +SPARE'
done
ar rcS whole.a spare.obj word.obj
prints ONE. main.obj --whole-archive whole.a
expect_matches map 'CSECT +SPARE'
ar rcS all.a word.obj main.obj
prints ONE. all.a -e MAIN
refuse "undefined symbol 'W'" ' ACTION NOAUTO' main.obj words.a

# Each phase gets its own copy, unless some phase has the name already.
printf ' PHASE %s,*\n INCLUDE\n' ONE TWO | edit main.obj main.obj words.a
expect_output 2 grep -c 'CSECT *WORDS' map
printf ' PHASE %s,*\n INCLUDE\n' ONE TWO | edit main.obj word.obj words.a
expect_output 1 grep -c 'CSECT *WORDS' map

# ---- Names ----
prints WRAP main.obj word.obj spare.obj --wrap=W
prints WRAP main.obj word.obj --wrap=W --defsym __wrap_W=MINE spare.obj --defsym MINE=SPARE
printer third.obj THIRD REAL
prints ONE. third.obj word.obj spare.obj --wrap=W --defsym REAL=__real_W
text other.obj OTHER O ONE.TWO.
for action in MAP,NOMAP RL; do
    prints TWO. main.obj other.obj --defsym W=O+4 --action=$action
    prints TWO. main.obj other.obj --defsym 'W=O+2*2' --action=$action
    echo 'W = OTHER + 4;' >names.ld
    prints TWO. main.obj other.obj names.ld --action=$action
done
# A number does not move with an RL phase.
csect number.obj NUMBER 8 '.extern N' 'here: .word N, here'
for value in 0x1234 'O-NUMBER+0x122c'; do
    edit number.obj other.obj --defsym "N=$value" <<<' ACTION RL'
    lw-run out --load-only --core core
    expect_output '00001234 00006000' in_core 0x6000 8
done
# A deck keeps its own section, though another has the name.
prints ONE. main.obj word.obj --defsym MAIN=0

expect_error "'W' is defined twice" lw-ld main.obj word.obj rival.obj
prints LATE main.obj rival.obj word.obj --allow-multiple-definition
expect_status 0 lw-ld number.obj --unresolved-symbols=ignore-all -o out
expect_equals stderr ''
expect_status 0 lw-ld number.obj --warn-unresolved-symbols -o out
expect_contains stderr "warning: undefined symbol 'N'"

csect small.obj SMALL 4 '.common POOL, 4' '.word POOL'
csect large.obj LARGE 4 '.common POOL, 16' '.word POOL'
expect_status 0 lw-ld small.obj large.obj --warn-common --print-memory-usage -o out
expect_output 1 grep -c "'POOL' is common here" <(lw-ld small.obj large.obj --warn-common 2>&1)
expect_matches <(lw-ld small.obj large.obj --print-memory-usage) '^ +BG: +28 B +232 KB'

# ---- Dead code ----
printer second.obj SECOND __wrap_W
prints WRAP main.obj second.obj word.obj spare.obj -e second
expect_status 0 lw-ld spare.obj small.obj main.obj word.obj --gc-sections --print-gc-sections -o out -Map map
expect_contains stderr "removing unused section 'SPARE' in spare.obj"
expect_lacks map SPARE POOL
expect_output ONE. lw-run out
prints ONE. main.obj word.obj spare.obj --gc-sections -u SPARE
expect_matches map 'CSECT +SPARE'
# A phase that nothing refers to keeps its first section, and one that an origin names stays too.
printf '%s\n' ' PHASE ONE,S' ' INCLUDE' ' INCLUDE' ' INCLUDE' ' PHASE TWO,SPARE' |
    edit other.obj word.obj spare.obj small.obj large.obj --gc-sections
expect_output $'ONE 006010 006010 16\nTWO 006018 006018 4' directory out

# ---- Scripts ----
prints ONE. main.obj word.obj -Ttext=0x7000 --oformat=dos-yes
expect_matches map 'CSECT +MAIN +007000'
prints ONE. main.obj word.obj --section-start=WORDS=0x7000 --oformat=dos-yes
expect_matches map 'CSECT +WORDS +007000'
echo 'SECTIONS { low 0x7000 : { *(WORDS) } high 0x7100 : { *(MAIN) LONG(0xC1C2C3C4) } }' >apart.ld
prints ONE. main.obj word.obj -T apart.ld --oformat=dos-yes
expect_matches <(directory out) '^PHASE\*\*\* 007000 007100 '
expect_matches <(stored out 'PHASE***') 'C1C2C3C4$'
lw-ld main.obj word.obj -T apart.ld --oformat=dos-yes --action=RL -o out
expect_output ONE. lw-run out --partition=F1
expect_error 'ACTION RL needs a library' lw-ld main.obj word.obj -T apart.ld --action=RL

# In a script's memory file, a common block draws the member that holds it.
csect data.obj POOL 4 '.word 0x12345678'
ar rcS data.a data.obj
echo 'SECTIONS { all 0x100 : { *(*) } }' >flat.ld
lw-ld small.obj data.a -T flat.ld -o out
expect_bytes out <<<'00000108 00000000 12345678'

# A root fetches an overlay, and the script says where both lie.
printer root.obj TOP W 'FETCH next' 'next: .chars "TWO     "'
printf ' PHASE %s\n INCLUDE\n INCLUDE\n' TOP,ROOT ONE,* TWO,ONE >job.lnk
cat >overlays.ld <<'EOF'
SECTIONS {
    root 0x8000 : { *(TOP WORDS) }
    OVERLAY 0x9000 : { one { *(MAIN OTHER) } two { *(SPARE SECOND) } }
}
EOF
decks=(root.obj word.obj main.obj other.obj second.obj spare.obj)
prints $'ONE.\nWRAP' --control job.lnk "${decks[@]}" -T overlays.ld
expect_matches map 'ONE +009000  009000'
expect_matches map 'TWO +009000  009000'
sed -i 's/SPARE //; s/MAIN/SPARE) *(MAIN/' overlays.ld
expect_error 'phase TWO cannot hold both' lw-ld --control job.lnk "${decks[@]}" -T overlays.ld

# ---- Other forms of output ----
lw-ld main.obj word.obj -o out -Map map.json
expect_output 'MAIN WORDS' jq -r '[.sections[].parts[].name] | join(" ")' map.json
for format in ihex srec memh; do
    lw-ld main.obj word.obj --oformat=$format -o out
    expect_matches <(tr -d '\n' <out | tr a-f A-F) D6D5C54B
done
