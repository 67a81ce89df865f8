# gcc links a C program against glibc, through the script that stands for libm.a.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
cat >main.c <<'END'
#include <math.h>
#include <stdio.h>
int zeros[1000], seven = 7;
int main(int count, char **words) {
    printf("%.4f %d %d %s\n", sin(count), zeros[999], seven, words[0]);
}
END
link_with gcc main.c -lm
expect_output '0.8415 0 7 ./program' ./program
expect_sound program
expect_matches stdout 'Type: +EXEC'
expect_lacks stdout INTERP DYNAMIC

# Other tools can take the file apart and put it together again.
expect_status 0 strip program -o stripped
expect_equals stderr ''
expect_output '0.8415 0 7 ./stripped' ./stripped

for flags in -fno-pie -fPIC -fno-plt -mcmodel=large '-fPIC -mcmodel=large' \
    '-fPIC -Wa,-mrelax-relocations=no' '-mcmodel=medium -mlarge-data-threshold=1' -fcommon; do
    # shellcheck disable=SC2086 # some are two flags
    link_with gcc $flags main.c -lm
    expect_output '0.8415 0 7 ./program' ./program
done
