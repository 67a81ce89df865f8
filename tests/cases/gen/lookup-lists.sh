# Each lookups.txt lists just what the C beside it looks for, and the shipped targets agree with them.
scratch=$PWD
cd "$LW_SOURCE/runtime" || exit
shipped=$(find ../descriptions -name '*.lwd' -exec cat {} +)
declared=$(grep -oE '\b(export const|export function|template|^file) \w+' <<<"$shipped" | sed 's/.* //')

# Prints "KIND NAME" for each line of the lists.
listed() {
    sed -E '/^(#|$)/d; s/^needed //; s/\(.*//' "$@"
}

# Prints "KIND NAME" for each name that is given straight to a function that looks it up.
looked_up() {
    cat "$@" | tr -s ' \n' ' ' |
        grep -oE 'lw_(target_(text|constant|compute|export|template|file_kind)|module_property)\([^()"]*"[^"]*"' |
        sed -E 's/^lw_[a-z]*_([a-z]*)[^"]*"(.*)"/\1 \2/; s/^(constant|compute)/number/; s/^export/(number|text)/' || true
}

# check LIST SOURCE...
check() {
    local list=$1 known name line
    shift
    known=$(listed tools/lookups.txt "$list")
    while read -r line; do
        grep -qxE "$line" <<<"$known" || fail "runtime/$list lacks: $line"
    done < <(looked_up "$@")
    # A name may reach those functions by way of others.
    while read -r name; do
        grep -qxE "\w+ $name" <<<"$known" || fail "runtime/$list lacks $name"
    done < <(grep -ohE '"\w+_\w+"' "$@" | tr -d '"' | sort -u | grep -xF "$declared")
    while read -r _ name; do
        grep -qF "\"$name\"" "$@" || fail "runtime/$list has $name, which nothing looks for"
    done < <(listed "$list")
}

mapfile -t shared < <(find . -name '*.[ch]' \( ! -path './loaders/*/*' -o -path './loaders/default/*' \))
check tools/lookups.txt "${shared[@]}"
for loader in loaders/*/; do
    [[ $loader == */default/ ]] || check "${loader}lookups.txt" "$loader"*.[ch]
done

cd "$scratch" || exit
sed -n 's|^nodist.* += generated/\(.*\)\.c|\1|p' "$LW_SOURCE/descriptions/local.am" >targets
expect_contains targets o65
while read -r target; do
    expect_status 0 lw-gen --check "$LW_SOURCE/descriptions/$target.lwd"
    expect_lacks stderr warning
done <targets
