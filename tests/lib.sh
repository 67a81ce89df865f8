# What every case can use; docs/testing.md lists it. A command that fails ends the case.
set -Eeuo pipefail
trap 'echo "${BASH_SOURCE[0]##*/}:$LINENO: status $? from: $BASH_COMMAND" >&2' ERR

# shellcheck source=/dev/null
source "$LW_BUILD/tests/config.sh"
LW_SHARED=$LW_SOURCE/../shared

# ---- Ending a case ----

# Names the line of the case that the failing call came from.
fail() {
    local frame=1
    while [[ ${BASH_SOURCE[frame]} == "${BASH_SOURCE[0]}" ]]; do
        frame=$((frame + 1))
    done
    printf '%s:%s: ' "${BASH_SOURCE[frame]##*/}" "${BASH_LINENO[frame - 1]}" >&2
    printf '%s\n' "$@" >&2
    echo '0 1 0' >"$LW_RESULT" # counts even from within a subshell
    exit 1
}

skip() {
    echo "$1" >&2
    [[ -f $LW_RESULT ]] || echo '0 0 1' >"$LW_RESULT"
    exit 0
}

# CI installs everything in packages.txt, so there a skip would hide a gap in that list.
lacking() {
    [[ ${CI:-} != true ]] || fail "needs $1: add its package to packages.txt"
    skip "needs $1"
}

need() {
    local tool
    for tool; do
        command -v "$tool" >/dev/null || lacking "$tool"
    done
}

# For a library or other file of a package: a path, or a name that the C compiler can find.
need_file() {
    local file
    for file; do
        [[ -e $file || -e $("${LW_CC[@]}" -print-file-name="$file") ]] || lacking "$file"
    done
}

need_shared() {
    [[ -e $LW_SHARED/${1:-} ]] || skip "needs ../shared/${1:-}"
}

need_host() {
    [[ $(uname -m) == "$1" ]] || skip "needs an $1 host"
}

# ---- Commands: each leaves what was printed in the files stdout and stderr ----

expect_status() {
    local wanted=$1 status=0
    shift
    "$@" >stdout 2>stderr || status=$?
    ((status == wanted)) ||
        fail "status $status, not $wanted, from: $*" "$(head -n 20 stdout stderr)"
}

expect_output() {
    expect_status 0 "${@:2}"
    expect_equals stdout "$1"
}

expect_error() {
    expect_status 1 "${@:2}"
    expect_contains stderr "$1"
}

# ---- Files ----

