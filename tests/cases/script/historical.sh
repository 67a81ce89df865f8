# With -T, the default loader links each historical target's objects, counting in its cells. Put where
# the system's own loader puts them, they must be the cells that the emulator then finds in its core.

# Each line of the result is an address and the cell there, in hex.
cells() {
    awk 'function number(text, n, i) {
             for (i = 2; i <= length(text); i++) n = n * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
             return n
         }
         /^@/ { address = number($1); next } { printf "%x %s\n", address++, $1 }' "$1"
}

# `agrees TARGET SECTIONS [OPTION...]`: the options are for the target's own loader.
agrees() {
    echo "SECTIONS { $2 }" >script.ld
    for name in one two; do lw-as -t "$1" $name.s -o $name.o; done
    lw-ld -t "$1" one.o two.o -o image "${@:3}"
    lw-run --load-only --core core.memh image
    lw-ld -t "$1" one.o two.o -T script.ld --oformat=memh -o ours.memh -Map map
    cells core.memh >core
    cells ours.memh | grep -v ' 0*$' >ours
    (($(wc -l <ours) >= 5)) || fail "too few cells for $1"
    expect_status 1 grep -vxFf core ours
}

cat >one.s <<'END'
        .section FIRST
        .extern OTHER
        .common SHARED, 16
MAIN:   .word OTHER + 2, MAIN, SHARED + 4
        .section SECOND
near:   .word near, MAIN + 1
        .end MAIN
END
cat >two.s <<'END'
        .section THIRD
        .global OTHER
        .common SHARED, 24
        .word SHARED
OTHER:  .word OTHER
END
agrees dos-yes '.all 0x7000 : { *(COMMON) *(FIRST SECOND THIRD) }' --image-base=0x7000

cat >one.s <<'END'
        .module ONE
        .extern TWO
        .section ``, common
blank:  .space 10
        .section STATE, common
state:  .space 4
        .data
        .mark 1
value:  .chars "12"
        .text
        B TWO
        A value + 1, blank + 9
back:   A state + 3, back
END
cat >two.s <<'END'
        .module TWO
        .section STATE, common
state:  .space 4
        .text
again:  A state, again
        B again
END
agrees neac2200 '.all 0o20000 : { *(data code) } .bss 0o4547 : { *(COMMON) }' --image-base=0o20000
expect_contains map 'Entry point: 0o20002'

cat >one.s <<'END'
        .include "univac1107.inc"
        PROGRAM ONE, DIRECT_COMPLEX
        XREF TWO
        EXTERNAL AGAIN
        .section IBANK
start:  LMJ X11,TWO
        LMJ X11,AGAIN
        LA A0,value
        J start
        .section DBANK
value:  .word start
        .end start
END
cat >two.s <<'END'
        .include "univac1107.inc"
        PROGRAM TWO, NEUTRAL_SUBROUTINE
        .global AGAIN
        LA A0,own
AGAIN:  J AGAIN
        .section DBANK
own:    .word own
END
cp "$LW_SOURCE/descriptions/univac1107.inc" .
agrees univac1107 'I 0o400 : { two.o(IBANK) *(IBANK) } D 0o100000 : { two.o(DBANK) *(DBANK) }'
expect_contains map 'Entry point: 0o402'
sed -i 's/XREF TWO/&\n TABLE TERMS, COUNT, 10/' one.s
lw-as -t univac1107 one.s -o one.o
lw-ld one.o two.o -T script.ld -Map map
expect_matches map '100002 .* TERMS'

cat >one.s <<'END'
        .module ONE
        .global MAIN
        .extern OTHER
        .common BLOCK, 3
        .text
MAIN:   .word OTHER, MAIN, BLOCK + 2
        .end MAIN
END
cat >two.s <<'END'
        .module TWO
        .global OTHER
        .section BLOCK
datum:  .word 7, 8
        .text
OTHER:  .word datum + 1, OTHER
END
for name in one two; do lw-as -t cdc6000 $name.s -o $name.o; done
start=$(lw-ld one.o two.o -o image -M | awk '$2 == "ONE" { print $3 + 0 }')
# The linkage editor puts a word before each.
agrees cdc6000 ".all 0o$start : { *(ONE) . += 1; *(TWO) . += 1; *(BLOCK) }"
expect_contains map "Entry point: 0o$start"

cat >one.s <<'END'
        .extern OTHER
        .text
MAIN:   TRU OTHER
        TRU MAIN
        OCT 5
        .end MAIN
END
printf '%s\n' '.global OTHER' .text 'OCT 6' 'OTHER: TRU OTHER' >two.s
agrees mobidic '.all 0o1000 : { *(*) }' --image-base=0o1000
# Its own image is the default loader's, so a script can make that too.
lw-ld -t mobidic one.o two.o -T script.ld -o scripted
expect_same image scripted
