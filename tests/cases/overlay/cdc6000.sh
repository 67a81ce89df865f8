# Planned LINKEDIT decks: the example, a program without cards, and what must stay in the root.
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
example=$LW_SOURCE/examples/cdc6000

for deck in main finish model solve loads static springs stretch table show sum8 report; do
    lw-as -t cdc6000 "$example/$deck.s" -o deck.o
    cat deck.o
done >LGO
edit=(lw-ld -t cdc6000 --control "$example/springs.lke" -Map map)
"${edit[@]}" -o drawn
drawn_field=$(field_of map)
lw-run --profile profile drawn >expected
expect_matches profile '^ +8 STRETCH +1$'
expect_matches profile '^ +10 PRINT\$ +3$'

# The hand-drawn tree's memory, and then the least that will do, which is less.
least=$(smallest_budget "${edit[@]}" --overlay-budget=1)
expect_contains stderr 'link 1 sets it' STATIC SPRINGS TABLE SHOW
((least < drawn_field)) || fail "the planner needs $least words, and the tree only $drawn_field"
for budget in "$drawn_field" "$least"; do
    "${edit[@]}" --overlay-budget="$budget" --overlay-profile=profile --save-overlay-plan=deck -o planned
    expect_output "$(<expected)" lw-run planned
    (($(field_of map) <= budget)) || fail "the field is $(field_of map), and the budget $budget"
    echo "in $budget words: $(words_loaded planned) loaded, and $(words_loaded drawn) by the drawn tree"
    (($(words_loaded planned) <= $(words_loaded drawn))) || fail 'the plan loads more than the drawn tree'
    for option in --control --overlay-plan; do
        lw-ld -t cdc6000 --fatal-warnings $option deck -Map map -o again
        expect_same again planned
    done
done
expect_contains deck '  OVERLAY ' 'SOLVE     4 words: the link starts in it' 'a common block keeps its values'

# An unsafe deck is refused with the call.
sed '/OVERLAY\|INSERT\|REGION/d; s/  ENTRY SOLVE/OVERLAY A\nINSERT SPRINGS\nOVERLAY A\nINSERT SHOW\n&/' deck >unsafe
expect_error "the call of 'TABLE' loads SHOW (segment 3) over its caller SPRINGS" \
    lw-ld -t cdc6000 --overlay-plan=unsafe -Map map
expect_error '/DELTA/ must be in the root' lw-ld -t cdc6000 --overlay-plan="$example/springs.lke" -Map map
expect_error 'but the budget is 1200' lw-ld -t cdc6000 --overlay-plan=deck --overlay-budget=1200 -Map map
expect_error 'but the budget is 1024' lw-ld -t cdc6000 --overlay-plan=deck --overlay-budget=1K -Map map
"${edit[@]}" --overlay-budget=2m --save-overlay-plan=roomy -o roomy.out >listing
expect_contains roomy 'a budget of 2097152 '
expect_error 'without INFILE' lw-ld -t cdc6000 --control "$example/update.lke" --overlay-budget=9999
expect_error "no subprogram or entry point is called 'absent'" "${edit[@]}" --overlay-budget=9999 --overlay-pin=absent

# subprogram NAME LINE...: a deck with 40 words of padding, longer than PARAM(6) if it is HUGE.
objects=()
subprogram() {
    printf '%s\n' '.include "calls.inc"' "subprogram $1" "${@:2}" "EQ $1" 'OWN: .word 0' \
        ".rept $([[ $1 == HUGE ]] && echo 5100 || echo 40)" '.word 1' .endr >"$1.s"
    lw-as -t cdc6000 -I "$example" "$1.s" -o "$1.o"
    objects+=("$1.o")
}
subprogram COUNTS 'SA1 OWN' 'SX6 X1+1' 'SA6 OWN' 'SA6 TOTAL'
subprogram STEPS 'SA1 OWN' 'SX6 X1+1' 'SA6 A1' 'SA6 TOTAL'
subprogram BUMP 'SA2 X1' 'SX6 X2+1' 'SA6 X1' 'SA6 TOTAL'
subprogram LENDS 'call BUMP, OWN'
subprogram SKIPS 'SA1 TOTAL' 'ZR X1,1f' 'SX6 5' 'SA6 OWN' '1: SA1 OWN'
subprogram SCRATCH 'SX6 7' 'SA6 OWN' 'call BUMP, OWN'
subprogram PASSED 'call UNDER'
subprogram UNDER 'SX6 9' 'SA6 TOTAL'
subprogram PASSES '.extern PASSED' 'SX1 PASSED'
subprogram HUGE 'SX6 4' 'SA6 TOTAL'
subprogram OTHER 'SX6 3' 'SA6 TOTAL'
{
    printf '%s\n' '.include "calls.inc"' '.module MAIN' '.global MAIN' 'MAIN:' '.rept 2'
    printf 'call %s\ncall PRINTI, EMPTY, TOTAL\n' COUNTS STEPS LENDS SKIPS SCRATCH PASSES HUGE OTHER
    printf '%s\n' .endr 'call EXIT' 'EMPTY: .word 0' '.end MAIN'
} >main.s
lw-as -t cdc6000 -I "$example" main.s
link=(lw-ld -t cdc6000 main.o "${objects[@]}")
"${link[@]}" -o flat
least=$(smallest_budget "${link[@]}" --overlay-budget=1)
"${link[@]}" --overlay-budget="$least" --save-overlay-plan=deck -o planned
expect_output "$(lw-run flat)" lw-run planned
for name in COUNTS STEPS SKIPS; do
    expect_matches deck "\* $name .*: it may keep a value from one call to the next"
done
expect_matches deck '\* LENDS .*: it passes a word of its own'
expect_matches deck '\* UNDER .*: called by PASSED \(an address in it is taken by PASSES\)'
expect_matches deck '\* SYSTEM\$ .*: it reads a register that the segment loader changes'
expect_contains deck 'INSERT SCRATCH' 'INSERT BUMP' 'INSERT HUGE' 'PARAM(6)=5104'
lw-ld -t cdc6000 --overlay-plan=deck -Map map -o again
expect_same again planned
sed -i 's/INSERT OTHER/INSERT COUNTS/' deck
expect_error 'COUNTS must be in the root: it may keep' lw-ld -t cdc6000 --overlay-plan=deck -Map map

expect_status 2 lw-run --profile planned planned
expect_contains stderr 'would be overwritten'
