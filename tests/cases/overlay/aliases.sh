# A function that is called by another name stays resident, since no stub can take that call.
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
need_x86_64
make_start
gcc -O1 -fno-inline -ffunction-sections -c -x c - -o calls.o <<'C'
void say(unsigned), alias(void);
#define ROUTINE(name, number) void name(void) { __asm__(".fill 2000, 1, 0x90"); say(number); }
ROUTINE(first, 1) ROUTINE(second, 2) ROUTINE(real, 3)
unsigned main(void) { first(); alias(); second(); alias(); return 0; }
C
echo 'alias = real;' >names.ld
for naming in --defsym=alias=real names.ld; do
    link=(lw-ld start.o calls.o "$naming" --gc-sections)
    "${link[@]}" -o flat
    budget=$(smallest_budget "${link[@]}" --overlay-budget=1)
    "${link[@]}" --overlay-budget="$budget" --save-overlay-plan=plan -o program
    expect_same_output
    expect_overlaid plan first second
    expect_resident plan real 'an option or a script names it'
done