expect_equals() {
    if (($# == 1)); then
        diff -u --label expected --label "$1" - "$1"
    else
        printf %s "${2:+$2$'\n'}" | diff -u --label expected --label "$1" - "$1"
    fi >&2 || fail "$1 is not as expected"
}

expect_contains() {
    local text contents
    contents=$(tr -d '\0' <"$1") || fail "cannot read $1"
    for text in "${@:2}"; do
        [[ $contents == *"$text"* ]] || fail "$1 lacks '$text'; it starts:" "$(head -n 30 "$1")"
    done
}

expect_lacks() {
    local text contents
    contents=$(tr -d '\0' <"$1") || fail "cannot read $1"
    for text in "${@:2}"; do
        [[ $contents != *"$text"* ]] || fail "$1 has '$text':" "$(grep -aF -m 5 -- "$text" "$1")"
    done
}

expect_matches() {
    grep -aEq -- "$2" "$1" || fail "no line of $1 matches '$2'; it starts:" "$(head -n 30 "$1")"
}

expect_same() {
    cmp -- "$1" "$2" >&2 || fail "$1 and $2 differ"
}

expect_absent() {
    [[ ! -e $1 && ! -L $1 ]] || fail "$1 exists"
}

# The hex digits given as arguments, or else on standard input, without spaces and comments.
hex_digits() {
    if (($#)); then printf '%s\n' "$@"; else cat; fi | sed 's/#.*//' | tr -d ' \t\n' | tr A-F a-f
}

write_bytes() {
    local digits
    digits=$(hex_digits "${@:2}")
    [[ $digits != *[!0-9a-f]* && $((${#digits} % 2)) == 0 ]] || fail "not hex bytes: $digits"
    # shellcheck disable=SC2001 # older shells cannot repeat the match in a replacement
    printf %b "$(sed 's/../\\x&/g' <<<"$digits")" >"$1"
}

expect_bytes() {
    local wanted got
    wanted=$(hex_digits "${@:2}")
    got=$(od -An -v -tx1 "$1" | hex_digits)
    [[ $got == "$wanted" ]] || fail "$1 has other bytes" "expected $wanted" "     got $got"
}

# ---- Errors marked in the input ----

# Prints a line for each mark without its error, and each error without its mark. Only a message's
# first line counts, as the next one quotes the source, mark and all.
compare_marks() {
    FILE=$1 awk '
        FILENAME == ARGV[1] {
            count = split($0, parts, /[ \t]*[#;][ \t]*error: /)
            for (i = 2; i <= count; i++) {
                sub(/[ \t\r]+$/, "", parts[i])
                place[++marks] = ENVIRON["FILE"] ":" FNR ":"
                text[marks] = parts[i]
            }
            next
        }
        /^[^ ]/ && (at = index($0, ": error: ")) {
            marked = 0
            for (i = 1; i <= marks; i++)
                if (index($0, place[i]) == 1 && index(substr($0, at + 9), text[i]))
                    marked = seen[i] = 1
            if (!marked) print "unexpected: " $0
        }
        END {
            for (i = 1; i <= marks; i++)
                if (!seen[i]) print "missing: " place[i] " " text[i]
        }' "$1" stderr
}

has_marked_errors() {
    grep -aEq '[#;][[:blank:]]*error: ' "$1"
}

expect_marked_errors() {
    local differences
    expect_status 1 "${@:2}"
    differences=$(compare_marks "$1")
    [[ -z $differences ]] || fail "the errors are not those marked" "$differences" "$(cat stderr)"
}

# ---- Generated code ----

# Compiles a C file with the strict flags. The object is kept under a hash of the preprocessed text
# and the flags, so it is made once however many cases or runs want it.
compile() {
    local cache=$LW_BUILD/tests/cache key
    local command=("${LW_CC[@]}" "${LW_CFLAGS[@]}" -O0 -g0 -Werror -I"$LW_SOURCE/runtime")
    key=$({ echo "${command[*]}" && "${command[@]}" -E -P "$1"; } | sha256sum)
    local object=$cache/${key%% *}.o
    if [[ ! -f $object ]]; then
        mkdir -p "$cache"
        "${command[@]}" -c "$1" -o "$object.$BASHPID"
        mv "$object.$BASHPID" "$object"
    fi
    cp "$object" "${1%.c}.o"
}

# `build_tool ld X.lwd` makes ./X-ld, with the runtime that is already built. Further arguments go to
# lw-gen. LW_MAIN may name an object that has another main.
build_tool() {
    local tool=$1 name folder
    shift
    name=$(basename "$1" .lwd)
    folder=$name.generated
    mkdir -p "$folder"
    lw-gen "$@" --source "$folder"
    lw-gen --registry "$folder/lw_registry.c" "$@"
    compile "$folder/$name.c"
    compile "$folder/lw_registry.c"
    "${LW_CC[@]}" "${LW_CFLAGS[@]}" "${LW_LDFLAGS[@]}" -o "$name-$tool" \
        "${LW_MAIN:-$LW_BUILD/runtime/tools/${tool}_main.o}" "$folder"/{"$name",lw_registry}.o \
        "$LW_BUILD"/lib/lib{tools,loaders,runtime,base}.a "${LW_XML_LIBS[@]}"
}

build_linker() {
    build_tool ld "$@"
}
