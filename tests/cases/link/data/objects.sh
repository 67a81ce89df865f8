# Builds the linker of lines.lwd. `object NAME LINE...` writes an object; `links HEX ARGUMENT...`
# expects the bytes of a link at address 0x10.
build_linker "$LW_DATA/lines.lwd"

object() {
    printf '%s\n' "${@:2}" >"$1"
}

links() {
    expect_status 0 ./lines-ld --image-base=0x10 -o out "${@:2}"
    expect_bytes out <<<"$1"
}
