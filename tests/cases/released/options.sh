# Every spelling of an option that the first release's linker took is still taken.
objects=("$LW_DATA"/elf/written/x86-64{-main.o,.a})
while read -ra words; do
    expect_status 0 lw-ld "${objects[@]}" "${words[@]}" -o program
done <"$LW_DATA/options"
