# The writer of an image sees which cells were given a value. Those in a zeroed section count too.
build_linker "$LW_DATA/holes.lwd"
write_bytes object 01 02
./holes-ld object object -o runs
expect_equals runs <<'END'
code 16: 0+2 6+4 14+2
table 4: 0+4
data 6: 0+2 3+2
room 0:
END
./holes-ld object --oformat=binary -o cells
expect_bytes cells 01 02 00 00 00 00 01 02  00 07  01 02 00
