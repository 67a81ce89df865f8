# lw-as beside GNU as, on one System/360 source that both read.
# shellcheck disable=SC2154 # measure sets cpu and memory
need s390x-linux-gnu-as

write_source() {
    awk -v count="$1" 'BEGIN {
        for (i = 0; i < count; i++) {
            r = i % 14 + 1
            printf "L%d:\tl %d,%d(%d,12)\n", i, r, i % 1024 * 4, r
            printf "\tar %d,%d\n\tmvc %d(8,13),16(%d)\n\tstm 14,12,12(13)\n", r, 15 - r, i % 4096, r
            printf "\tla %d,L%d-L%d(0,0)\n\tbcr 8,14\n", r, i + 1, i
        }
        printf "L%d:\n", count
    }' >"$2"
}

write_source 5000 small.s
write_source 50000 large.s
measure small lw-as -t dos-yes small.s -o small.obj
measure lw-as lw-as -t dos-yes large.s -o large.obj
measure gas s390x-linux-gnu-as -m31 large.s -o large.o
(($(stat -c %s large.obj) > 50000 * 22)) || fail "the deck is too short for its instructions"
ratio "CPU time, lw-as / GNU as" "${cpu[lw-as]}" "${cpu[gas]}"
ratio "memory, lw-as / GNU as" "${memory[lw-as]}" "${memory[gas]}"
ratio "CPU time for ten times the source" "${cpu[lw-as]}" "${cpu[small]}" 15
