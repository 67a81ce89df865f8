# A library can be listed, goes to XML and back, and is checked when it is read.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3

csect one.obj ONE 8 'here: .triple here + 5'
csect two.obj TWO 1729
printf ' PHASE %s,S\n INCLUDE\n' FIRST BARE | edit one.obj two.obj --action=RL
edit one.obj --catalog <<<' PHASE FIXED,S'

head -c 100 out >front
expect_bytes front <<'EOF'
c3d6d9c5 40c9d4c1c7c5 40d3c9c2d9c1d9e8 4040     # CORE IMAGE LIBRARY
c6c9d9e2e3404040 000000 01 000001 000002 0010
c2c1d9c540404040 000000 02 800001 000003 0001
c6c9e7c5c4404040 006000 01 006000 000101 0008
5c40404040404040 000000 00 000000 000000 0000
EOF

expect_status 0 lw-dump out
expect_contains stdout FIRST BARE FIXED DictionaryWord
lw-dump --xml out >out.xml
lw-dump --from-xml out.xml -o rebuilt
expect_same rebuilt out

# damage OFFSET HEX TEXT
damage() {
    cp out damaged
    write_bytes patch "$2"
    dd if=patch of=damaged bs=1 seek="$1" conv=notrunc status=none
    expect_error "$3" lw-run damaged
}
damage 31 00 'phase FIRST has 0 blocks'
damage 38 06c1 '1729 bytes in the last'
damage 37 05 'head 0, block 5'
damage $((1728 + 15)) 03 'counts 3 constants'
damage $((1728 + 11)) 06 'a constant at offset 6, but its text has 8 bytes'
for size in 20 50 1730 5000; do
    head -c "$size" out >short
    expect_error 'short: ' lw-run short
done
