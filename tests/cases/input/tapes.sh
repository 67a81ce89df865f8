# Every kind of tape is read with or without pad bytes, labels and end marks.
# shellcheck source=tests/cases/input/data/common.sh
source "$LW_DATA/common.sh"
need python3

# `same_on_every_reel TAPE COMMAND...`, as same_in_every_form. Counts the blocks that have a pad.
padded=0
same_on_every_reel() {
    local tape=$1 reel
    shift
    rm -rf reels
    padded=$((padded + $(python3 "$LW_DATA/reels.py" "$tape" reels)))
    "$@" "$tape" >wanted
    [[ -s wanted ]] || fail "nothing comes of $tape"
    for reel in reels/*; do
        expect_status 0 "$@" "$reel"
        cmp -s stdout wanted || fail "$reel, from $tape, gives another result"
    done
}

run_example univac1107
load() { lw-ld --control "$examples/univac1107/first.cards" -o program "$@" && cat program; }
same_on_every_reel series.roc load library.tap
same_on_every_reel library.tap load series.roc
same_on_every_reel first.aoc lw-run

run_example neac2200
lw-as -t neac2200 -I "$examples/neac2200" "$examples/neac2200/main.s" --medium=tap7 -o main.tap
link() { lw-ld "${@: -1}" {show,step,report}.mti --library-tape=library.mti --chain=B:REPORT "${@:1:$#-1}"; }
same_on_every_reel main.tap link -o -
link --medium=tap7 -o program.tap main.tap
same_on_every_reel program.tap lw-run

run_example cdc6000
sed 's/CHAIN(.)/CHAIN(S)/' "$examples/cdc6000/springs.lke" >sequential.lke
for medium in tap_i tap9 tap7; do
    lw-as -t cdc6000 "$examples/cdc6000/main.s" --medium=$medium -o main.tap
    same_on_every_reel main.tap contents_of
    lw-ld -t cdc6000 --control sequential.lke --medium=$medium -Map listing -o program.tap
    same_on_every_reel program.tap lw-run
done

run_example mobidic-assembly
same_on_every_reel systems.tap lw-run --program PRIMES --word-switches 30

((padded > 0)) || fail "no block had a pad byte to lose"
