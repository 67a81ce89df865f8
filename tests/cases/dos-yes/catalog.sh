# Cataloguing adds, replaces, deletes and renames phases, and never loses one.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3

csect small.obj SMALL 8 'here: .word here'
csect large.obj LARGE 4000 '.space 3996' 'here: .word here'
catalog() {
    edit --catalog "$@"
}

catalog small.obj <<<' PHASE ONE,S'
catalog large.obj --action=RL <<<' PHASE TWO,S'
catalog small.obj --action=RL <<<' PHASE THREE,+16'
two=$(stored out TWO)
catalog large.obj <<<' PHASE ONE,S+8'
expect_output $'ONE 006008 006008 4000\nTWO 000000 000001 4008\nTHREE 000010 000011 16' directory out
catalog <<<$' DELETC ONE\n RENAMC TWO,ONE,THREE,LAST'
expect_output $'ONE 000000 000001 4008\nLAST 000010 000011 16' directory out
expect_output "$two" stored out ONE

cp out before
unchanged() {
    expect_error "$1" "${@:2}"
    expect_same out before
}
unchanged "job.lnk:2:9: error: the library has no phase LOST; did you mean 'LAST'?" \
    catalog <<<$' DELETC ONE\n DELETC LOST'
unchanged 'the library already has a phase LAST' catalog <<<' RENAMC ONE,LAST'
unchanged "'NONE' is undefined" catalog small.obj <<<$' PHASE ONE,S\n ENTRY NONE'

# The disk fills up, or the editor is killed, part of the way through.
limited() (
    ulimit -f 4
    "$@"
)
unchanged 'cannot write the file' limited catalog large.obj <<<' PHASE MORE,S'
cat >kill.c <<'EOF'
#include <signal.h>
int fsync(int descriptor) { return raise(SIGKILL) + descriptor; }
EOF
"${LW_CC[@]}" -shared -fPIC kill.c -o kill.so
expect_status 137 env LD_PRELOAD="$PWD/kill.so" ASAN_OPTIONS=verify_asan_link_order=0 \
    lw-ld --catalog large.obj -o out
expect_same out before

# Updates at the same time take turns.
for n in {1..12}; do
    lw-ld --catalog --control <(echo " PHASE P$n,S") large.obj -o out &
done
wait
expect_output 14 wc -l < <(directory out)

# The directory grows past its first block.
for n in {1..100}; do printf ' PHASE Q%d,+%d\n INCLUDE SMALL\n' "$n" $((n * 8)); done | catalog -L .
expect_output "$two" stored out ONE
expect_output '00000320 00000000' stored out Q100

# What is not a whole library is left alone.
echo notes >out
expect_error 'out: error: this is not a core image library' catalog small.obj </dev/null
expect_equals out notes
head -c 5000 before >out
expect_status 1 catalog small.obj </dev/null
expect_same out <(head -c 5000 before)
