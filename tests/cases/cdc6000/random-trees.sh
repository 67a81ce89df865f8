# Random trees and call graphs print what their flat links do, and what a model of them works out.
# time limit: 180
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

for seed in {1..12}; do
    python3 "$LW_DATA/programs.py" "$seed" 4 $((6 + 4 * seed)) 0
    for shape in tree flat; do
        lw-ld -t cdc6000 --fatal-warnings --control $shape.lke -Map $shape.map -o $shape
        lw-run --max-steps 10000000 $shape >printed
        expect_same printed expected
    done
    expect_contains tree.map '/ENTAB$/'
    expect_lacks flat.map '/ENTAB$/'
done
