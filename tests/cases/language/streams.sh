# Checksummed blocks are joined, and a backward bit stream is split with the help of the words.
build_linker "$LW_DATA/stream.lwd"
# The words 0010 0021 0030 0041 have the indicators 1, 1 0011, 0 and 1 1111: 110011 011111 is 6337.
cat >good <<'TAPE'
0061 0003  0010 0021 0030  0145
6404 4003  0041 6337 0004  1013
TAPE
expect_status 0 ./stream-ld good --image-base=0o1000 -o out
# The writer works out the check, the length and the trailer.
tr -s ' \n' ' ' <out >words
expect_matches words '^ ?3144 4004 1010 1024 0030 1060 2314 ?$'

sed 's/0021/0022/' good >bad
expect_error 'Tape, Block 1, offset 0: error: Block.trailer is 0o145, but should be 0o146' ./stream-ld bad -o out
sed 's/^0061/0062/; s/0145/0146/' good >bad
expect_error 'Block.check is 0o62, but should be 0o61' ./stream-ld bad -o out
head -n 1 good >bad
expect_error 'Block 2, offset 6: error: the data ends where this record should begin' ./stream-ld bad -o out
