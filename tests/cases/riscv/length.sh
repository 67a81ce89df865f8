# Linking is described in at most 300 lines, none of them crammed, and the manual gives the count.
cd "$LW_SOURCE/descriptions" || exit
files=(riscv.lwd elf-riscv32.lwd elf-riscv64.lwd)
count=$(cat "${files[@]}" | wc -l)
((count <= 300)) || fail "linking takes $count lines"
(($(cat "${files[@]}" | wc -L) <= 120)) || fail 'a line is longer than 120 characters'
expect_contains ../docs/targets/riscv.md "Linking thus takes $count lines"
