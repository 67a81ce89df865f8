# The irregular decks that real assemblers punch.
need iconv
# shellcheck source=tests/cases/dos-yes/data/deck.sh
source "$LW_DATA/deck.sh"
{
    card SYM 404040404040 0004 40404040 ffffffff
    # An empty private section first, and a flag byte that is not blank.
    esd 0020 0001 "$(name '')" 04 000000 40 000000 "$(name MAIN)" 00 000000 07 000010
    # An ER with a short count and a blank address; a label whose card has an id that is not used up.
    esd 000d 0003 "$(name OTHER)" 02 404040 40 404040
    esd 0010 0004 "$(name LATER)" 01 000104 40 000004
    esd 0020 0004 "$(name SECOND)" 00 000100 40 000008 "$(name ABSENT)" 0a 000000 40 404040
    # Text with a gap, out of order and overlapping.
    txt 00000c 0004 0002 00000000
    txt 000000 0008 0002 ffffffff 00000104
    txt 000000 0004 0002 47 000004
    txt 000100 0008 0004 00000000 00 000008
    # Chained items, out of order: 4, 3 and 1 bytes, a V-type, a subtraction and a weak name.
    rld 0024 0003 0002 1c 00000c 0002 0002 09 000001 00 000000 0004 0002 0c 000004 0005 0004 0c 000100
    rld 0010 0004 0004 08 000105 0002 0004 0a 000105
    card REP 4040 "$(name 000008 | cut -c1-18)" 40 "$(printf '002ABCD,0102 NOTE' | iconv -t IBM037 | od -An -v -tx1)"
    end 000000 0000
    # A second module in the same file, whose length comes on its END card. Its types are digits.
    esd 0020 0001 "$(name OTHER)" f0 000000 40 000000 "$(name LATER)" f2 000000 40 404040
    txt 000000 0004 0001 00000001
    rld 0008 0002 0001 0c 000000
    end 000002 0001 "$(name '')" 40404040 00000004
} >deck
expect_status 0 link_decks deck
expect_bytes out <<'BYTES'
47 001004  00001014  abcd0102  00001018    # MAIN at 1000
00000000  00 ffff18                        # SECOND at 1010: 8 + (1010 - 100) - 1000
00001015                                   # OTHER at 1018: LATER + 1
BYTES
expect_status 0 lw-ld -t dos-yes deck --image-base=0x1000 --oformat=srec -o out
expect_matches out '^S(903|80400|7050000)101A'
