# One program copies unit 1 to unit 2, whatever they are bound to; then the orders of each device.
need python3
# shellcheck source=tests/cases/mobidic/data/common.sh
source "$LW_DATA/common.sh"
copier() {
    build copy <<END
        RAN     0100,$1,2
        SEN     1f,,EOF
        WAN     0100,$2,2
        TRU     START
1:      WAN     0,$2,0
END
}
printf 'm10n  M13N\r\n\r\n"A_B"\r\n' >in.txt
printf 'M10N  M13N\n\n"A_B"\n' >due.txt
copier 1 2
lw-run copy.cards --reader 1=in.txt --new-tape 2=out.tap
files tape out.tap >shown
expect_equals shown <<'END'
226160230505 226163230505
050505050505 050505050505
760677077605 050505050505
mark
END
lw-run copy.cards --tape 1=out.tap --punch 2=out.txt
expect_same out.txt due.txt
copier CDR PTP
lw-run copy.cards --reader in.txt --paper-punch paper
head -c 6 paper >first
expect_bytes first 12 31 30 13 05 05
copier PTR CDP
lw-run copy.cards --paper-reader paper --new-tape CDP=binary.cards
copier CDR FLX
lw-run copy.cards --tape CDR=binary.cards >typed
expect_same typed due.txt
copier FLX LPR
lw-run copy.cards <in.txt >printed
expect_same printed due.txt

build tape <<'END'
        .macro  STATE                   ; B, then EOF EOT TXT as digits, then the two words
        MOV     BRG,OUT
        CLA     ZERO
        .irp    flag, EOF, EOT, TXT
        SHL     3
        SEN     *+2,,\flag
        TRU     *+2
        ADD     ONE
        .endr
        STR     OUT+1
        WOK     OUT,LPR,4
        .endm
        WAN     WORDS,9,3
        SNS     *+1,,ISN
        WAN     WORDS,9,1
        WAN     ONE,9,1
        WWA     WORDS+1,9,2
        WAN     0,9,0
        RWD     9
        RAN     OUT+2,9,2
        STATE
        RAN     OUT+2,9,2
        STATE
        SKP     9,5
        STATE
        RAN     OUT+2,9,2
        STATE
        BSP     9,1
        RRV     OUT+2,9,2
        STATE
        BSP     9,5
        STATE
        ROK     OUT+2,CDR,2
        STATE
        RWD     CDR
        SKP     CDR,1
        RAN     OUT+2,CDR,1
        STATE
        .data
ZERO:   OCT     0
ONE:    OCT     1
WORDS:  OCT     -1, -2, 3
OUT:    .space  4
END
echo ' -17 +6' >octal
lw-run tape.cards --reader octal | sed -E 's/([-+])0{1,11}/\1/g' >printed
expect_equals printed <<'END'
+3 +0 +1 +2
+1 +0 -1 +2
+1 +100 -1 +2
+0 +110 -1 +2
+2 +0 -2 +3
+2 +110 -2 +3
+2 +1 -17 +6
+0 +111 -17 +6
END

build paper <<'END'
        WWA     TEXT,LPR,1
        WWA     TEXT,LPR,1
        BSP     LPR,1
        WAN     TEXT+1,LPR,1
        SKP     LPR,0
        SKP     LPR,2
        SKP     LPR,PAGE
        WAN     TEXT,LPR,1
        .data
TEXT:   .chars  "AB    __"
END
lw-run paper.cards >printed
printf 'AB    AB\r__\n\n\n\fAB\n' >due
expect_same printed due
