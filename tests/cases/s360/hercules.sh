# Random instruction sequences leave the same registers, storage and PSW as on Hercules.
# SEEDS='1 2 3' tries others.
# time limit: 180
need hercules s390x-linux-gnu-as
# shellcheck source=tests/s360/peers.sh
source "$LW_SOURCE/tests/s360/peers.sh"

# Hercules is stopped by the clock, so on a busy host it may need another, longer try. It has
# finished once the last sequence's PSW is marked.
run_all_sequences() {
    local seconds
    for seconds in 1 8 40; do
        run_hercules "$seconds" 1000 7fffff monitor.bin 0 before.bin 1000
        (($(od -An -tu1 -j $((0x7ffa60 - 0x1000)) -N 1 out.bin) == 0)) || return 0
    done
    fail "Hercules did not finish the sequences"
}

gnu_assemble "$LW_DATA/monitor.s" monitor.bin
for seed in ${SEEDS:-1964}; do
    "$LW_BUILD/tests/s360/sequences" "$seed" >before.bin
    run_all_sequences
    expect_status 0 "$LW_BUILD/tests/s360/replay" before.bin out.bin
    expect_matches stdout '^0 blocks differ$'
    # Each of the 15 program checks ended some sequence, and so did SVC.
    grep -c '^[1-9][0-9]* ended in' stdout >endings
    expect_equals endings 16
done

# The comparison does notice a difference.
expect_status 1 "$LW_BUILD/tests/s360/replay" before.bin before.bin
