# What a reader finds in an old file is obeyed or warned of.
# shellcheck source=tests/cases/cdc6000/data/common.sh
LW_DATA=$LW_SOURCE/tests/cases/cdc6000/data source "$LW_SOURCE/tests/cases/cdc6000/data/common.sh"
# shellcheck source=tests/cases/dos-yes/data/deck.sh
source "$LW_SOURCE/tests/cases/dos-yes/data/deck.sh"
need iconv
old=$LW_SOURCE/tests/cases/released/data
warned() {
    expect_status 0 lw-dump --symbols "$2"
    expect_contains stderr warning "$1"
}

with_decks <<'END'
write("unknown", deck("A", 1, tables=[table(0o5100, [1])]))
write("ldset", deck("A", 1, tables=[table(0o7000, [1])]))
write("flags", deck("A", 1, tables=[table(TEXT, [0, 1], 1 << 27 | PROGRAM << 18)]))
write_tape("headless", [table(0o7700, [name("B")]) + text(0, [1]), deck("A", 1)], "I")
weak = table(LINK, halves([*divmod(name("X") | 1, 1 << 30), address(UPPER, 0)]))
write("needy", deck("A", 2, tables=[text(0, [0, 0]), weak, link({"X": [address(UPPER, 1)]})]))
write("twice", *(deck(n, 1, commons=[("C", 1)], tables=[text(0, [1], base=COMMON)]) for n in "AB"))
END
warned 'table 5100 is of no known kind' unknown
warned '(LDSET)' ldset
warned "a TEXT table's flags" flags
warned 'has no PIDL table' headless
expect_error "'X'" lw-ld needy -e A
expect_status 0 lw-ld twice -Ttext=0x100
expect_contains stderr 'its data for /C/ is ignored'

# A constant is relocated by how far its common block has moved from where it was assembled.
for origin in 000000 000100; do
    {
        esd 0020 0001 "$(name MAIN)" 00 000000 40 000004 "$(name BLOCK)" 05 $origin 40 000008
        txt 000000 0004 0001 00$origin
        rld 0008 0002 0001 0c 000000
        end 404040 4040
    } >deck
    lw-ld deck --oformat=binary -o $origin.bin
done
expect_same 000000.bin 000100.bin

cat "$old"/univac1107/written/{tap7.library,tables.roc} >longer.tap
expect_status 0 lw-dump --kind=library --symbols longer.tap
expect_contains stderr 'goes on after the 5 subroutines'

# changed FILE FIELD: the XML's first such field, which is 0, becomes 1.
changed() {
    lw-dump --xml "$1" | sed "0,/name=\"$2\" value=\"0\"[^/]*/s//name=\"$2\" value=\"1\"/" >changed.xml
    lw-dump --from-xml changed.xml -o changed 2>/dev/null
}
echo '.space 5' | lw-as -t mobidic - -o space.caps
changed space.caps part_a
warned 'reserve a plain number' changed
changed space.caps minus
warned 'has no sign' changed

object=$old/o65/written/print.o65
{ head -c 6 "$object" && printf '\4' && tail -c +8 "$object"; } >mode.o65
warned 'the mode has bits' mode.o65
