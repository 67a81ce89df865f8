# Every mnemonic that GNU as shares with s360.lwd assembles to the same bytes.
need s390x-linux-gnu-as
# shellcheck source=tests/s360/peers.sh
source "$LW_SOURCE/tests/s360/peers.sh"

# Each mnemonic with the shape of its operands; see data/operands.awk.
shapes() {
    awk '!/^#/ { for (i = 2; i <= NF; i++) print $i, $1 }' "$LW_DATA/mnemonics"
}

# The list is all that the description has, but for the eight that GNU as lacks.
sed 's/#.*//' "$LW_SOURCE/descriptions/s360.lwd" | grep -Eo '[A-Z]+ +=|instruction "[A-Z]+' |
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
