# A damaged deck is refused with its name and the word at which the bad table starts.
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

with_decks <<'END'
def bad(path, *tables):
    write(path, deck("GOOD", 1), deck("BAD", 4, commons=[("C", 2)], tables=tables))

bad("overrun", text(0, [1, 2, 3])[:-2])
write_tape("overrun.tap", [deck("BAD", 4, tables=[text(0, [1, 2, 3])[:-2]]), deck("GOOD", 1)], "I")
bad("beyond", text(3, [1, 2]))
bad("base", text(0, [1], base=COMMON + 1))
bad("long", text(0, [1] * 16))
bad("nameless", table(LINK, halves([address(UPPER, 0)])))
bad("position", link({"GOOD": [address(3, 0)]}))
bad("outside", link({"GOOD": [address(UPPER, 2, COMMON)]}))
bad("nowhere", table(REPL, [PROGRAM << 18, 0]))
bad("copies", table(REPL, [PROGRAM << 18, 0o777777 << 42 | PROGRAM << 18]))
bad("odd", table(ENTR, [name("X")]))
bad("later", table(0o4700, [0, 0]))
write("headless", table(0o7700, [name("BAD")] + [0] * 13), text(0, [1]))
write("extended", deck("BAD", 1, commons=[("E", 0o400001)]))
END

while read -r file message; do
    expect_error "$message" lw-ld -t cdc6000 -e GOOD "$file" -o out
    expect_absent out
done <<'END'
overrun     deck BAD, word 0o25: table 4000 overruns the deck: it counts 4 words, and 2 are left
overrun.tap deck BAD, word 0o24: table 4000 overruns the deck
beyond      deck BAD, word 0o25: the table reaches word 4 of 'BAD', whose length is 4
base        deck BAD, word 0o25: base 4 is neither the program (1) nor one of its 1 common blocks
long        a TEXT table holds 16 words, and may hold 15
nameless    a LINK table gives an address before any name
position    position 3 is not lower (0), middle (1) or upper (2)
outside     the table reaches word 2 of 'C'
nowhere     a REPL entry has no destination
copies      the table reaches word 0o777777 of 'BAD'
odd         table 3600 has two words an entry
later       table 4700 belongs to later loaders
headless    deck BAD, word 0o17: table 4000 comes before the PIDL table
extended    'E' lies in extended core
END

while IFS='|' read -r source message; do
    tr ';' '\n' <<<"$source" >input
    expect_error "$message" assemble refused <input
done <<'END'
.global TOOLONGX;TOOLONGX: NO|the name 'TOOLONGX' has 8 characters, and a deck allows 7
.extern A;SX1 -A|a deck cannot subtract the address of 'A'
.section .low, address=5;NO|section '.low' cannot have an address
A: NO;.end A|a deck can only start at a global symbol
END
