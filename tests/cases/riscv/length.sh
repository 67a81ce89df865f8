# No line that describes linking is crammed. The manual gives their count, and says whether that
# meets the goal of 300.
cd "$LW_SOURCE/descriptions" || exit
files=(riscv.lwd elf-riscv32.lwd elf-riscv64.lwd)
count=$(cat "${files[@]}" | wc -l)
(($(cat "${files[@]}" | wc -L) <= 120)) || fail 'a line is longer than 120 characters'
expect_contains ../docs/targets/riscv.md "Linking thus takes $count lines"
verdict=meets
((count <= 300)) || verdict=misses
expect_contains ../docs/targets/riscv.md "That $verdict the goal of 300 lines."
