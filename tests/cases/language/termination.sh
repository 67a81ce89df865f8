# A count in a file cannot make a description run for ever, or take memory that the file lacks.
cat >greedy.lwd <<'LWD'
language 1
machine { cell = 8 }
record Maybe(n) { if n { a: 8 } }
record Head { what: 8  n: 64 }
file object {
    recognise { return true }
    read {
        let head = input as Head
        match head.what {
            0 { for i in 0..head.n { } }
            1 { while head.n { } }
            2 { for m in input as Maybe(0)[] { } }
            3 { let s = new section { }  fill(s, 0, head.n >> 24, 1) }
            4 { new section { size = head.n } }
            5 { var t = "x"  for i in 0..64 { t = "{t}{t}" } }
            6 { new symbol { section = 7 } }
            7 { let x = 1 / (head.n - head.n) }
        }
    }
}
LWD
build_linker greedy.lwd
refused() {
    write_bytes input "$1" 7f ff ff ff ff ff ff ff
    expect_error "$2" ./greedy-ld input -o out
}
refused 00 'more work than a file of its size can justify'
refused 01 'more work than a file of its size can justify'
refused 02 'this record is empty, so the list never ends'
refused 03 'more work than a file of its size can justify'
refused 04 "the section's size is 0x7fffffffffffffff; allowed 0..0x10000000000"
refused 05 'more work than a file of its size can justify'
refused 06 'there is no section 7; the last is 0'
refused 07 'division by zero'
