# Random CDC programs print what a model of them works out, from decks planned for the least memory
# and for that of a random safe tree. The editor's own search for hazards, which is not the planner's,
# judges each deck.
# time limit: 180
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"

for seed in $(seq "${SEEDS:-5}"); do
    PYTHONPATH=$LW_DATA/../../cdc6000/data python3 "$LW_DATA/../../cdc6000/data/programs.py" \
        "$seed" 1 $((seed == 5 ? 200 : 12 + 6 * (seed % 5))) 100
    lw-ld -t cdc6000 --control tree.lke -Map map -o tree
    tree_field=$(field_of map)
    lw-run --profile profile tree >printed
    link=(lw-ld -t cdc6000 --control flat.lke -Map map --overlay-profile=profile)
    least=$(smallest_budget "${link[@]}" --overlay-budget=1)
    expect_error "the smallest that can is $least " "${link[@]}" --overlay-budget=$((least - 1))
    for budget in "$least" "$tree_field"; do
        "${link[@]}" --overlay-budget="$budget" --save-overlay-plan=deck -o planned
        (($(field_of map) <= budget)) || fail "the field is $(field_of map), and the budget $budget"
        expect_output "$(<expected)" lw-run planned
        lw-ld -t cdc6000 --fatal-warnings --control deck -Map map -o again
        expect_same again planned
    done
    echo "least $least; in $tree_field words, $(words_loaded planned) loaded against $(words_loaded tree)"
    (($(words_loaded planned) <= $(words_loaded tree))) || fail 'the plan loads more than the tree'
done
