# The UNIVAC 1107 emulator's speed, on a sieve of indexed loads, partial words, tests and jumps.
for source in "$LW_DATA/univac1107.s" "$LW_SOURCE/examples/univac1107/library/deciml.s"; do
    lw-as -t univac1107 -I "$LW_SOURCE/descriptions" "$source" -o "$(basename "$source" .s).roc"
done
lw-ld univac1107.roc deciml.roc -o sieve.aoc >typeout
emulator_rate 'UNIVAC 1107, sieve' sieve.aoc
expect_equals stdout '  2262'
