# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
need gcc ar
need_host x86_64
mkdir lib
echo 'int util(void); int _start(void) { return util(); }' | gcc -c -x c - -o main.o
echo 'int square(int); int util(void) { return square(3); }' | gcc -c -x c - -o util.o
echo 'int square(int n) { return n * n; }' | gcc -c -x c - -o square.o
ar rc lib/libmath.a square.o
echo 'jmp *' | lw-as -t o65 - -o boot.o
echo 'int main(void) { return 0; }' >main.c
echo 'MEMORY { rom (rwx) : ORIGIN = 0, LENGTH = 4K }' >board.ld
follow docs/lw-ld.md
