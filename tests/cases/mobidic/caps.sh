# The report's table 4.3.5.6: the first word of each CAP, whose second is zero.
need python3
# shellcheck source=tests/cases/mobidic/data/common.sh
source "$LW_DATA/common.sh"
codes='ADB 24 ADD 12 ADM 13 CAM 11 CLA 10 CLS 14 CSM 15 CYL 35 CYS 34 DVD 22 DVL 23 HLT 00 LGA 03
LGM 02 LGN 04 LOD 51 LXS 53 MLR 21 MLY 20 MOV 52 MSK 55 NRM 37 RPA 54 RPT 01 SBB 25 SBM 17 SEN 05
SHL 30 SHR 32 SLL 31 SNR 07 SNS 06 SRL 33 STR 50 SUB 16 TRC 47 TRL 41 TRN 46 TRP 44 TRS 42 TRU 40
TRX 43 TRZ 45'
xargs -n 2 <<<"$codes" >table
sed -E 's/ .*/ 0/; s/LOD 0/&,,070000/; s/MOV 0/&,0/; s/TRS 0/TRS/' table >table.s
lw-as -t mobidic table.s
files caps table.o >shown
sed -E 's/.* (..)/0\1000000000 000000000000/' table | expect_equals shown

# Pseudo-operations, and the parts that the link fills in.
cat >parts.s <<'END'
        .extern X
        .space  5
        OCT     -0123456701234, X+1
        MZE     X
        MZE     1,2,3
        TRU     *-1
        TRL     X-2,4,X
        MOV     *+3,X+1
        .end    *-7
END
lw-as -t mobidic parts.s
files caps parts.o >shown
expect_equals shown <<'END'
102000000005 000000000000
103016701234 000000012345
103040000001 000020000000
106040000000 000020000000
103010300001 000000000200
040050000001 000000000000
041250000002 000020400001
052640000003 000000000002
END
lw-ld parts.o --defsym X=0o1000 -o parts.cards
files cards parts.cards | cut -d ' ' -f 1,8- >shown
expect_equals shown <<'END'
000001400040 -123456701234 000000001001 -000000001000 -002000300001 400000000050 414100000776 520100100056
000000000045
END

# CAPS that this assembler never writes: BES and PZE, and faulty ones.
patched() {
    printf '.space 2\nS: TRS\n.end S\n' >one.s
    lw-as -t mobidic one.s --medium=octal
    sed -E "$1" one.o >patched.o
}
patched 's/102000000002/101000000002/; s/0?042000000000/105000000007/'
lw-ld patched.o -o one.cards
files cards one.cards | sed -n 1p >shown
expect_equals shown '000000300040 000000300047 000000000000 000000000000 000000000007'
refused() {
    patched "s/0?042000000000/$1/"
    expect_error "$2" lw-ld patched.o -o one.cards
}
refused 104000000000 'there is no pseudo-operation 4'
refused 242000000000 'there is no CAP of type 2'
refused 026000000000 'no order has the code 0o26'
refused 010000100000 'the address 0o100000 is not in 0 to 0o77777'
refused 010200000000 'there is no reference 0'
refused 102000000002 "the CAPS make more than the part's 3 words"
