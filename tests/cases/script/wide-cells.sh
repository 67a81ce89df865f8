# A script counts in the target's cells: here, words of 18 bits.
toy=$LW_SOURCE/examples/toy18
build_linker "$toy/toy18.lwd"
cat >script.ld <<'END'
MEMORY { core : ORIGIN = 0o100, LENGTH = 0o40  drum : ORIGIN = 0o1000, LENGTH = 1K }
SECTIONS {
    first : { *main.obj(code) . = ALIGN(16); } >core =0o707070
    second : { *(code) } >core AT>drum
    table : { BYTE(SIZEOF(first)) SHORT(LOADADDR(second)) LONG(0o123456654321) BYTE(-1) } >drum
}
END
./toy18-ld "$toy/main.obj" "$toy/twice.obj" -T script.ld --oformat=memh -o out --print-memory-usage >usage
expect_matches usage '^ +core: +19 cells +32 cells +59.38%$'

# The second module runs at 0o120, so the first refers to 0o122, and branches 0o16 words.
tr '\n' ' ' <out | sed 's/ $/\n/' >words
expect_equals words "@40 08052 3000e 10043 00000$(printf ' 38e38%.0s' {1..12}) \
@200 1c000 0004f 00015 00010 00200 0a72e 358d1 3ffff"

sed -i 's/LENGTH = 0o40/LENGTH = 0o21/' script.ld
expect_error "region 'core' overflows by 2 cells" \
    ./toy18-ld "$toy/main.obj" "$toy/twice.obj" -T script.ld
expect_contains stderr "does not fit is 'second', 3 from 0o120"

# A section that has its own address keeps it, and commons can be placed.
build_linker "$LW_SOURCE/tests/cases/ld/data/toy.lwd"
echo '1 3 11  4 0 1  5 2 2  3 105 33  6 2 4' >one
echo 'SECTIONS { zeros 0o200 : { *(COMMON) } all 0o110 : { *(*) } }' >script.ld
./toy-ld one -T script.ld
expect_bytes a.out 001b 001b 0000 0009 0009 0080
