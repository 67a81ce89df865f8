# What changes something may be the whole right side of any assignment, and is then done first.
cat >sides.lwd <<'END'
language 1
machine { cell = 8 }
var total
function bump() { total += 10  return 1 }
function crowd() {
    for i in 0..1000 { new section { name = "filler" } }
    return 77
}
file object { read {
    let first = new section { name = "first" }
    module.entry_symbol = new symbol { name = "start" }
    first.size = crowd()
    total += bump()
    error "{decimal(first.size)} {decimal(total)} {module.entry_symbol.name}"
} }
END
build_tool dump sides.lwd
echo >input
expect_error '77 11 start' ./sides-dump -s input
