# Every kind of loader table, written bit by bit, gives the words that are worked out here by hand.
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

# ONE is loaded at 1375, TWO at 1426, /A/ at 1431 and blank common at 1437.
with_decks <<'END'
word = 0o7700_000002_0000_777776    # 2 in the upper field, and -1 in the lower
one = deck("ONE", 24, commons=[("A", 5), (" " * 7, 2)], tables=[
    table(FILL, halves([COMMON, address(UPPER, 9), address(LOWER, 1, COMMON), COMMON + 1, address(MIDDLE, 9),
                        MINUS_PROGRAM, address(LOWER, 10), 0, address(UPPER, 10)])),
    text(0, [word] * 7, [0b0001, 0b0010, 0b0011, 0b1000, 0b1101, 0b1011, 0b1110]),
    text(7, [0o00000000000000300000] * 2, [0b0100, 0b0111]),
    text(9, [0, 0, 0, word, 5], [0, 0, 0b1010, 0, 0b0010]),
    text(11, [7]),                                      # replaces a word and its relocation
    text(0, [0o11, 0o22], [0b0010], COMMON),
    table(0o1234, [1, 2, 3]),
    link({"TWO": [address(LOWER, 12)], "TWOPLUS": [address(UPPER, 12), address(UPPER, 12)]}),
    table(REPL, [PROGRAM << 18 | 13, 2 << 42 | PROGRAM << 18,
                 3 << 27 | PROGRAM << 18 | 12, 2 << 42 | 2 << 27 | PROGRAM << 18 | 16,
                 COMMON << 18, 2 << 27 | COMMON << 18 | 3]),
    table(REPL, [PROGRAM << 18 | 12, PROGRAM << 18 | 22], 1),
    table(XFER, [name("ONE")])])
two = deck("TWO", 2, {"TWO": 0, "TWOPLUS": 1}, [("A", 2), ("", 9)], prefix=False)
long = deck("LONG", 1200, tables=[text(i, [i] * 15) for i in range(0, 1200, 15)])
write("bare", one, two)
absolute = table(0o7700, [name("ABS")] + [0] * 13) + [0o5000 << 48 | 0o777 << 36, 1]
for style in 7, 9, "I":
    write_tape(f"{style}.tap", [one, absolute, two], style)
    write_tape(f"long{style}.tap", [long, one, two], style)
write("long", long, one, two)
END

lw-ld bare -o program -Map map
with_decks <<'END' >words
print(*(f"{word:020o}" for word in records("program")[2][0o1374 - 0o100:0o1436 - 0o100]), sep="\n")
END
expect_equals words <<'END'
17160500000000000030
77000000020000777776
77000000020000001374
77000000020000776401
77000013770000777776
77007764040000777776
77000013770000776401
77007764040000001374
00000000000140000000
00000000077640500000
00000014310143700000
00000000000000776402
00000000000000000007
77000030600000001425
00000000000000001402
00000000000000001402
00000000000000001402
77000030600000001425
00000000000000001402
00000000000000000000
77000030600000001425
00000000000000001402
00000000000000000000
77000000020000777776
00000000000000000000
24271700000000000002
00000000000000000000
00000000000000000000
01000000000000000005
00000000000000001406
00000000000000001453
00000000000000000000
00000000000000001406
00000000000000001453
END
expect_matches map '/BLANK\.\./ +001437 +000011'

for medium in tap_i tap9 tap7; do
    printf '.global GO\nGO: RJ GO\n.end GO\n' | assemble go
    lw-as -t cdc6000 --medium=$medium go.s -o go.tap
    lw-ld go.tap -o from-tape
    lw-ld go.o -o from-words
    expect_same from-tape from-words
done

lw-ld long -o long-program
for style in 7 9 I; do
    lw-ld $style.tap -o from-tape
    expect_same from-tape program
    lw-ld long$style.tap -o from-tape
    expect_same from-tape long-program
done

for file in bare I.tap program; do
    lw-dump --xml $file >dump.xml
    lw-dump --from-xml dump.xml -o rebuilt
    [[ $file == I.tap ]] || expect_same rebuilt $file
done
expect_status 0 lw-dump bare
expect_contains stdout PIDL REPL TWOPLUS
