# A file that is not an object for the target is refused, and said to be what it is.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need clang gzip
make_start
echo 'int main(void) { return 0; }' >main.c
refused() {
    expect_error "$2" lw-ld start.o "$1"
    expect_contains stderr "$1"
    (($(wc -l <stderr) == 1)) || fail 'the message is not one line' "$(cat stderr)"
}

gcc -shared -fPIC main.c -o libmain.so.1
refused libmain.so.1 'dynamic linking is not offered'
cp libmain.so.1 disguised.o
expect_error 'dynamic linking is not offered' lw-ld start.o disguised.o

gcc -flto -c main.c -o slim.o
clang -flto -c main.c -o bitcode.o
ar rcS libbitcode.a bitcode.o
for file in slim.o bitcode.o libbitcode.a; do
    refused "$file" 'link-time optimisation is not offered'
done
gcc -flto -ffat-lto-objects -c main.c -o fat.o
expect_result 0 fat.o
readelf -SW program >sections
expect_lacks sections lto_

: >empty.o
refused empty.o 'an empty file'
gzip -k start.o
refused start.o.gz 'a gzip file'
expect_error "magic is 'int '" lw-ld start.o main.c
refused program 'not an object'
echo nop | as --32 -o narrow.o
expect_error 'machine 3 with 32 bits, not for x86-64' lw-ld start.o narrow.o
expect_error 'this is an object for elf-x86-64, not an object for dos-yes' lw-ld -t dos-yes start.o

expect_error "text that begins 'int main(void)" lw-ld main.c
expect_error 'absent.o' lw-ld absent.o also-absent.o
expect_contains stderr also-absent.o
mkdir folder
expect_error folder lw-ld folder
expect_absent a.out
