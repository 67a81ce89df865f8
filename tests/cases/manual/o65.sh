# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
need xa reloc65
example o65 main.s
printf '%s\n' 'print rts' 'print_address rts' >print.a65
follow docs/targets/o65.md

for name in o65 mos6502; do
    lines=$(wc -l <"$LW_SOURCE/descriptions/$name.lwd")
    ((lines <= 200)) || fail "$name.lwd has $lines lines"
    expect_contains "$LW_SOURCE/docs/targets/o65.md" "$name.lwd) | $lines |"
done
