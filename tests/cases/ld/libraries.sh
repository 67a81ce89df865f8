# Where -l looks, and which members are taken.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
calling main main answer
returning one answer 1
returning two answer 2
returning spare spare 0
mkdir -p first second root/lib
ar rcs first/libanswer.a one.o spare.o
ar rcs second/libanswer.a two.o
cp second/libanswer.a second/odd-name
cp second/libanswer.a root/lib/

expect_result 1 main.o -Lfirst -L second -lanswer
nm program >symbols
expect_lacks symbols spare
expect_result 2 -l answer main.o -Labsent --library-path=second -Lfirst
expect_result 2 main.o -Lfirst -Lsecond -l:odd-name
expect_result 2 main.o -L=/lib -lanswer --sysroot=root
expect_result 2 main.o --sysroot root "-L\$SYSROOT/lib" -lanswer
expect_result 1 main.o first/libanswer.a second/libanswer.a

expect_result 1 main.o first/libanswer.a --whole-archive first/libanswer.a
nm program >symbols
expect_contains symbols spare
expect_error "'answer'" lw-ld start.o main.o --whole-archive first/libanswer.a second/libanswer.a
expect_result 1 main.o --whole-archive first/libanswer.a --no-whole-archive second/libanswer.a
expect_result 1 main.o --push-state --whole-archive first/libanswer.a --pop-state second/libanswer.a

expect_error 'cannot find -lnone: libnone.a is not in' lw-ld main.o -Lfirst -Lsecond -lnone
expect_contains stderr '  first' '  second'
expect_error 'give one with -L' lw-ld main.o -lnone
touch first/libshared.so
expect_error 'only first/libshared.so, and dynamic linking' lw-ld main.o -Lfirst -lshared
