# The System/360 emulator beside Hercules, on one loop.
# shellcheck disable=SC2154 # measure sets the arrays
need hercules
# shellcheck source=tests/s360/peers.sh
source "$LW_SOURCE/tests/s360/peers.sh"

# build NAME ROUNDS: the same program as a library and as memory at 0x6000.
build() {
    lw-as -t dos-yes -D "ROUNDS=$2" "$LW_DATA/s360-loop.s" -o "$1.obj"
    lw-ld "$1.obj" --image-base=0x6000 -o "$1.cil"
    lw-ld "$1.obj" --image-base=0x6000 --oformat=binary -o "$1.bin"
}
build long 2000
build short 1

# It starts at 0x6008, and waits after an SVC or a program check.
write_bytes low.bin 0000000000006008 "$(printf '%0176d' 0)" 0002000000000000 0002000000000000

measure lw-run lw-run long.cil --stats --core core.memh
cat stderr

# Hercules cannot be told to quit when the program ends, but waiting takes no processor time.
patience=$(calculate "int(3 * ${seconds[lw-run]}) + 2")
measure 'Hercules, 1 round' run_hercules "$patience" 6000 6007 low.bin 0 short.bin 6000
measure Hercules run_hercules "$patience" 6000 6007 low.bin 0 long.bin 6000

# Both must have finished, with the 1028 primes and one hash.
sed -n "$((0x6000 + 2)),+7p" core.memh | expect_bytes out.bin
[[ $(od -An -tx1 -N 4 out.bin) == ' 00 00 04 04' ]] || fail "the count of primes is wrong"

ratio 'lw-run / Hercules, processor time' "${cpu[lw-run]}" \
    "${cpu[Hercules]} - ${cpu['Hercules, 1 round']}" 2
