# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
need riscv64-linux-gnu-gcc riscv64-unknown-elf-gcc qemu-riscv64
echo 'int main(void) { return 0; }' >hello.c
example elf-riscv32 board.ld reset.s main.c
follow docs/targets/riscv.md
expect_status 0 qemu-riscv64 ./program
expect_contains firmware.hex :00000001FF
