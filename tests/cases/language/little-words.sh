# Words of 16 bits in a file of octets: scattered and scaled fields, `via`, a slot and an anchor.
build_tool as "$LW_DATA/wren.lwd"
build_linker "$LW_DATA/wren.lwd"
cat >main.s <<'SOURCE'
        .extern twice, table, done
        .global main, base
        .section code, executable
main:   lui     r1, %hi(table)
        addi    r1, %lo(table)
        addi    r2, -3
1:      mov     r2, [r1]
        add     r3, #table+1
        mov     r4, 5[r1]
        bnz     r2, 1b
        clr     r5
        call    twice
        ldp     r6, table
        ldb     r7, table
        lui     r1, %hi(0x12f0)
        addi    r1, %lo(0x12f0)
        .section data, writable
base:   .word   main+2, -2
        .long   twice+0x7000, 0x12345678
        .end    main
SOURCE
./wren-as main.s
cat >lib.s <<'SOURCE'
        .global twice, table
        .extern main
        .section code, executable, align=4
twice:  add     r1, r1
        ldp     r0, table
        ldp     r0, main
        .align 2
        call    main
        .section data, writable
table:  .word   7
SOURCE
./wren-as lib.s
./wren-ld main.o lib.o -o image
expect_bytes image <<'BYTES'
f012 1b00                           # code at 0x12f0; table is at 0x1311
1312 1122 fd24 9064 0077 1213 9069 0500
2f4d 006a 8052                      # back by 6, in three pieces; on by 10, in steps of 2
008c 1413 009e 0600                 # the second slot; table - base
1312 f022                           # 0x1300 - 0x10
00f0 00f0 00f0                      # fill
1072 0080 1413 0080 1213 00f0 ff59  # lib: back by 26
0b13 0700 f212 feff 0483 0000 7856 3412 0700
1213 0400 f012 0000 1113 0000       # slots, each padded to its alignment
BYTES
