# A deck is shown by its described names, comes back from XML, and is repaired in an editor.
# shellcheck source=tests/cases/dump/data/common.sh
source "$LW_DATA/common.sh"
need_xml
make_deck
expect_status 0 lw-dump deck
expect_contains stdout 'deck: object for dos-yes, on octets' 'type="TXT" address=0 used=0xe id=1' \
    'name="SUB" type=ER(2)'
round_trip deck
cp file.xml deck.xml

# Two more bytes of text: the count and the blanks after them are worked out again.
sed 's/\(name="text" bits="8">05 c0 .*\)</\1 12 34</' deck.xml >longer.xml
expect_status 0 lw-dump --from-xml longer.xml -o longer
expect_output "$(wc -c <deck)" stat -c %s longer
card=$(lw-dump deck | sed -n 's/.*Card \([0-9]*\) .*"TXT".*/\1/p')
dd if=longer of=card bs=1 skip=$((80 * (card - 1))) count=34 status=none
expect_bytes card 02e3e7e3 40000000 40400010 40400001 05c058f0 c00807ff 47000000 00041234 4040

# A mispunched card is kept as raw cells, and the others are still read.
cp deck damaged
printf '\xe8' | dd of=damaged bs=1 seek=$((80 * (card - 1) + 2)) conv=notrunc status=none
expect_error "Card $card, offset" lw-dump damaged
expect_contains stderr "'TYT' is not a card"
expect_contains stdout '(not understood) at' 'type="END"'
expect_status 1 lw-dump --xml damaged -o damaged.xml
expect_status 0 lw-dump --from-xml damaged.xml -o again
expect_contains stderr 'again: ' "warning: 'TYT' is not a card"
expect_same damaged again
sed 's/02 e3 e8 e3/02 e3 e7 e3/' damaged.xml >repaired.xml
expect_status 0 lw-dump --from-xml repaired.xml -o repaired
expect_equals stderr </dev/null
expect_same deck repaired

# So is a last card that is cut short.
head -c -7 deck >short
expect_status 1 lw-dump -t dos-yes --xml short -o short.xml
expect_status 0 lw-dump --from-xml short.xml -o again
expect_same short again
