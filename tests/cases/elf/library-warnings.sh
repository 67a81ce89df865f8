# A library's .gnu.warning.NAME is shown if NAME is used, and .gnu.warning if its object is linked.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
make_start
assemble old '.globl old, fine' 'old: fine: ret' '.section .gnu.warning.old' '.asciz "old is unsafe"'
assemble always '.section .gnu.warning' '.ascii "this object is stale"'
calling careful main fine
calling careless main old
ar rcs libold.a old.o
lw-ld --fatal-warnings start.o careful.o libold.a -o program
expect_lacks program unsafe
for old in old.o libold.a; do
    expect_status 0 lw-ld start.o careless.o $old
    expect_equals stderr "careless.o: warning: 'old': old is unsafe"
done
expect_status 0 lw-ld start.o careful.o old.o always.o
expect_equals stderr 'always.o: warning: this object is stale'

echo 'void *dlopen(const char *, int); int main(int n, char **v) { return !dlopen(*v, n); }' >open.c
link_with gcc open.c 2>messages
expect_contains messages "Using 'dlopen' in statically linked applications"
