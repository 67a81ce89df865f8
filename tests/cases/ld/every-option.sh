# Every option of lw-ld is tried on every target, and does what the manual's table says.
# time limit: 200
need python3 ar
mapfile -t targets < <(lw-ld --list-targets | cut -d' ' -f1 | LC_ALL=C sort)
for target in "${targets[@]}"; do
    mkdir "$target"
    (cd "$target" && python3 -B "$LW_DATA/every_option.py" "$target" 2>log) >"$target.column"
    expect_lacks "$target.column" FAILED
done

# Each row of the linker's own list has its first spelling among those tried.
sed -n 's/^    {LD_[A-Z_]*,\? *//; T; /^$/N; s/^\s*"\([^",]*\).*/\1/p' "$LW_SOURCE/runtime/tools/ld_options.c" | sort -u >listed
cut -f1 "${targets[0]}.column" | sort -u >tried
expect_same listed tried

# Options that behave alike on all targets share a row.
columns=()
for target in "${targets[@]}"; do
    cut -f2 "$target.column" >"$target.verdicts"
    columns+=("$target.verdicts")
done
paste -d'|' "${columns[@]}" | paste <(cut -f1 "${targets[0]}.column") - | awk -F'\t' '
    !($2 in options) { order[++rows] = $2 }
    { options[$2] = options[$2] " `" $1 "`" }
    END { for (i = 1; i <= rows; i++) { row = order[i]; gsub(/\|/, " | ", row); print "|" options[order[i]] " | " row " |" } }
' >table
sed -n '/^## Which options work where/,/^## [^W]/p' "$LW_SOURCE/docs/lw-ld.md" | grep '^| ' >manual
expect_equals manual <<END
| Options$(printf ' | %s' "${targets[@]}") |
$(cat table)
END
