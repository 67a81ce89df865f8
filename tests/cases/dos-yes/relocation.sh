# The relocation dictionary, the flags of the entry address, and formulas 1 to 4, byte by byte.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3

# 18 bytes, with a constant of four bytes at offset 8 and one of three at 13.
assemble text.obj <<'EOF'
        .section TEXT
first:  .zero   8
        .word   first + 0x10
        .byte   0
        .triple first + 0x0c
        .zero   2
EOF
edit text.obj <<<$' ACTION RL\n PHASE WORKED,S'
expect_output 'WORKED 000000 000001 30' directory out
expect_output '00000000 00000000 00000010 0000000C 00000C00 00080800 000D0000 0002' stored out WORKED
lw-run out --partition=F1@0x180800 --partition-size=2K --lbltyp=TAPE --load-only --core core
expect_output '00000000 00000000 001808D8 001808D4 00000C00 00080800 000D0000 0002' in_core 0x1808c8 30
expect_status 1 lw-run out --partition=F1@0x180800 --lbltyp=TAPE
expect_contains stderr 'at 0x1808c8: job cancelled: program check: operation exception'

# A difference of two addresses has two words, and so does not move.
csect far.obj FAR 8
csect minus.obj MINUS 4 '.extern FAR' 'here: .word FAR - here'
edit minus.obj far.obj <<<' ACTION RL'
expect_matches <(stored out 'PHASE***') '^00000008 (00000000 ){3}(0C000000 0E000000|0E000000 0C000000) 00000002$'
lw-run out --partition-size=2K --load-only --core core
expect_output 00000008 in_core 0x6000 4

# The dictionary needs room too.
csect full.obj FULL 2044 'here: EOJ' '.word here'
edit full.obj <<<' PHASE FULL,S'
lw-run out --partition-size=2K
edit full.obj <<<$' ACTION RL\n PHASE FULL,S'
expect_error 'phase FULL with its dictionary needs 0x6000..0x6803, but BG has 0x6000..0x67ff' \
    lw-run out --partition-size=2K

# It may also fall on a neighbour, unless the origin leaves room.
neighbours() {
    printf ' PHASE %s\n INCLUDE\n' TOP,ROOT LOW,* "HIGH,$1" | edit --action=RL far.obj text.obj minus.obj
}
expect_status 0 neighbours '*'
expect_contains stderr 'job.lnk:3:12: warning: phase LOW has a dictionary of 12 bytes' 'phase HIGH'
for origin in '*+12' LOW; do
    expect_status 0 neighbours "$origin"
    expect_lacks stderr warning
done

# A supervisor that was generated with RL=NO jumps to the odd address.
echo EOJ | program plain
lw-run plain.cil --rl=yes
expect_error 'specification exception' lw-run out --rl=no --exec=TOP
expect_contains stderr 'a supervisor with RL=NO'
lw-ld plain.obj -o standard.cil
lw-run standard.cil --rl=no
