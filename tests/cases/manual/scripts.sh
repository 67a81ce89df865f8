# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
printf '%s\n' .text '.global reset' 'reset: .zero 64' .data '.zero 4' .bss '.space 100' |
    lw-as -t elf-riscv32 - -o main.o
follow docs/scripts.md
