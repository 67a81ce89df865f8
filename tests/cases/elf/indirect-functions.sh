# An indirect function is resolved at start-up, and has one address however that is taken.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
cat >chosen.c <<'END'
static int real(void) { return 11; }
static int (*resolve(void))(void) { return real; }
int chosen(void) __attribute__((ifunc("resolve")));
static int private(void) __attribute__((ifunc("resolve")));
int (*stored)(void) = chosen;
int call_private(void) { return private(); }
END
echo 'int chosen(void); void *through_table(void) { return chosen; }' >table.c
cat >main.c <<'END'
#include <stdio.h>
int chosen(void), call_private(void);
extern int (*stored)(void);
void *through_table(void);
int main(void) {
    printf("%d %d %d %d %d\n", chosen(), stored(), call_private(), stored == chosen,
           through_table() == chosen);
}
END
gcc -fPIC -c table.c
for flags in -fno-pie -fPIC -fno-plt; do
    link_with gcc $flags main.c chosen.c table.o
    expect_output '11 11 11 1 1' ./program
done
expect_sound program
expect_contains stdout R_X86_64_IRELATIV

# Another name for one leads to what was chosen, and not to the function that chooses.
echo 'int other(void), chosen(void); int main(void) { return other() + (other != chosen); }' >other.c
echo 'other = chosen;' >other.ld
for alias in other.ld -Wl,--defsym=other=chosen; do
    link_with gcc other.c chosen.c $alias
    expect_status 11 ./program
done
