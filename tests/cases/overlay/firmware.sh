# RV32 firmware with all of its code in RAM: flat it overflows the region, and planned it runs.
# time limit: 180
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
need riscv64-unknown-elf-gcc qemu-system-riscv32 clang
cc=(riscv64-unknown-elf-gcc -march=rv32imac -mabi=ilp32)
libgcc=$("${cc[@]}" -print-libgcc-file-name)

# The board's UART prints, and its test device ends the run.
"${cc[@]}" -O1 -ffunction-sections -c -x c - -o start.o <<'C'
extern char bss_start[], bss_end[];
int main(void);
void say(unsigned value) {
    for (int i = 28; i >= -4; i -= 4)
        *(volatile char *)0x10000000 = i < 0 ? '\n' : "0123456789abcdef"[value >> i & 15];
}
__attribute__((noinline)) void fill(volatile char *from, char *to, int value) { while (from < to) *from++ = value; }
void reset(void) {
    fill(bss_start, bss_end, 0x55);
    fill(bss_start, bss_end, 0);
    *(volatile int *)0x100000 = main() ? 0x13333 : 0x5555;
}
__asm__(".section .start, \"ax\"; .globl _start; _start: li sp, 0x80200000; j reset");
C
print_script() {
    cat <<END
MEMORY { ram : ORIGIN = 0x80000000, LENGTH = $1   flash : ORIGIN = 0x80100000, LENGTH = 512K }
SECTIONS {
    .start : { *(.start) } > ram
    .fast : { *(.text.rare .text.unlikely.rare) } > ram
    .text : { *(.text .text.*) } > ram
    .rodata : { *(.rodata .rodata.* .srodata .srodata.*) } > flash
    .data : { *(.data .data.* .sdata .sdata.*) } > ram
    .bss : { bss_start = .; *(.sbss .sbss.* .bss .bss.*) bss_end = .; } > ram
}
END
}
boot() {
    timeout 60 qemu-system-riscv32 -M virt -bios none -display none -monitor none -serial "file:$1.out" -kernel "$1"
}

styles=(-O2 '-Os -msave-restore' '-O2 -mno-relax -mcmodel=medany')
for seed in $(seq "${SEEDS:-3}"); do
    python3 "$LW_DATA/random_program.py" "$seed" 50 >random.c
    read -ra style <<<"${styles[seed % 3]}"
    "${cc[@]}" "${style[@]}" -ffunction-sections -fdata-sections -c random.c
    link=(lw-ld -T script start.o random.o "$libgcc")
    print_script 512K >script
    "${link[@]}" -o flat
    least=$(smallest_budget "${link[@]}" --overlay-budget=1)
    print_script $((least + 1000)) >script
    expect_error "region 'ram' overflows" "${link[@]}" -o too-large
    "${link[@]}" --overlay-budget="$least" --save-overlay-plan=plan -o program
    boot flat
    boot program
    expect_same program.out flat.out
    [[ -s program.out ]] || fail 'the firmware printed nothing'
    expect_resident plan fill 'called by reset, under _start \(start-up code\)'
    expect_resident plan rare 'the script places it apart'
done

# Without relaxation, clang leaves no relocation for the address of a function in the same section.
clang --target=riscv32 -march=rv32imac -mno-relax -mcmodel=medany -O1 -c -x c - -o hidden.o <<'C'
static int callback(int x) { return x + 1; }
void *give(void) { return callback; }
C
echo 'int main(void) { return 0; }' | "${cc[@]}" -c -x c - -o main.o
lw-ld -T script start.o main.o hidden.o --overlay-budget=9999 --save-overlay-plan=plan
expect_resident plan give 'an address in it is taken by hidden.o'
