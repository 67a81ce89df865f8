# Fixups that decide together, options of the link, and combined sections. The bytes are worked out
# by hand.
build_linker "$LW_DATA/agreeing.lwd"
object() {
    printf '%s\n' "${@:2}" >"$1"
}
links() {
    expect_status 0 ./agreeing-ld -o out "${@:2}"
    expect_bytes out <<<"$1"
}

# The last low part of 'wide' is out of reach, so the fixups before it must think again. Those of
# 'narrow' are another group.
object code 'section code - 00 00 00 00 00' 'extern wide' 'extern narrow' \
    'fix 1 0 wide 0' 'fix 1 1 narrow 0' 'fix 2 2 wide 0' 'fix 2 3 narrow 1' 'fix 2 4 wide 9'
links '01 08 e3 01' code --defsym=wide=0x18 --defsym=narrow=0x12
links 'e1 e3 ea' code --defsym=wide=0x11 --defsym=narrow=0x12
links '01 01 01 03 0a' code --defsym=wide=0x11 --defsym=narrow=0x12 --no-relax

# The slot exists only where it is used.
object load 'section code - 00' 'extern there' 'fix 3 0 there 0'
links '42' load --defsym=there=0x42
links '01 42' load --defsym=there=0x42 --no-relax
links 'ff' load --defsym=there=0x42 --marked

for mask in 07 0e 0c 10; do
    object "has$mask" 'section code - aa' "section features - $mask" combined
done
object plain 'section code - bb' 'section other - 55' combined
links 'aa 07' has07
links 'aa aa aa 04' has07 has0e has0c
links 'aa bb aa' has07 plain has0e
links 'bb aa' plain has07
expect_error 'has10 (linked with has07): error: these have no feature in common' \
    ./agreeing-ld has07 has0e has10 -o out
