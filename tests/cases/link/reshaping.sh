# Rules that drop cells, use stubs and follow their partners. The bytes are worked out by hand.
build_linker "$LW_DATA/reshaping.lwd"
object() {
    printf '%s\n' "${@:2}" >"$1"
}
links() {
    expect_status 0 ./reshaping-ld --image-base=0x10 -o out "${@:2}"
    expect_bytes out <<<"$1"
}

# The first jump reaches its target only once the second has shrunk. The fixups are out of order,
# and the last cell names a place by its offset in the section.
object chain 'section code - aa 00 00 aa 00 00 01 02 03 00' 'local near 6' 'local end 9' \
    'fix 9 9 . 8' 'fix 1 3 near 0' 'fix 1 0 end 0'
for threads in 1 8; do
    links '55 51 01 02 03 14' chain --threads=$threads
done
links 'aa 00 19 aa 00 16 01 02 03 18' chain --no-relax

# Places in a fixed section may be known as plain numbers, so nothing in it moves.
{ cat chain && echo 'fixed 10'; } >pinned
links 'aa 00 19 aa 00 16 01 02 03 18' pinned

# Padding is trimmed to what the shortened code needs, with or without relaxing.
object padded 'section code - aa 00 00 ee ee ee 07' 'local aligned 6' 'fix 1 0 aligned 0' 'fix 2 3 - 4'
links '54 ee ee ee 07' padded
links 'aa 00 14 ee 07' padded --no-relax

# Two sections share one stub for each distant target. The third is too far away to share.
calls=('extern there' 'fix 3 0 there 0')
object first 'section code - 50' "${calls[@]}" 'section code - 50 50' "${calls[@]}" 'fix 3 1 there 1'
object second 'section code - 00 00 00 00 00 00 50' 'extern there' 'fix 3 6 there 0'
links '54 53 54 00 fa 80 fa 81  00 00 00 00 00 00 52 00 fa 80' first second --defsym=there=0x80
links '55 54 54' first --defsym=there=0x15

# A low part takes the distance that its high part measured, even from before it, and even to a slot.
object pairs 'section code - 00 00 00 00' 'extern there' 'local one 1' 'local two 2' \
    'fix 6 0 one 0' 'fix 4 1 there 2' 'fix 5 2 there 0' 'fix 6 3 two 0'
links '04 03 00 02  43' pairs --defsym=there=0x43
object lonely 'section code - 00 00' 'local one 1' 'fix 6 0 one 0'
expect_error "code+0: error: LOW of 'one' must name a place in this section that has a relocation" \
    ./reshaping-ld lonely -o out

object fickle 'section code - 01 02 03 04' 'local end 3' 'fix 7 0 end 0'
links '01 02 03 04' fickle
object stubborn 'section code - 01 02 03 04' 'local end 3' 'fix 8 0 end 0'
expect_error 'its size still changes after 256 layouts' ./reshaping-ld stubborn -o out
object backwards 'section code - 01 02' 'fix a 0 - 0'
expect_error 'BACKWARDS drops cells at offset 0, but those up to 2 are settled' \
    ./reshaping-ld backwards -o out
object short 'section code - aa 00' 'local here 0' 'fix 1 0 here 0'
expect_error 'needs 2 cells at offset 1, but the section has 2' ./reshaping-ld short -o out
