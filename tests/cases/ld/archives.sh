# Archives that need each other, thin ones, empty ones, ones without an index, and damaged ones.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
calling main main a1
calling a1 a1 b1
calling b1 b1 a2
returning a2-has-a-very-long-name a2 8
ar rcs liba.a a1.o a2-*.o
ar rcs libb.a b1.o
expect_result 8 main.o --start-group liba.a libb.a --end-group
expect_result 8 libb.a liba.a main.o

mkdir elsewhere
ar rcsT elsewhere/libthin.a a1.o b1.o a2-*.o
ar rcS libbare.a a1.o b1.o a2-*.o
ar rc libempty.a
expect_result 8 main.o libempty.a elsewhere/libthin.a
expect_result 8 main.o libbare.a

# The target is known from an archive alone, and the entry point draws a member.
ar rcs liball.a start.o main.o
lw-ld libempty.a liball.a liba.a libb.a -o program
expect_status 8 ./program

head -c $(($(wc -c <liba.a) - 100)) liba.a >libcut.a
expect_error libcut.a lw-ld start.o main.o libcut.a libb.a
rm b1.o
expect_error b1.o lw-ld start.o main.o elsewhere/libthin.a
