# From an installation, each shipped description gives a tree that builds with only a C compiler,
# and whose three tools do what lw-as, lw-ld and lw-dump do.
# time limit: 900
# shellcheck source=tests/cases/build/data/installed.sh
source "$LW_DATA/installed.sh"
need make ar readelf
install_to prefix

build_tree() {
    make -s -C "$1" -j "$(nproc)" CC="${LW_CC[*]}" CFLAGS='-O0 -Wall -Wextra -Werror' "${@:2}"
}

# The runtime is the same in every tree, so each of its objects is compiled only once.
copy_objects() {
    local folder
    for folder in "$1"/runtime/{*,loaders/*}/; do
        [[ ! -d $2/${folder#"$1"/} ]] || find "$folder" -maxdepth 1 -name '*.o' -exec cp -t "$2/${folder#"$1"/}" {} +
    done
}

built=()
for target in $(lw-ld --list-targets | cut -d ' ' -f 1); do
    lw-gen "$prefix/share/linkwright/descriptions/$target.lwd" -o "$target"
    for other in "${built[@]}"; do
        copy_objects "$other" "$target"
    done
    if ((${#built[@]})); then
        # The build has compiled this very C, perhaps with sanitizers.
        expect_same "$LW_BUILD/generated/$target.c" "$target/generated/$target.c"
        cp "$LW_BUILD/generated/$target.o" "$target/generated"
        build_tree "$target" LDFLAGS="${LW_CFLAGS[*]} ${LW_LDFLAGS[*]}"
    else
        build_tree "$target"
    fi
    built+=("$target")
    tool=$target/$target
    source=$LW_DATA/$target.s
    [[ -f $source ]] || source=$LW_DATA/any.s
    cp "$source" main.s

    lw-as -t "$target" main.s -o shared.o
    "$tool-as" main.s -o "$target.o"
    expect_same shared.o "$target.o"

    options=("$target.o" -o program --map-format=html)
    [[ $target != elf-* ]] || options+=(-e MAIN)
    lw-ld -t "$target" "${options[@]}" -Map shared.html
    mv program shared.out
    "$tool-ld" "${options[@]}" -Map own.html
    expect_same shared.out program
    expect_same shared.html own.html

    lw-dump -t "$target" -a -d "$target.o" >shared.txt
    expect_status 0 "$tool-dump" -a -d "$target.o"
    expect_same shared.txt stdout
    expect_contains stdout MAIN

    expect_error 'built without libxml2' "$tool-dump" --xml "$target.o"
done

first=${built[0]}
readelf -d "$first/$first"-{as,ld,dump} | sed -n 's/.*NEEDED.*\[\(.*\)\]/\1/p' >needed
expect_status 1 grep -v -E '^lib(c|pthread)\.so' needed

if ((${#LW_XML_LIBS[@]})); then
    rm "$first"/runtime/{report/xml_*,tools/dump_xml}.o
    build_tree "$first" LIBXML2=yes "$first-dump"
    "$first/$first-dump" --xml "$first.o" -o own.xml
    "$first/$first-dump" --from-xml own.xml -o rebuilt.o
    expect_same "$first.o" rebuilt.o
fi
