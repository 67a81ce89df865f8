# What the days of cards have left in text: EBCDIC, full cards, and the slashed O or zero.
# shellcheck source=tests/cases/input/data/common.sh
source "$LW_DATA/common.sh"
need iconv python3

# Every printing code of EBCDIC is read as iconv reads it, and as the description of it has it.
python3 -c 'import sys; sys.stdout.buffer.write(bytes(set(range(0x40, 0xff)) - {0x7f, 0xe0}))' >codes
{ printf '.chars "' | iconv -t IBM037 && cat codes && printf '\xe0\x7f\xe0\xe0\x7f\x15'; } >ebcdic.s
iconv -f IBM037 -t UTF-8 ebcdic.s | sed 's/\xc2\x85//' >host.s
lw-as -t dos-yes ebcdic.s -o ebcdic.obj
lw-as -t dos-yes host.s -o host.obj
expect_same ebcdic.obj host.obj
lw-ld ebcdic.obj --oformat=binary -o text
printf '\x7f\xe0' | cat codes - | cmp -n 191 - text

run_example cdc6000
edit() { lw-ld -t cdc6000 -Map listing -o "$2" --control "$1"; }
edit "$examples/cdc6000/springs.lke" plain

# The NASTRAN manual slashes the letter.
sed 's/O/Ø/g' "$examples/cdc6000/springs.lke" >slashed.lke
edit slashed.lke slashed
expect_same slashed plain

# A statement that ends in column 80 keeps its end. One that fills 72 columns loses its number.
printf '%s\n' LINKEDIT 'LIBRARY LGO' 'LINK 0' 'INCLUDE LGO(MAIN)' 'ENTRY MAIN' END >start
{ cat start && printf '%80s\n' 'LINK 4096'; } >long.lke
expect_error "not '4096'" edit long.lke out
{ printf '%-72s00000010\n' '* NUMBERED' && cat start && printf '%72s00000020\n' 'LINK 4096'; } >full.lke
expect_error "not '4096'" edit full.lke out

# The CLAMP manual slashes the digit.
run_example univac1107
sed 's/0/Ø/g' "$examples/univac1107/second.ptape" >slashed.ptape
lw-ld series.roc library.tap --control slashed.ptape -o slashed.aoc >typeout
expect_same slashed.aoc second.aoc

# Elsewhere nothing says which is meant.
note="'Ø' is neither O nor zero"
for statement in ' ACTIØN MAP' ' PHASE RØØT,S' " PHASE A,+X'1Ø'"; do
    echo "$statement" >statements
    expect_error "$note" lw-ld --control statements host.obj
done
for line in '.word 1Ø' '.word LØØP' '.wØrd 1'; do
    echo "$line" >slashed.s
    expect_error "$note" lw-as -t dos-yes slashed.s
done
sed 's/0o100/0o1ØØ/; s/cell = 18/cell = 1Ø/' "$examples/toy18/toy18.lwd" >slashed.lwd
expect_error "$note" lw-gen --check slashed.lwd
