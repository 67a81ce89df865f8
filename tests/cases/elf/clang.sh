# clang's objects and options.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need clang
cat >main.c <<'END'
#include <stdio.h>
_Thread_local int answer = 42;
int main(void) { printf("%d\n", answer); }
END
link_with clang -g -O2 -fPIC -ffunction-sections -Wl,--gc-sections main.c
expect_output 42 ./program
expect_sound program
expect_contains stdout GNU_EH_FRAME
expect_lacks stdout .llvm_addrsig
