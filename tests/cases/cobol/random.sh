# Seeded random MOVE, editing and arithmetic statements print what GnuCOBOL prints. SEEDS chooses
# other programs.
need cobc python3

# GnuCOBOL keeps the minus sign of a value that was cut to zero.
without_minus_zero() {
    sed -E 's/\[-([0.]+)\]/[+\1]/g; s/\[([0.]+)-\]/[\1+]/g'
}

for seed in ${SEEDS:-1 2}; do
    for kind in move edit arithmetic; do
        python3 "$LW_DATA/random_program.py" $kind "$seed" 600 >$kind.cob
        expect_status 0 cobc -x -O0 $kind.cob -o peer
        ./peer | without_minus_zero >expected
        expect_matches expected '^599 \['
        expect_status 0 lw-cobol $kind.cob
        expect_status 0 lw-run $kind.cards
        expect_equals stdout <expected
    done
done
