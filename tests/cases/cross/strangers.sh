# Objects of different machines, or of different ABIs, are refused by name.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_DATA/common.sh"
for machine in aarch64 riscv64 riscv32; do
    use "$machine"
    printf '%s\n' '.globl _start' '_start: nop' | assemble "$machine"
done
expect_error 'aarch64.o: error: this is an object for elf-aarch64, not an object for elf-riscv64' \
    lw-ld riscv64.o aarch64.o
expect_error 'this is an object for elf-riscv64, not an object for elf-riscv32' lw-ld riscv32.o riscv64.o
expect_error 'this is an object for elf-riscv32, not an object for elf-aarch64' lw-ld -maarch64linux riscv32.o

# Only a later member of the library is a stranger, and it is needed.
printf '%s\n' '.globl needed' 'needed: ret' | assemble needed
use riscv64
printf '%s\n' '.globl _start' '_start: call needed' | assemble caller
echo nop | assemble idle
gnu ar rc mixed.a idle.o needed.o
expect_error 'mixed.a(needed.o)' lw-ld caller.o --whole-archive mixed.a
expect_contains stderr 'RISC-V, machine 243 with 32 bits, not for RV64'

echo nop | assemble soft -mabi=lp64
expect_error 'code for the ABI lp64 cannot be linked with code for lp64d' lw-ld riscv64.o soft.o
expect_contains stderr soft.o
expect_absent a.out

# Data has no ABI, and one compressed module makes the program a compressed one.
printf '%s\n' .data '.word 1' | assemble numbers -mabi=lp64
printf '%s\n' '.globl _start' '_start: nop' | assemble plain -march=rv64g
lw-ld numbers.o plain.o idle.o
readelf -h a.out >header
expect_contains header '0x5, RVC, double-float ABI'
