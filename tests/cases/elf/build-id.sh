# The build id depends on the contents and on nothing else; its style chooses its length.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
returning one main 1
returning two main 2
id_of() {
    lw-ld start.o "$@" -o program
    readelf -n program | sed -n 's/.*Build ID: //p'
}
id_of one.o --build-id >first
expect_matches first '^[0-9a-f]{40}$'
expect_lacks first 00000000
expect_output "$(cat first)" id_of one.o --build-id=sha1
id_of two.o --build-id >second
expect_lacks second "$(cut -c 1-8 first)" "$(cut -c 33-40 first)"
readelf -lW program >segments
expect_matches segments '^ +NOTE .* 0x000024 0x000024 R '

id_of one.o --build-id=md5 >id
expect_matches id '^[0-9a-f]{32}$'
expect_output 0123abcdef id_of one.o --build-id=0x0123ABcdef
expect_output '' id_of one.o --build-id --build-id=none
expect_output '' id_of one.o
expect_status 2 lw-ld one.o --build-id=0x123
expect_contains stderr "'--build-id=0x123' has a wrong or missing value" 0xHEX
