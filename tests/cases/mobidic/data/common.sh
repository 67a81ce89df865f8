# shellcheck shell=bash

# build NAME: links the orders on standard input, followed by a final halt, as NAME.cards.
build() {
    { echo 'START:'; cat; printf '\n.text\nDONE: HLT\nTRU *-1\n.end START\n'; } >"$1.s"
    lw-as -t mobidic "$1.s" -o "$1.caps"
    lw-ld "$1.caps" -o "$1.cards"
}

files() {
    python3 -S "$LW_DATA/files.py" "$@"
}
