# The linker's own symbols mark what they promise, and give way to a program's.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
cat >main.c <<'END'
#include <elf.h>
#include <stdio.h>
#include <sys/auxv.h>
__attribute__((used, section("table"))) static const int one = 1, two = 2;
extern const int __start_table[], __stop_table[];
extern const char __start_absent[] __attribute__((weak));
extern const Elf64_Ehdr __ehdr_start;
extern char __executable_start[], etext[], _edata[], __bss_start[], _end[];
char zeroed[100], given = 1, end = 7;
static int within(const void *low, const void *item, const void *high) {
    return (unsigned long)low <= (unsigned long)item && (unsigned long)item < (unsigned long)high;
}
int main(void) {
    int sum = 0;
    for (const int *item = __start_table; item < __stop_table; item++) sum += *item;
    printf("%d %d %.3s %d ", sum, !__start_absent, __ehdr_start.e_ident + 1,
           (unsigned long)&__ehdr_start + __ehdr_start.e_phoff == getauxval(AT_PHDR));
    printf("%d%d%d%d %d\n", within(__executable_start, main, etext), within(etext, &given, _edata),
           within(__bss_start, zeroed + 99, _end), within(_edata, __bss_start, _end), end);
}
END
echo '__attribute__((used, section("table"))) static const int four = 4;' >other.c
link_with gcc main.c other.c -Wl,--gc-sections
expect_output '7 1 ELF 1 1111 7' ./program
