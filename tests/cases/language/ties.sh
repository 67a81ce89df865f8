# An operand is never cut silently, and is refused by the number that was written.
cat >low.lwd <<'LWD'
language 1
machine { cell = 8 }
format f { op: 8  n: 8 }
relocation LOW { f.n = wrap S + A }
instruction "add {n}" = f { op = 1 }
alias "add %lo({x})" = f { op = 1, n = x via LOW }
instruction "move {length}" = f { op = 2, n = length - 1 }
record Line { text: char[until 10] }
file object {
    write { for s in sections { for each in s.fixups { put Line { text = "{each.rule == LOW} {each.addend}" } } } }
}
LWD
build_tool as low.lwd
printf '.extern far\nadd %%lo(far + 3)\nmove 256\n' >good.s
expect_status 0 ./low-as good.s -o out
expect_equals out '1 3'

printf '.extern far\nadd far\nmove 257\n' >bad.s
expect_status 1 ./low-as bad.s -o out
expect_matches stderr '^bad.s:2:.*error'
expect_contains stderr "0x101 does not fit the field 'f.n': allowed 1..0x100"
