# Random programs print what their flat links do at any budget, no caller is evicted, and the smallest
# budget is near the lower bound. binutils and a script, which share nothing with the planner, judge.
# time limit: 180
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
need_x86_64
make_start

inspect() {
    python3 "$LW_DATA/inspect_elf.py" "$@"
}

styles=('-O2 -fpie' '-O2 -fno-pie' '-O1 -fpic -fno-plt' '-Os -fno-pie')
for seed in $(seq "${SEEDS:-8}"); do
    python3 "$LW_DATA/random_program.py" "$seed" $((24 + seed % 8 * 6)) >random.c
    read -ra style <<<"${styles[seed % 4]}"
    gcc "${style[@]}" -ffunction-sections -fdata-sections -c random.c
    link=(lw-ld start.o random.o)
    "${link[@]}" -o flat
    least=$(smallest_budget "${link[@]}" --overlay-budget=1)
    inspect tight flat "$least"
    expect_error "the smallest that can is $least " "${link[@]}" --overlay-budget=$((least - 1))
    for budget in "$least" $((least * 5 / 4)); do
        "${link[@]}" --overlay-budget="$budget" --save-overlay-plan=plan -o program
        expect_same_output
        inspect size program "$budget"
        inspect safe program flat
        "${link[@]}" --overlay-plan=plan --overlay-budget="$budget" --threads=1 -o again
        expect_same again program
    done
done

# The judge can tell: here every overlay is moved to the start of the area.
"${link[@]}" --overlay-budget="$least" -o program
area=$(readelf -SW program | sed -n 's/.* \.overlay\.area *NOBITS *\([0-9a-f]*\) .*/\1/p')
objcopy --change-section-address ".overlay.[0-9]*=0x$area" program spoilt 2>/dev/null
expect_error evicts inspect safe spoilt flat
