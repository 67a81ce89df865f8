# The NEAC 2200 emulator's instructions per second, on character work and on decimal arithmetic.
for name in sieve decimal; do
    lw-as -t neac2200 -I "$LW_SOURCE/examples/neac2200" "$LW_DATA/neac2200-$name.s" -o $name.mti
done

emulator_rate 'sieve of Eratosthenes' sieve.mti
expect_equals stdout 1754
emulator_rate 'decimal multiplication and division' decimal.mti
expect_equals stdout "$(awk 'BEGIN { x = 1; while (n++ < 2000000) x = x * 16807 % 2147483647
    printf "%10d", x }')"
