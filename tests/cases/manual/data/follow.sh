# `follow PAGE` does in the current folder what a page of the manual shows. See docs/testing.md.
need python3
declare -A excuses=() placeholders=() block_files=() unused=()
printed=$PWD/.printed

# Whatever a page installs or sets up stays in the test's folder.
export HOME=$PWD

# not_run START REASON: leaves out the commands, or the description, that start so.
not_run() {
    excuses[$1]=${2:?not_run needs a reason}
    unused[$1]=
}

# stands_for WORD TEXT: the page's commands have WORD where the reader would put TEXT.
stands_for() {
    placeholders[$1]=$2
    unused[$1]=
}

# save_block START FILE: the block that starts so is a file that the commands need.
save_block() {
    block_files[$1]=$2
    unused[$1]=
}

is_excused() {
    local start
    for start in "${!excuses[@]}"; do
        [[ $1 == "$start"* ]] || continue
        unset 'unused[$start]'
        return 0
    done
    return 1
}

file_shown() {
    if [[ $4 == save ]]; then printf %s "$2" >"$3"; else printf '\n%s' "$2" >>"$3"; fi
}

block_shown() {
    local start text=${1#"${1%%[! ]*}"}
    for start in "${!block_files[@]}"; do
        [[ $text == "$start"* ]] || continue
        unset 'unused[$start]'
        printf %s "$1" >"${block_files[$start]}"
    done
}

description_shown() {
    ! is_excused "$2" || return 0
    printf %s "$2" >shown.lwd
    lw-gen --check shown.lwd 2>"$printed" || fail "$page:$1: this description is refused" "$(cat "$printed")"
}

# A command must fail just if the page shows an error from it.
command_shown() {
    local command=$2 word status=0 wanted=0
    ! is_excused "$command" || return 0
    for word in "${!placeholders[@]}"; do
        [[ $command != *"$word"* ]] || unset 'unused[$word]'
        command=${command//"$word"/"${placeholders[$word]}"}
    done
    [[ $command != *sudo\ * && $command != *://* ]] || fail "$page:$1: a test cannot run this; use not_run"
    [[ $3 != *'error: '* ]] || wanted=1
    eval "$command" </dev/null >"$printed" 2>&1 || status=$?
    ((status == wanted)) || fail "$page:$1: status $status from: $command" "$(tail -n 20 "$printed")"
    [[ -z $3 ]] || python3 "$LW_DATA/blocks.py" --compare "$3" <"$printed" ||
        fail "$page:$1: the page (-) does not show what was printed (+) by: $command" \
            "$(printf %s "$3" | diff -u - "$printed" | tail -n +3)"
}

follow() {
    local page=$1 steps
    [[ $page == /* ]] || page=$LW_SOURCE/$page
    steps=$(python3 "$LW_DATA/blocks.py" "$page") || fail "cannot follow $page"
    [[ $steps != *PREFIX* ]] || make -s -C "$LW_BUILD" install prefix="$PWD/PREFIX" >/dev/null
    # A page's `make` builds a whole generated tree, which is quickest without optimisation.
    MAKEFLAGS="-j$(nproc) CFLAGS=-O0"
    export MAKEFLAGS
    unset MAKELEVEL
    eval "$steps"
    ((${#unused[@]} == 0)) || fail "$page no longer shows:" "${!unused[@]}"
}

# example FOLDER [FILE...]: copies files of an example here, or all of them.
example() {
    local files=("${@:2}")
    (($# > 1)) || files=(.)
    (cd "$LW_SOURCE/examples/$1" && cp -R "${files[@]}" "$OLDPWD")
    chmod -R u+w . # a release's files may be read-only
}
