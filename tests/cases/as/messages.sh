# What the user sees: carets, expansions, the forms on offer, and the listing.
build_tool as "$LW_DATA/octet.lwd"
cat >bad.s <<'END'
        .macro load value
        lda #\value
        .endm
        load 300
        get 64(1)
        mov r1, 2
END
expect_status 1 ./octet-as bad.s
expect_equals stderr <<'END'
bad.s:4:9: error: 0x12c does not fit the field 'immediate.i': allowed -0x80..0xff
          load 300
          ^
  in the expansion of bad.s:2: lda #300
bad.s:5:13: error: 0x40 does not fit the field 'based.d': allowed 0..0x3f
          get 64(1)
              ^
bad.s:6:17: error: the operands match no form of 'mov'
          mov r1, 2
                  ^
  it can be written:
    mov {d}, {s}
END

printf '.error "\033[2J"\n' >escape.s
expect_error '\x1b[2J' ./octet-as escape.s -l -
expect_lacks stderr $'\033'
expect_lacks stdout $'\033'

cat >good.s <<'END'
        .global start
size = 10
start:  lda #size ; the count
        .irp r, r1
        mov \r, \r
        .endr
table:  .fill size, 1
END
expect_status 0 ./octet-as good.s -l -
expect_equals stdout <<'END'
    1                                          .global start
    2        = 0xa                     size = 10
    3  0000  a9 0a                     start:  lda #size ; the count
    4                                          .irp r, r1
    5                                          mov \r, \r
    6                                          .endr
    5+ 0002  10 11                             mov r1, r1
    7  0004  01 01 01 01 01 01 01 01   table:  .fill size, 1
       000c  01 01

Symbols
       000a  local   (number)          size
       0000  global  .text             start
       0004  local   .text             table
END

# The same source as other systems save it.
mkdir other
{ printf '\xef\xbb\xbf' && sed 's/$/ \t\r/; s/lda /lda\xc2\xa0/' good.s && printf '; \xe9\r\n\x1a'; } >other/good.s
expect_status 0 ./octet-as other/good.s -o other/good.o
expect_same good.o other/good.o
