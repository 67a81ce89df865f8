# Every target has a map in every form, and can print one on standard output with nothing else.
# shellcheck source=tests/cases/maps/data/common.sh
source "$LW_DATA/common.sh"

for target in $(lw-ld --list-targets | cut -d ' ' -f 1); do
    source=$LW_SOURCE/tests/cases/build/data/$target.s
    [[ -f $source ]] || source=$LW_SOURCE/tests/cases/build/data/any.s
    lw-as -t "$target" "$source" -o main.o
    link=(lw-ld -t "$target" main.o)
    [[ $target != elf-* && $target != o65 ]] || link+=(-e MAIN)
    all_maps "$target" "${link[@]}"
    expect_output "$(cat "$target.json")" "${link[@]}" -M --map-format=json
    python3 - "$target" <<'END'
import sys
from maps import *
map_ = load(sys.argv[1])
expect(map_["target"], sys.argv[1])
(part,) = [part for part in parts(map_) if "MAIN" in [symbol["name"] for symbol in part["symbols"]]]
assert part["file"].startswith("main.o") and part["size"] > 0
expect(part["address"], map_["entry"])
assert any(0 <= part["address"] - region["origin"] < region["length"] and region["used"] >= part["size"]
           for region in map_["regions"])
END
done

# The schema can refuse a map.
sed 's/ load_address="[0-9]*"//' elf-x86-64.xml >wrong.xml
expect_status 3 xmllint --noout --relaxng "$LW_SOURCE/runtime/report/map.rng" wrong.xml
