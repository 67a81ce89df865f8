# A deck that is cut, damaged or of a later system is refused with its card and offset.
need iconv
# shellcheck source=tests/cases/dos-yes/data/deck.sh
source "$LW_DATA/deck.sh"
esd 0010 0001 "$(name MAIN)" 00 000100 40 000008 >first
refused() {
    { cat first && "${@:2}" && end 404040; } >deck
    expect_error "$1" link_decks deck
    expect_absent out
}
refused 'deck: Card 2, offset 0x50: error: XSD cards (long names) belong to later systems' card XSD
refused "'ABC' is not a card of an object deck" card ABC
refused "'PSEUDO' is a pseudo-register (XD)" esd 0010 0002 "$(name PSEUDO)" 06 000000 03 000004
refused 'Card 2, EsdItem 1, offset 0x60: error: the id 1 is 0, or is used twice' \
    esd 0010 0001 "$(name AGAIN)" 00 000000 40 000000
refused 'a TXT card holds at most 56 bytes, not 57' txt 000100 0039 0001
refused 'no ESD item has the id 9' txt 000100 0001 0009 00
refused "the address 0xff lies before 'MAIN', which starts at 0x100" txt 0000ff 0001 0001 00
refused "4 cells at offset 6 lie outside section 'MAIN', of size 8" txt 000106 0004 0001 00000000
refused "the constant at 0x106 lies beyond the end of 'MAIN'" rld 0008 0001 0001 0c 000106
refused 'only A-type and V-type constants' rld 0008 0001 0001 2c 000100
refused 'Card 2, RldItem 1, offset 0x60: error: RldItem is cut short' rld 0006 0001 0001 0c 00

expect_error 'the deck stops after card 1, with no END card' link_decks first
{ cat first && end 404040; } >deck
truncate -s 130 deck
expect_error 'deck: Card 2, offset 0x50: error: Card is cut short: it needs 80 bytes, and has 50 bytes' link_decks deck
