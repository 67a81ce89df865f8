# A description's name and a name inside it may add up to one that C's headers have, as `size` and
# MAX do. Every such name in this host's headers is tried.
printf 'language 1\nmachine { cell = 8 }\n' >empty.lwd
lw-gen empty.lwd --source .
"${LW_CC[@]}" "${LW_CFLAGS[@]}" -I"$LW_SOURCE/runtime" -E -dD -P empty.c |
    grep -oE '\b[A-Za-z][A-Za-z0-9]*_[A-Za-z]\w*' | sort -u >seen
# What the runtime declares starts with lw_, or is a member or a parameter.
cat "$LW_SOURCE"/runtime/{base,media,object}/*.h empty.[ch] | grep -oE '\b[a-z]\w*' |
    grep -vE '_t$|^(atomic|va|jmp)_' | sort -u >own
comm -23 seen own | grep -viE '^(lw|empty)_' >names
expect_contains names SIZE_MAX uint64_t va_list

mkdir all
while IFS=_ read -r prefix rest; do
    # Each name goes in a description of its own prefix, whose C is compiled with all the others.
    stem=${prefix,,}
    [[ -f all/$stem.lwd ]] || cp empty.lwd "all/$stem.lwd"
    if [[ $prefix == "$stem" ]]; then
        echo "export function $rest() = 1"
    else
        echo "const $rest = 1"
    fi >>"all/$stem.lwd"
done <names
for description in all/*.lwd; do
    expect_status 0 lw-gen "$description" --source all
done
for source in all/*.c; do
    "${LW_CC[@]}" "${LW_CFLAGS[@]}" -Werror -I"$LW_SOURCE/runtime" -fsyntax-only "$source"
done
