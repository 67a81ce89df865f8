# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
need_host x86_64
need as

# routine NAME SIZE CALLEE...
routine() {
    printf '%s\n' ".section .text.$1, \"ax\"" ".globl $1" "$1: .fill $2 - 1 - 5 * ($# - 2), 1, 0x90"
    (($# == 2)) || printf 'call %s\n' "${@:3}"
    echo ret
}
{
    routine _start 16 main
    routine main 64 read solve print
    routine read 3072
    routine solve 2048 step check
    routine step 2048
    routine check 1024
    routine print 3584
} | as -o program.o

for deck in main finish model solve loads static springs stretch table show sum8 report; do
    lw-as -t cdc6000 "$LW_SOURCE/examples/cdc6000/$deck.s" -o deck.o
    cat deck.o
done >LGO
example cdc6000 springs.lke
follow docs/overlays.md
