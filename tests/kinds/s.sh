# NAME.s: assembly that gives just the errors marked in it, or else the cells and object marked.
target=$(sed -n '1s/^; target: *//p' "$LW_CASE")
[[ $target ]] || fail "the first line must be '; target: NAME'"
assembler=(lw-as -t "$target")
if [[ -f $LW_DATA/$target.lwd ]]; then
    build_tool as "$LW_DATA/$target.lwd"
    assembler=("./$target-as")
fi

if has_marked_errors "$LW_CASE"; then
    expect_marked_errors "$LW_CASE" "${assembler[@]}" "$LW_CASE" -o object
    expect_absent object
    exit
fi
grep -Eq ';[=>] ' "$LW_CASE" || fail "the case marks nothing to check"
expect_status 0 "${assembler[@]}" "$LW_CASE" -o object -l listing
expect_equals stderr ""

# A row of the listing has six columns for the line's number, an address, and then the cells.
awk '/^Symbols$/ { exit }
     { number = substr($0, 1, 6) }
     number ~ /[0-9]/ { line = number ~ /\+/ ? 0 : number + 0 }
     line && match(substr($0, 8), /^[0-9a-f]+  [0-9a-f:]+( [0-9a-f:]+)*/) {
         row = substr($0, 8, RLENGTH)
         print line, substr(row, index(row, "  ") + 2)
     }' listing >rows
awk 'FILENAME == "rows" { line = $1; $1 = ""; cells[line] = cells[line] $0; next }
     sub(/.*;= /, " ") && $0 != cells[FNR] { print "line " FNR ": expected" $0 ", got" cells[FNR] }' \
    rows "$LW_CASE" >differences
[[ ! -s differences ]] || fail "the cells are not those marked" "$(cat differences)"

if grep -q '^;> ' "$LW_CASE"; then
    sed -n 's/^;> //p' "$LW_CASE" | expect_equals object
fi
