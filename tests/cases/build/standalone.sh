# From an installation, each shipped description gives a tree that builds with only a C compiler,
# and whose three tools do what lw-as, lw-ld and lw-dump do.
# time limit: 900
need make ar readelf
make -s -C "$LW_BUILD" install DESTDIR="$PWD/stage" >/dev/null
bin=$(find "$PWD/stage" -name lw-gen -type f -printf %h)

build_tree() {
    make -s -C "$1" -j "$(nproc)" CC="${LW_CC[*]}" CFLAGS='-O0 -Wall -Wextra -Werror' "${@:2}"
}

# The runtime is the same in every tree, so the first tree's objects serve for the others.
reuse_objects() {
    (cd "$1" && find runtime -name '*.o' ! -path 'runtime/loaders/*' -exec cp --parents {} "../$2" \;)
}

first=
for description in "$bin"/../share/linkwright/descriptions/*.lwd; do
    target=$(basename "$description" .lwd)
    lw-ld --list-targets | grep "^$target " >/dev/null || continue
    "$bin/lw-gen" "$description" -o "$target"
    [[ -z $first ]] || reuse_objects "$first" "$target"
    first=${first:-$target}
    build_tree "$target"
    tool=$target/$target
    source=$LW_DATA/$target.s
    [[ -f $source ]] || source=$LW_DATA/any.s
    cp "$source" main.s

    lw-as -t "$target" main.s -o shared.o
    "$tool-as" main.s -o "$target.o"
    expect_same shared.o "$target.o"

    options=()
    [[ $target != elf-* ]] || options=(-e MAIN)
    lw-ld -t "$target" "${options[@]}" "$target.o" -o shared.out
    "$tool-ld" "${options[@]}" "$target.o" -o own.out
    expect_same shared.out own.out

    lw-dump -t "$target" -a -d "$target.o" >shared.txt
    expect_status 0 "$tool-dump" -a -d "$target.o"
    expect_same shared.txt stdout
    expect_contains stdout MAIN

    expect_error 'built without libxml2' "$tool-dump" --xml "$target.o"
    readelf -d "$tool"-{as,ld,dump} | sed -n 's/.*NEEDED.*\[\(.*\)\]/\1/p' >needed
    expect_status 1 grep -v -E '^lib(c|pthread)\.so' needed
done
[[ -n $first ]] || fail 'no description was tried'

if ((${#LW_XML_LIBS[@]})); then
    rm "$first"/runtime/{report/xml_*,tools/dump_xml}.o
    build_tree "$first" LIBXML2=yes "$first-dump"
    "$first/$first-dump" --xml "$first.o" -o own.xml
    "$first/$first-dump" --from-xml own.xml -o rebuilt.o
    expect_same "$first.o" rebuilt.o
fi
