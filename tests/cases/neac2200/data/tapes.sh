# What the cases of this area share.
need python3

# module NAME CELLS [START]: writes NAME.mti, a unit that loads at 010000.
module() {
    python3 -B "$LW_DATA/module.py" "$@" >"$1.mti"
}

# write_tape FILE RECORD...: each record is octal pairs.
write_tape() {
    local record pair
    for record in "${@:2}"; do
        for pair in $(tr -d ' \n' <<<"$record" | fold -w 2) 300; do
            printf %b "\\0$pair"
        done
    done >"$1"
}

# Prints a tape's records in octal pairs, one to a line.
show_tape() {
    od -An -v -to1 "$1" | tr -d '\n' | sed 's/ 300/\n/g; s/ 0//g'
}

# expect_record FILE N PAIRS: blanks in PAIRS do not count.
expect_record() {
    show_tape "$1" | sed -n "$2p" >record
    expect_equals record "$(tr -d ' \n' <<<"$3")"
}

# expect_orders FILE PAIRS: they are somewhere on the tape.
expect_orders() {
    show_tape "$1" >records
    expect_contains records "$(tr -d ' \n' <<<"$2")"
}

# assemble NAME: from standard input to NAME.mti, with the example's macros.
assemble() {
    { echo '.include "fields.inc"' && cat; } >"$1.s"
    lw-as -t neac2200 -I "$LW_SOURCE/examples/neac2200" "$1.s" -o "$1.mti"
}
