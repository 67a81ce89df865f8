# A harness notices each kind of fault that it is there to find.
"${LW_CC[@]}" "${LW_CFLAGS[@]}" "${LW_LDFLAGS[@]}" -I"$LW_SOURCE"/{runtime,.} "$LW_DATA/faulty.c" \
    "$LW_BUILD"/{tests/fuzz/{harness,replay}.o,runtime/fuzz/outputs.o,lib/libbase.a} \
    -Wl,--wrap=lw_map_file -o faulty
seq 10000 >seed # large enough to be mapped
ulimit -c 0

LW_FUZZ_COMMAND='faulty none' expect_output '1 of 1 files accepted' ./faulty 0 seed

notices() {
    LW_FUZZ_COMMAND="faulty $1" expect_status "$2" ./faulty 0 seed 2>/dev/null
    expect_contains stderr "$3"
}
notices escape 134 'a control character (0x1b) was printed'
notices silence 134 'did not say why'
notices path 134 'an input chose to write ../made'
expect_absent ../made

# Neither an arena nor a mapping hides an overrun.
if [[ ${LW_CFLAGS[*]} == *-fsanitize=address* ]]; then
    for fault in after-block before-block after-file after-text; do
        notices $fault 99 AddressSanitizer
    done
fi
