# `linker NAME [DECLARATIONS]` builds the linker that the other functions use: from data/NAME.lwd, or
# else from words.lwd and the declarations.
linker() {
    local description=$LW_DATA/$1.lwd
    if (($# > 1)); then
        description=$1.lwd
        printf '%s\n' 'language 1' 'import "words.lwd"' "$2" >"$description"
    fi
    build_linker "$description" -I "$LW_DATA"
    ld=./$1-ld
}

# `object NAME LINE...` writes NAME.o, and `shelf FILE NAME...` makes a library of such objects.
object() {
    printf '%s\n' "module $1" "${@:2}" >"$1.o"
}

shelf() {
    local name
    echo shelf >"$1"
    for name in "${@:2}"; do cat "$name.o" >>"$1"; done
}

# `links HEX ARGUMENT...` expects those bytes and no message.
links() {
    expect_status 0 "$ld" -o out "${@:2}"
    expect_equals stderr ''
    expect_bytes out <<<"$1"
}

# `refuses ARGUMENT...` expects the message that is on standard input, without the linker's name.
refuses() {
    expect_status 1 "$ld" -o refused "$@" </dev/null
    sed "s/^${ld#./}: //" stderr >message
    expect_equals message
    expect_absent refused
}
