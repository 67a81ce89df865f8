# lw-dump spells out an expression that the link is to work out.
cat >sums.lwd <<'END'
language 1
machine { cell = 8, address_bits = 16 }
relocation BYTE = 1 { cell = S + A }
file object {
    medium = octets
    recognise { return true }
    read {
        let code = new section { name = "code", cells = input }
        let first = new symbol { name = "first", section = code }
        let last = new symbol { name = "last", definition = UNDEFINED, binding = GLOBAL }
        let length = new expression { operator = "-", left = last, right = first }
        let two = new symbol { value = 2 }
        let words = new expression { operator = "/", left = length, right = two }
        new fixup { section = code, offset = 0, rule = BYTE, symbol = words }
    }
}
END
build_tool dump sums.lwd
write_bytes sums.o 00
expect_status 0 ./sums-dump -s -r sums.o
expect_matches stdout '^ +5 +- +- +local +expression +- +\(?\(last - first\) / 2\)?$'
expect_matches stdout 'BYTE +\(?\(last - first\) / 2'
