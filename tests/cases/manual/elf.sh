# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
need gcc readelf
need_host x86_64
echo 'int main(void) { return 0; }' >main.c
follow docs/targets/elf.md
expect_status 0 ./program
