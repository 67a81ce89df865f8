# Every mnemonic that GNU as shares with s360.lwd assembles to the same bytes.
need s390x-linux-gnu-as
# shellcheck source=tests/s360/peers.sh
source "$LW_SOURCE/tests/s360/peers.sh"

# Each mnemonic with the shape of its operands; see data/operands.awk.
shapes() {
    awk '!/^#/ { for (i = 2; i <= NF; i++) print $i, $1 }' "$LW_DATA/mnemonics"
}

# The list is all that the description has, but for the eight that GNU as lacks.
sed 's/#.*//' "$LW_SOURCE/descriptions/s360.lwd" | grep -Eo '\<[A-Z]+ +=|instruction "[A-Z]+' |
    grep -Eo '[A-Z]+' | sort >described
{ shapes | cut -d ' ' -f 1 && printf '%s\n' SSK ISK WRD RDD SIO TIO HIO TCH; } | sort >listed
expect_same listed described
shapes | wc -l >count
expect_equals count $((135 + 32))

shapes | awk -f "$LW_DATA/operands.awk" >shared.s
gnu_assemble shared.s theirs.bin
lw-as -t dos-yes shared.s -o ours.obj
lw-ld ours.obj --oformat=binary -o ours.bin
expect_same ours.bin theirs.bin

# The disassembly is a statement for each of GNU's, and assembles to the same bytes again.
lw-dump -d ours.obj | sed -En 's/^  [0-9a-f]+:( [0-9a-f]{2})+ +([A-Z])/\2/p' >again.s
wc -l <again.s >count
expect_equals count "$(wc -l <shared.s)"
lw-as -t dos-yes again.s -o again.obj
lw-ld again.obj --oformat=binary -o again.bin
expect_same again.bin theirs.bin
