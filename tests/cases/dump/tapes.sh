# Any medium is recognised, kept through XML or changed, and checksums are worked out again.
# shellcheck source=tests/cases/dump/data/common.sh
source "$LW_DATA/common.sh"
need_xml
for tool in as ld dump; do build_tool "$tool" "$LW_DATA/reel.lwd"; done
DUMP=./reel-dump
cat >in.s <<'SOURCE'
.section `A<&"`
.cell 1, 0o777777777777
SOURCE

./reel-as in.s -o tap7
expect_bytes tap7 1e000000 101207000002 011b1c1d0000 000000000001 3f3f3f3f3f3f 112d231d0002 \
    1e000000 00000000
for medium in tap7 tap9 tap_core p7b; do
    ./reel-as in.s --medium="$medium" -o "$medium"
    expect_status 0 "$DUMP" "$medium"
    expect_contains stdout "object for reel, on $medium" 'name="A<&""' \
        'words=[000000000001 777777777777]'
    round_trip "$medium"
    expect_status 0 "$DUMP" --from-xml file.xml --medium=tap7 -o converted
    expect_same tap7 converted
done
expect_status 0 "$DUMP" -p -x tap7
expect_contains stdout 'checksum text="A<&"" value=0o215543350002' '0: 000000000001 777777777777'

# The linker writes on the medium that is asked for, as a kind of its own if there is one.
./reel-ld p7b --medium=tap9 -o linked
expect_same tap9 linked
./reel-ld p7b --medium=pcd -o cards
expect_bytes cards 000000000100 ff0fff0fff0f "$(printf '00%.0s' {1..148})"
expect_status 2 ./reel-ld p7b --medium=octal -o out
expect_contains stderr 'image files of reel cannot go on octal: it has no blocks, unlike tap7'
expect_status 2 ./reel-as in.s --medium=tap8
expect_contains stderr "unknown medium 'tap8'"
expect_error 'has no blocks' ./reel-as in.s --medium=packed
expect_error 'has no blocks' "$DUMP" --from-xml file.xml --medium=packed -o out

# One more word changes both lengths and the checksum.
sed 's/777777777777</777777777777 5</' file.xml >longer.xml
expect_status 0 "$DUMP" --from-xml longer.xml --medium=tap7 -o longer
expect_bytes longer 24000000 101207000003 011b1c1d0000 000000000001 3f3f3f3f3f3f 000000000005 \
    112d231d0008 24000000 00000000

# A usual field that is edited is obeyed. A wrong checksum is kept until it is deleted.
sed 's/0o215543350002/7/' file.xml >wrong.xml
expect_status 0 "$DUMP" --from-xml wrong.xml -o wrong
expect_contains stderr 'warning:' 'checksum is 7, but should be 0o215543350002'
expect_error 'checksum is 7' ./reel-ld wrong -o out
expect_status 0 "$DUMP" --xml wrong -o wrong.xml
expect_contains wrong.xml '<number name="checksum" value="7"/>'
grep -v '"checksum"' wrong.xml >right.xml
expect_status 0 "$DUMP" --from-xml right.xml -o right
expect_same p7b right

# An end-of-medium mark is framing that the XML does not keep.
{ cat tap7 && printf '\xff\xff\xff\xff'; } >marked
expect_status 0 "$DUMP" --xml marked
expect_contains stderr 'not the tap7 framing' '42 bytes for these 46, and differ from offset 42'
