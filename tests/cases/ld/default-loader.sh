# A linker with one target and the default loader: order, fixed sections, commons and the map.
build_linker "$LW_DATA/toy.lwd"
cat >one <<'END'
1 3 11   4 0 1   5 1 0   5 2 2  # code with `start`, and the addresses of __stop_table and s2
2 2 22                          # a table
3 105 33                        # pinned in the table's way
END
cat >two <<'END'
2 1 44                          # more of the table
1 1 55   6 2 4                  # more code; s2 is a common
END

# code at 100..103, pinned at 105..106, table at 107..111, s2 at 112; two bytes to a cell.
./toy-ld one two -Map map
expect_bytes a.out 004a 0009 004a 002d 0000 001b 001b 0012 0012 0024
expect_equals map <<'END'
Map of a.out for toy
Numbers are octal and count 12-bit cells.
Entry point: 0o101

Layout
Address    Size Align Out In  Symbol
    100       4     1 code
    100       3     1     one: code
    101       0               start
    103       1     1     two: code
    105       2     1 code
    105       2     1     one: code
    107       3     1 table
    107       2     1     one: table
    111       1     1     two: table
    112       4     1 COMMON
    112       4     1     two: COMMON
    112       4               s2

Other symbols
  Value    Size Symbol
    112       0 __stop_table
END

./toy-ld one two --image-base=0o200 --gc-sections --oformat=memh -o moved
xargs <moved >cells
expect_equals cells '@45 01b 01b @80 086 009 086 012 012 024'

echo '3 106 66' >clash
expect_error "'code' (0o106..0o107) overlaps 'code' (0o105..0o106)" ./toy-ld one two clash -Map failed
expect_contains failed 'clash: code'
expect_error 'beyond the last address, 0o7777' ./toy-ld one two --image-base=0o7776
expect_error '--gc-sections leaves nothing' ./toy-ld two --gc-sections

expect_status 2 ./toy-ld one --build-id
expect_contains stderr "toy-ld: error: unknown option '--build-id'"
expect_status 0 ./toy-ld --help
expect_contains stdout 'Usage: toy-ld'
expect_lacks stdout lw-ld
