# `program NAME` compiles standard input, which starts in column 8 and lacks its Identification
# Division, to NAME.cards. `write_program NAME` only writes NAME.cob.
write_program() {
    { printf 'IDENTIFICATION DIVISION.\nPROGRAM-ID. %s.\n' "$1" && cat; } | sed 's/^/       /' >"$1.cob"
}

program() {
    write_program "$1"
    expect_status 0 lw-cobol "$1.cob"
}
