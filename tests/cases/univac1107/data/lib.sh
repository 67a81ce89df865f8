# What the UNIVAC cases share. The first part makes Program Files from the manual alone, with no
# help from the description. Words are octal.

fieldata() {
    # shellcheck disable=SC2016 # the dollar sign is one of the characters
    local set='@[]#^ ABCDEFGHIJKLMNOPQRSTUVWXYZ)-+<=>&$*(%:?!,\0123456789' text before i
    printf -v text %-6s "$1"
    for ((i = 0; i < 6; i++)); do
        before=${set%%"${text:i:1}"*}
        printf %02o ${#before}
    done
}

# One record of a SIMH tape, six frames to a word.
record() {
    local length='\000\006\000\000' escapes
    escapes=$(printf %012o "${@/#/0}" | sed 's/../\\0&/g')
    # shellcheck disable=SC2059 # the escapes are the bytes
    printf "$length$escapes$length"
}

# 256 words, with the checksum put in at word $1. $CHECKSUM gives another.
sealed() {
    local words=("${@:2}") terms sum
    printf -v terms +8#%s "${words[@]}"
    sum=$((terms))
    while ((sum >> 36)); do sum=$(((sum & 8#777777777777) + (sum >> 36))); done
    printf -v "words[$1]" %o $(((sum >> 18) + (sum & 8#777777)))
    words[$1]=${CHECKSUM:-${words[$1]}}
    record "${words[@]}"
}

zeros=(0{,}{,}{,}{,}{,}{,}{,}{,})

# block IDENTIFIER WORD...
block() {
    sealed 255 "$(fieldata "$1")" "${@:2}" "${zeros[@]:0:256-$#}"
}

# label NAME WORD-253 WORD-2 WORD-3...
label() {
    local start
    start=$(fieldata "${1:0:6}")
    sealed 254 "$start" "$(fieldata "${1:6}")" "${@:3}" "${zeros[@]:0:253-$#}" "$2" 0 "$start"
}

# group ADDRESS 'WORD INDICATORS'...: a section's last group of instructions, as in Figure 15.
group() {
    local row bits='' words=() indicators=() word
    for row in "${@:2}"; do
        words+=("${row%% *}")
        bits+=${row#* }
    done
    bits=${bits//[^01]/}
    while [[ $bits ]]; do
        word=${bits:0:36}000000000000000000000000000000000000
        indicators=("$(printf %o $((2#${word:0:36})))" "${indicators[@]}")
        bits=${bits:36}
    done
    local count=$((${#words[@]} + ${#indicators[@]}))
    printf '%o ' $((2 << 34 | count << 26 | ${#words[@]} << 18 | 1 << 17 | 8#$1))
    echo "${words[*]} ${indicators[*]}"
}

# ---- Looking at files ----

# The lines "ADDRESS WORD" of a memh file, in decimal and hex, from the address $2 up to $3.
numbered_words() {
    awk -v first="$2" -v end="$3" '
        /^@/ {
            at = 0
            for (i = 2; i <= length; i++)
                at = at * 16 + index("0123456789abcdef", tolower(substr($0, i, 1))) - 1
            next
        }
        at >= first && at < end { print at + 0, $0 }
        { at++ }' "$1"
}

# expect_words MEMH ADDRESS WORD...: a dash stands for a word that the file does not give.
expect_words() {
    local first=$((8#$2)) address word found=() got
    while read -r address word; do
        found[address]=$((16#$word))
    done < <(numbered_words "$1" $first $((first + $# - 2)))
    address=$first
    for word in "${@:3}"; do
        got=-
        [[ -z ${found[address]:-} ]] || printf -v got %012o "${found[address]}"
        [[ $word == - ]] || printf -v word %012o $((8#$word))
        [[ $got == "$word" ]] || fail "$1 has $got at $(printf %o $address), not $word"
        address=$((address + 1))
    done
}

# tape_word TAPE BLOCK WORD, both counted from 0, on a tape with no mark before that block.
tape_word() {
    local frames
    read -ra frames < <(od -An -tu1 -j $(($2 * 1544 + 4 + $3 * 6)) -N 6 "$1")
    printf %02o "${frames[@]}"
}

# ---- Using the tools ----

as1107() {
    lw-as -t univac1107 -I "$LW_SOURCE/descriptions" "$@"
}

# assemble NAME: makes NAME.roc from the source on standard input.
assemble() {
    { echo '.include "univac1107.inc"' && cat; } >"$1.s"
    as1107 "$1.s" -o "$1.roc"
}

# cards CARD...: writes the file `cards`.
cards() {
    printf '%s\n' "$@" >cards
}

# load ARGUMENT...: makes the file `core`, and leaves the typeout in `stdout`.
load() {
    expect_status 0 lw-ld "$@" --oformat=memh -o core
}

# refused TEXT ARGUMENT...: the load fails with that text, and writes nothing.
refused() {
    expect_error "$1" lw-ld -t univac1107 "${@:2}" -o refused.aoc
    expect_absent refused.aoc
}
