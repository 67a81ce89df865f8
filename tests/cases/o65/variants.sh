# What the format allows and xa does not write: files from ld65, chains, and the header's options.
need ca65 ld65 xa ldo65 file65

cat >part.s <<'END'
        .export entry
entry:  lda #>(table + $1ff)
        ldx #<table
        sta (pointer),y
        jmp entry
        .data
table:  .word entry + 2
        .zeropage
pointer: .res 2
END
ca65 part.s 2>/dev/null
printf '%s\n' '.extern entry' 'jsr entry' | lw-as -t o65 - -o other.o65
for size in small large; do
    cat >ld65.cfg <<END
MEMORY { ZP: start = 8, size = 8; ALL: start = \$3000, size = 99, file = %O; }
SEGMENTS { ZEROPAGE: load = ZP, type = zp; CODE: load = ALL, type = ro; DATA: load = ALL, type = rw; }
FILES { %O: format = o65; }
FORMATS { o65: os = lunix, type = $size, export = entry; }
END
    ld65 -C ld65.cfg part.o -o $size.o65 2>/dev/null
    lw-ld -Ttext=0x8f0 -Tdata=0x8fc --section-start=.zero=0x20 other.o65 $size.o65 --oformat=binary -o linked
    expect_bytes linked 20f308 a90a a2fc 9120 4cf308 f508
done
expect_status 0 lw-dump large.o65
expect_contains stdout 'wide=1' 'topic=SYSTEM'

# With 32-bit sizes, an import's index has 32 bits too.
write_bytes wide.o65 01006f363500 0030 00100000 02000000 "$(printf '00000000%.0s' {1..7})" 00 \
    a901 02000000 6100 6200 02 40 01000000 80 00 00 00000000
lw-ld wide.o65 --defsym b=0x1290 --oformat=binary -o linked
expect_bytes linked a914

# A file that moves by pages has no low octet after a HIGH entry. Here it is chained to a second.
write_bytes chain.o65 <<'END'
01 00 6f 36 35 00  13 46        # paged, chained, clear bss, 65C02, aligned to a page
00 10 02 00  00 20 01 00  00 30 00 00  00 00 00 00  40 00  00
a9 20  55                       # lda #>data, and the data
00 00  02 43 00  00  00 00
01 00 6f 36 35 00  00 00
00 10 03 00  00 20 00 00  00 30 00 00  00 00 00 00  80 00  00
4c 00 10                        # jmp *
00 00  02 82 00  00  00 00
END
lw-ld chain.o65 --image-base=0x401 -o linked.o65
expect_bytes linked.o65 <<'END'
01 00 6f 36 35 00  13 02
00 05 05 00  00 10 01 00  00 40 00 00  02 00 00 00  80 00  00
a9 10 4c 02 05  55
00 00  02 43 00  02 82 00  00  00 00
END

# Options are kept in order, as ldo65 keeps them, from either assembler.
printf '%s\n' '.fopt 3, "first", 0' 'one nop' >first.a65
xa -R -c first.a65 -o first.o65
printf '%s\n' '.property stack, 300' 'rts' '.section .options, unloaded' '.byte 9, 0' '.string "second"' |
    lw-as -t o65 - -o second.o65
expect_status 0 file65 second.o65
expect_contains stdout 'object file' "stack size \$012c" second
printf '%s\n' '.fopt 0, "second", 0' 'two rts' >second.a65
xa -R -c second.a65 -o second.o65
ldo65 -o peer.o65 first.o65 second.o65
lw-ld first.o65 second.o65 -o linked.o65
expect_same peer.o65 linked.o65
