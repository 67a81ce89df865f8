# Region 6 runs before relocation, sees the job, and may move the region pointers.
# shellcheck source=tests/cases/neac2200/data/tapes.sh
source "$LW_DATA/tapes.sh"

assemble sized <<'END'
        .module SIZED
        NOP
        .section .storage
        DCW     top, "000"
        .chars  "ABCDEFGHI"
        .section .setup
        MCW     MEMORY_SIZE, top
        BS      MANTISSA_PRECISION, ORIGIN + 14 ; the fifth pointer: region 5 gets shorter
        B       LOAD_NEXT
END
lw-ld sized.mti --image-base=0o20000 --mantissa-precision=6 --memory-size=0o60000 -o out
expect_orders out '60 020000 21 40 26 060000 212223 61'
lw-ld sized.mti --image-base=0o20000 -o out
expect_orders out '60 020000 21 40 25 100000 2122 61'
expect_error 'after its set-up code' lw-ld sized.mti --mantissa-precision=63 -o out
expect_contains stderr 'region pointer 5 is out of order'

fails() {
    printf '%s\n' '.module BAD' NOP '.section .setup' "${@:2}" | assemble bad
    expect_error "bad.mti(BAD): error: the set-up code in region 6 fails at 0o10021: $1" \
        lw-ld bad.mti -o out
}

fails 'it halts' H
fails 'it uses a device' 'PDT 0, 011, 2'
fails 'opcode 0o77' '.mark 1' '.cell 077'
fails 'it has not ended after 250000 instructions' '1: B 1b'

# A linker made of the runtime alone, as a generated one is, has no emulator.
"${LW_CC[@]}" "${LW_CFLAGS[@]}" "${LW_LDFLAGS[@]}" -o neac2200-ld \
    "$LW_BUILD"/{runtime/tools/ld_main,generated/registry}.o \
    "$LW_BUILD"/lib/lib{tools,targets,loaders,runtime,base}.a
expect_error 'sized.mti(SIZED): error: this unit has set-up code in region 6, and this linker has no emulator' \
    ./neac2200-ld sized.mti -o out
assemble plain <<<'.module PLAIN
        H'
./neac2200-ld plain.mti --library-tape=sized.mti -o alone
lw-ld plain.mti -o out
expect_same alone out
