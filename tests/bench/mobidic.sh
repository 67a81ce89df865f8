# The MOBIDIC emulator, on arithmetic and on code that changes itself.
cat >mix.s <<'END'
; Adds up five million numbers of a congruential sequence, modulo 2^36.
START:  LXS     2000,3,0
OUTER:  LXS     2500,1,0
INNER:  CLA     SEED
        MLY     FACTOR
        DVL     MODULUS
        STR     SEED
        SHR     3
        ADD     SUM
        STR     SUM
        TRX     INNER,1,1
        TRX     OUTER,3,1
        WOK     SUM,LPR,1
        HLT
        TRU     *-1
SEED:   OCT     1
FACTOR: OCT     16807
MODULUS: OCT    2147483647
SUM:    OCT     0
        .end    START
END
cat >patch.s <<'END'
; Adds up a table 2,500 times, stepping the address of the order that reads it.
START:  LXS     2500,3,0
AGAIN:  MOV     FIRST,FETCH
        LXS     4000,1,0
FETCH:  CLA     0
        ADD     SUM
        STR     SUM
        ADB     FETCH,,1
        TRX     FETCH,1,1
        TRX     AGAIN,3,1
        WOK     SUM,LPR,1
        HLT
        TRU     *-1
FIRST:  CLA     TABLE
SUM:    OCT     0
TABLE:  .fill   4000, 3
        .end    START
END
for name in mix patch; do
    lw-as -t mobidic $name.s
    lw-ld $name.o -o $name
done
emulator_rate 'arithmetic' mix
awk 'BEGIN {
    for (seed = 1; n++ < 5e6; sum = (sum + int(seed / 8)) % 2^36) seed = seed * 16807 % 2147483647
    printf "+%06o%06o\n", int(sum / 2^18), sum % 2^18
}' | expect_equals stdout
emulator_rate 'self-modifying' patch
printf '+%012o\n' $((2500 * 4000 * 3)) | expect_equals stdout
