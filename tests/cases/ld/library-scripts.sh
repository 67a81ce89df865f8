# Scripts that stand for libraries.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
calling main main first
calling first first second
returning second second 4
mkdir -p lib root/usr
ar rcs lib/libfirst.a first.o
ar rcs 'lib/lib second.a' second.o
cat >lib/libboth.a <<'END'
/* A comment
   of two lines */
OUTPUT_FORMAT("elf64-x86-64", "elf64-x86-64", "elf64-x86-64");
GROUP ( -lfirst, AS_NEEDED ( "lib second.a" ) )
END
expect_result 4 main.o -Llib -lboth
echo 'INPUT(main.o lib/libfirst.a)INPUT(second.o)' >list
printf '\xef\xbb\xbfINPUT(\r\nlist\r\n)' >windows
echo '/* Nothing is needed any more. */' >hollow
expect_result 4 list hollow
expect_result 4 windows

cp second.o root/usr/
echo 'GROUP(/usr/second.o)' >root/usr/libinside.a
expect_result 4 main.o first.o --sysroot=root -L=/usr -linside

refused() {
    printf '%s\n' "$1" >script
    expect_error "$2" lw-ld start.o script
}
refused 'INPUT(absent.o)' 'script:1:7: error: cannot find absent.o'
refused 'INPUT(-labsent)' 'script:1:7: error: cannot find -labsent'
refused 'GROUP(main.o' "expected a file name or ')' before the end of the file"
refused 'GRUOP(main.o)' "did you mean 'GROUP'?"
refused 'VERSION { }' "'VERSION' is not supported"
refused 'INPUT(main.o) )' "script:1:15: error: expected a command, not ')'"
refused 'INPUT(main.o) /* open' 'this comment is never closed'
refused 'INPUT("main.o)' 'this quotation mark is never closed'
refused 'INPUT(script script)' 'does this one name itself?'
refused 'OUTPUT_FORMAT(elf32-i386)' "this script is for 'elf32-i386'"
