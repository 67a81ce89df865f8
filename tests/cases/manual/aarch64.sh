# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
need aarch64-linux-gnu-gcc qemu-aarch64
example elf-aarch64 main.c
follow docs/targets/aarch64.md
readelf -p .comment program >comment
expect_contains comment Linkwright
