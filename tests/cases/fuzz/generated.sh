# `make fuzz` in a generated tree gives a fuzzer that reaches a fault behind a checksum.
# time limit: 300
need clang make

# A description cannot say anything unsafe, so one of its errors is made a crash in the C.
sed 's/^\( *\)new section { name = program.name.*/&\n\1require program.name != "FIRST" or sum(program.words) != 0o1234 + 0o777777777777 else "PLANTED"/' \
    "$LW_SOURCE/tests/cases/dump/data/reel.lwd" >reel.lwd
lw-gen reel.lwd -o tree
sed -i 's/lw_refuse(.*PLANTED.*/__builtin_trap();/' tree/generated/reel.c
expect_contains tree/generated/reel.c __builtin_trap
# The sanitizers would treble the time to build.
make -s -C tree -j "$(nproc)" fuzz CC=clang FUZZ_FLAGS=-fsanitize=fuzzer

mkdir corpus
write_bytes corpus/seed 1e000000 101207000002 060912131400 000000000a1c 000000000005 161b19131e23 1e000000
expect_status 0 tree/reel-fuzz corpus/seed
expect_status 77 tree/reel-fuzz -seed=1 -runs=20000 corpus
expect_contains stderr 'deadly signal'
expect_absent output
