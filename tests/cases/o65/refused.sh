# What the format cannot hold, and files that are damaged.
assemble() {
    printf '%s\n' "$@" | lw-as -t o65 - -o out.o65
}
expect_error "o65 has no section '.rodata'" assemble '.section .rodata' '.byte 1'
expect_error "'.text' has a fixed address" assemble '.org 0x8000' nop
expect_error "'.zero' can only reserve space" assemble '.section .zero' '.byte 1'
expect_error 'at most 0x100' assemble '.align 512' nop
expect_error "cannot make 'w' weak or common" assemble '.weak w' 'w: nop'
expect_error "cannot make 'c' weak or common" assemble '.common c, 2'
expect_error 'no relocation can put this address' assemble '.extern far' 'bne far'
expect_error 'no indirect form' assemble 'jsr (0x1234)'
expect_error 'no long form' assemble 'stx !1,y'
expect_absent out.o65

# Labels of an absolute section that only reserves space are plain numbers.
assemble '.global port' 'sta port' '.org 0xd0' '.space 2' 'port: .space 1'
expect_status 0 lw-dump out.o65
expect_contains stdout 'text=[85 d2]' 'name="port" segment=ABSOLUTE(1) address=0xd2'

assemble nop '.section .zero, zeroed' '.space 254'
expect_status 0 lw-ld out.o65
expect_error 'passes the end of the zero page' lw-ld out.o65 --section-start=.zero=3
expect_error 'passes the end of the zero page' lw-ld out.o65 out.o65 --oformat=binary

# damaged MODE OPTIONS TABLES: a module with two octets of text.
damaged() {
    write_bytes bad.o65 01006f363500 "$1" 00100200 00200000 00300000 04000000 0000 "$2" a900 "$3"
    lw-ld bad.o65
}
expect_status 0 damaged 0010 00 '0000 022200 00 0000'
expect_error 'for the 65816' damaged 0090 00 '0000 022200 00 0000'
expect_error 'option of length 1' damaged 0010 0100 '0000 022200 00 0000'
expect_error 'no relocation of type 0xc0' damaged 0010 00 '0000 02c200 00 0000'
expect_error 'there is no segment 6' damaged 0010 00 '0000 022600 00 0000'
expect_error 'there is no import 1' damaged 0010 00 '01006100 0220010000 00 0000'
expect_error 'there is no segment 0' damaged 0010 00 '0000 00 00 0100 6100000000'
expect_error 'passes the end of the segment' damaged 0010 00 '0000 028200 00 0000'
expect_error 'passes the end of the segment' damaged 0010 00 '0000 ff012200 00 0000'
expect_error 'the data ends' damaged 0010 00 '0000 0222'
expect_error 'Module 2' damaged 0010 00 '0000 00 00 0000 99'
