# What the cases of this area share.
need python3
export PYTHONPATH=$LW_DATA PYTHONDONTWRITEBYTECODE=1

# Runs the Python on standard input with everything in decks.py at hand.
with_decks() {
    { echo 'from decks import *' && cat; } | python3 -
}

# assemble NAME: standard input becomes NAME.o.
assemble() {
    cat >"$1.s"
    lw-as -t cdc6000 -I "$LW_SOURCE/examples/cdc6000" "$1.s" -o "$1.o"
}

# edit [OPTION...]: standard input is the control cards.
edit() {
    cat >cards
    lw-ld -t cdc6000 --control cards "$@"
}

# rows TITLE FILE: the rows of one table in a listing, with single blanks.
rows() {
    awk -v title="$1" '$0 == title { skip = 3; found = 1 } found && skip-- <= 0 { if (!NF) exit; $1 = $1; print }' "$2"
}
