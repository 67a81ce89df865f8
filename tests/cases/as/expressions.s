; target: octet
        .byte 31, 0x1f, $1f, X'1F', 0o37, 037, o'37', 0b11111   ;= 1f 1f 1f 1f 1f 1f 1f 1f
        .byte B'101', 10,  ';', '\'', '\n', '\x7f', C'a'        ;= 05 0a 3b 27 0a 7f 61
        .word 'AB'                                              ;= 42 41
        .byte 2 + 3 * 4, (2 + 3) * 4, 20 - 5 - 3, 1 << 2 + 1    ;= 0e 14 0c 08
        .byte -7 / 2, -7 % 2, -8 >> 1, ~1, !0, !5, - -1         ;= fd ff fc fe 01 00 01
        .byte 6 & 3, 6 | 3, 6 ^ 3, 1 | 2 & 0, 2 && 1, 0 || 0    ;= 02 07 05 01 01 00
        .byte -1 < 0, 2 <= 2, 2 > 2, 1 >= 2, 3 == 3, 3 != 3     ;= 01 01 00 00 01 00
        .word PAGE                      # a constant of the description ;= 00 01
first:  .byte . - first, * - first, $ - first, last - first     ;= 00 01 02 09
        .byte first < last, last <= first, (last - first) * 2   ;= 01 00 12
        .byte a                                                 ;= 07
        .extern outside
        .byte outside + 3 - outside                             ;= 03
last:
a = b + 1
        .equ b, c * 2
c = 3
        .set n, 1
        .set n, n + 1
        .byte n                                                 ;= 02
LINK$ = 1
SIO.CTL = 2
TAPE6# = 3
$PARAM = 4
@x = 5
`PROGRAM-RUN; 2` = 6
`$ADD` = 7
größe = 8
        .byte LINK$, SIO.CTL, TAPE6#, $PARAM, @x                ;= 01 02 03 04 05
        .byte `PROGRAM-RUN; 2`, `$ADD`, größe                   ;= 06 07 08
* A comment in the manner of cards.
# And one in the manner of scripts.
