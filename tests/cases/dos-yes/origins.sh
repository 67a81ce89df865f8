# Every origin form. The figures are those of real DOS/360 link maps, except for *+n and F+n.
# shellcheck source=tests/cases/dos-yes/data/lib.sh
source "$LW_DATA/lib.sh"
need python3

mkdir lib
csect lib/big.obj BIG 0x3602 '.space 0xae2' '.global LABEL' 'LABEL:'
csect lib/small.obj SMALL 0x7e '.space 8' '.global INNER' 'INNER:'
csect lib/common.obj USER 4 '.common SHARED, 4' '.word SHARED'

# Each line of standard input is an origin, for a phase that holds SMALL.
phases() {
    local origin count=0
    printf ' PHASE FIRST,%s\n INCLUDE BIG\n' "$1"
    while read -r origin; do
        printf ' PHASE P%d,%s\n INCLUDE SMALL\n' $((++count)) "$origin"
    done
}

phases S <<'EOF' | edit -L lib
*
P1
P2+X'0007E'
LABEL-16
S+144
S+10K
+0
+X'12345'
*+9
F+X'180800'
INNER
INNER(P1)
SMALL(P3)-1K
BIG+1,NOAUTO
EOF
directory out | cut -d' ' -f1,2 >found
expect_equals found <<'EOF'
FIRST 006000
P1 009608
P2 009608
P3 009688
P4 006AD8
P5 006090
P6 008800
P7 000000
P8 012348
P9 0123D0
P10 180878
P11 180880
P12 009610
P13 009288
P14 006008
EOF

start() {
    printf '%b\n' "$1" ' INCLUDE SMALL' | edit -L lib "${@:2}"
    directory out | cut -d' ' -f2
}
expect_output 006000 start ' PHASE A,ROOT'
expect_output 006000 start ' PHASE A,*'
expect_output 006000 start ''
expect_output 006008 start ' INCLUDE COMMON'
expect_output 180878 start ' ACTION F1\n PHASE A,S' --partition=F1@0x180800
expect_output 040078 start ' ACTION F2'
expect_output 006050 start '' --lbltyp=TAPE
expect_output 006068 start '' '--lbltyp=NSD(1)'
expect_output 006090 start '' '--lbltyp=nsd(3)'
expect_output 006120 start '' '--lbltyp=NSD(10)'
expect_output 0200C8 start " PHASE A,F+X'20000'" --lbltyp=TAPE
expect_output 001000 start '' --image-base=0x1000
expect_output 000000 start ' ACTION RL' --partition=F1 --lbltyp=TAPE

# A control section comes before a phase of its name.
printf ' PHASE SMALL,S\n INCLUDE BIG\n INCLUDE SMALL\n PHASE NEXT,SMALL\n INCLUDE BIG\n' | edit -L lib
expect_matches map 'NEXT +009608 '

phases ROOT <<<'LABEL' | edit -L lib 2>stderr
expect_contains stderr 'job.lnk:3:11: warning: phase P1 overlaps the root'
