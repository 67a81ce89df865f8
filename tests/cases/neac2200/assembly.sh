# lw-as builds the regions, pointers and item marks, and refuses what ACARTG would get wrong.
# shellcheck source=tests/cases/neac2200/data/tapes.sh
source "$LW_DATA/tapes.sh"

assemble main <<'END'
        .global MAIN
        .extern SUB, ACBFXP
        .common ``, 8
        .common AREA, 9
        .property segment, "AB"
        .data
        DCW     one, "123"
        .text
MAIN:   MCW     one, last
        B       SUB
        B       ACBFXP
        BA      010021, 3(X1)
        C       `` + 2, AREA + 1
        SW      last(X2)
        .section .addresses
        DSA     (MAIN)
        .section .storage
        DCW     last, "Z"
END
expect_record main.mti 1 '54 000220 0000 30 000000 442131451515 2122 400000000000  60 010000
    23 010022 23 010060 23 010115 23 010123 23 010125
    23 010203
    26 626422151515  26 616102000010 26 151515151515  26 616103000011 26 215125211515
    27 14010021010124  24 65010022  24 65004756
    22 3401 64 03 002110 64 02 0003
    23 330500 64 02 0205 64 42 0001
    24 22210066
    23 710060  21 71  61 000202'

assemble sub <<<'.module SUB
        NOP'
lw-ld main.mti sub.mti --defsym ACBFXP=1 --image-base=0o20000 -o out
expect_orders out '27 14020002020047  24 65010022  24 65000001  27 34010021100003
    27 33004551004560  24 22220047  23 720003'

refuses() {
    printf '%s\n' '.module MAIN' '.extern OTHER' "${@:2}" >bad.s
    expect_error "$1" lw-as -t neac2200 bad.s -o bad.mti
    expect_absent bad.mti
}

refuses '.data+0: addresses in data are not relocated' 'here: NOP' .data 'DSA here'
refuses '.text+1: only a branch, or a DSA in .text, can name another unit' 'MCW OTHER, 0'
refuses "a call of 'OTHER' cannot have an offset" 'B OTHER + 4'
refuses 'this address lies outside the module' 'here: B here + 5'
refuses "an item mark on this address" 'here: B here' '.mark 2, here + 2'
refuses 'would be made a NOP' NOP '.mark 1' '.chars "0123"'
refuses 'would be taken for a call' 'B OTHER' 'B 010017'
refuses "no region for section 'other'" NOP '.section other' NOP
refuses "'second' cannot be global" NOP '.global second' 'second: NOP'
refuses "'TOOLONG' is longer than the 6 characters" '.extern TOOLONG' 'B TOOLONG'
refuses 'a job has one labelled common' '.common A, 1' '.common B, 1' 'MCW A, B'
refuses 'this refers to .setup' 'B early' '.section .setup' 'early: NOP'
refuses 'characters past the 32K' NOP .bss '.space 30000'
refuses '.text must start with an instruction' .data '.chars "A"'
refuses 'a unit is all absolute or all relocatable' NOP '.org 01000' NOP
