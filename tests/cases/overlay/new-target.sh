# A description alone gives a new machine planned overlays, under the default loader.
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
build_linker "$LW_DATA/tiny.lwd"

for seed in 1 2 3; do
    python3 "$LW_DATA/tiny.py" make $seed >program.obj
    link=(./tiny-ld program.obj --oformat=memh)
    "${link[@]}" -o flat
    least=$(smallest_budget "${link[@]}" --overlay-budget=1)
    "${link[@]}" --overlay-budget="$least" --save-overlay-plan=plan -o program
    (($(grep -c '^overlay' plan) > 5)) || fail 'there are hardly any overlays' "$(<plan)"
    python3 "$LW_DATA/tiny.py" run flat >flat.out
    expect_output "$(<flat.out)" python3 "$LW_DATA/tiny.py" run program
done

sed '/^template overlay_entry/,/^}/d' "$LW_DATA/tiny.lwd" >lacking.lwd
build_linker lacking.lwd
expect_error "its template 'overlay_entry' is missing" ./lacking-ld program.obj --overlay-budget=100
