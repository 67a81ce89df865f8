# The CDC linkage editor on a job of NASTRAN's size and on one ten times as large, and the emulator.
# shellcheck disable=SC2154 # `measure` sets the arrays
need python3
export PYTHONDONTWRITEBYTECODE=1

# job NAME LINKS DECKS: that many links beside link 0, each with DECKS decks of about 330 words.
job() {
    mkdir "$1"
    (cd "$1" && python3 "$LW_SOURCE/tests/cases/cdc6000/data/programs.py" 1 "$2" "$3" 250)
    measure "$1" lw-ld -t cdc6000 --control "$1/tree.lke" -L "$1" -Map "$1/map" -o "$1/program"
    lw-run "$1/program" >printed
    expect_same printed "$1/expected"
}

job 14-links 13 77
job 140-links 139 72
ratio 'time for ten times the job' "${seconds[140-links]}" "${seconds[14-links]}" 12
ratio 'CPU time for ten times the job' "${cpu[140-links]}" "${cpu[14-links]}" 12
ratio 'memory for ten times the job' "${memory[140-links]}" "${memory[14-links]}" 12

cat >sum.s <<'END'
; Adds up the first ten million reciprocals, and prints a million times the sum.
        .global SUM
        .extern PRINTI, EXIT
SUM:    SA1     COUNT
        SA2     ONE
        SX0     1
        SX6     0
1:      PX3     X1
        NX3     X3
        RX3     X2/X3
        RX6     X6+X3
        NX6     X6
        SA6     TOTAL
        IX1     X1-X0
        NZ      X1,1b
        SA1     MILLION
        PX1     X1
        NX1     X1
        FX6     X6*X1
        UX6     B7,X6
        LX6     B7,X6
        SA6     TOTAL
        SA1     LIST
        RJ      PRINTI
        RJ      EXIT
COUNT:  .word   10000000
MILLION: .word  1000000
ONE:    .word   017204000000000000000
LIST:   .word   LIST+2, TOTAL, 0
TOTAL:  .word   0
        .end    SUM
END
lw-as -t cdc6000 sum.s
lw-ld sum.o -o sum
emulator_rate 'floating point' sum
expect_equals stdout 16695311
emulator_rate 'overlaid calls' 140-links/program
