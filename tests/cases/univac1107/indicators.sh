# Every row of Figure 16, on words that are written out from the manual.
# shellcheck source=/dev/null
source "$LW_DATA/lib.sh"
# shellcheck source=/dev/null
source "$LW_DATA/tables.sh"

# Reads lines of "before  left indicator | right indicator  after".
check_rows() {
    local program=$1 address=$2 line rows=() results=()
    while read -r line; do
        line=${line%%  #*}
        [[ $line && $line != '#'* ]] || continue
        line=${line%"${line##*[! ]}"}
        rows+=("${line% *}")
        results+=("${line##* }")
    done
    "$program" "${rows[@]}" >program.roc
    load program.roc "${@:3}"
    expect_words core "$address" "${results[@]}"
}

# IBANK 011610, DBANK 116100. TA 050000, of length 100; TB 060000, of length 30.
# DA 01000000, of length 1750; DB 10000000, of length 303240. $END 320, $ERR 321.
cards R,LAB,DIRECT,A,2,3,5000,40000. R,CTL. R,PER,SW/9,CH/7,UN/4. \
    R,ADD,TA/20480,TB/24576,DA/262144,DB/2097152.
check_rows direct_program 11610 --control cards <<'END'
123456701234  0                | 0                 123456701234

000000000012  0                | 1 000             000000011622
000012000000  1 000            | 0                 011622000000
600012600013  1 000            | 1 000             611622611623  # bits 35-34 and 17-16 stay
000000177777  0                | 1 000             000000011607  # it wraps in 16 bits

000000000401  0                | 1 001             000000050030  # TA + TBL
000000040401  0                | 1 001             000000047750  # TA - TBL
000202000000  1 001            | 0                 060100000000  # TB + TAL
640202600000  1 001            | 0                 657700600000  # TB - TAL

000000000105  0                | 1 010             000000050005  # TA + 5
000000040105  0                | 1 010             000000047773  # TA - 5
000000020277  0                | 1 010             000000000127  # TBL + 77
000000000003  0                | 1 010             000000116103  # DBANK + 3
000277060101  1 010            | 1 010             060077000077  # TB + 77, TAL - 1
060202000000  1 010            | 0                 000026000000  # TBL - 2

000000100100  0                | 1 010 0 00000010  000000060100  # TB + 100
000000101000  0                | 1 010 1 00000001  000000047000  # TA - 1000
000000100200  0                | 1 010 0 10000001  000000000300  # TAL + 200
177777000000  1 010 0 00000001 | 0                 147777000000  # TA + 77777
100100700100  1 010 1 00000010 | 1 010 0 00000000  057700716200  # TB - 100, DBANK + 100

742000000100  0                | 1 011             742000000321  # $ERR
000100000000  1 011            | 1 011             000321000320  # $ERR, $END

750020001000  1 100            | 0                 750160001000  # LIC CH
742000000001  1 100            | 1 000             742220011611  # JK SW

777740010002  0                | 1 101             777750001750  # DB + DAL
000010010002  0                | 1 101             000007776030  # DB - DAL

777740027777  0                | 1 110             777750007777  # DB + 7777
000010020001  0                | 1 110             000007777777  # DB - 1
000000030000  0                | 1 110             000000303240  # DBL
000020010000  0                | 1 110 0 00000000  000001010000  # DA + 10000
000020100000  0                | 1 110 1 00000010  000007700000  # DB - 100000
000020010000  0                | 1 110 1 00000011  000000273240  # DBL - 10000
000301000000  1 110            | 0                 103241000000  # the low 16 bits of DBL + 1
040101000105  1 110            | 1 010             001747050005  # DAL - 1, TA + 5
100100000000  1 110 1 00000001 | 0                 001650000000  # DAL - 100

777777600200  0                | 1 111             777777600020  # unit 4
000200000000  1 111            | 0                 000020000000
000140000160  1 111            | 1 111             000047000067  # the access words of channel 7
000000000100  0                | 1 111             000000000007
END

# Without a PER card, the assembled assignments hold.
check_rows direct_program 400 --control-routine <<'END'
000140000160  1 111            | 1 111             000042000062  # the access words of channel 2
742000000200  1 100            | 1 111             742120000010  # switch 5, unit 3
END

# IBANK 400, DBANK 100000, TB 100004. DA 01000000 and DB 01001750, on channel 5.
cards S,DRM,5,262144,500000. S,CHN,3,IIA,5. S,SWI,11.
check_rows exec_program 400 --configuration=cards <<'END'
123456701234  0                | 0                 123456701234
000001000002  1 000            | 1 000             000401000402
000402040402  1 001            | 1 001             100034077754  # TB + TBL, TB - TBL
000201100100  1 010            | 1 010 0 00000010  100005100104  # TB + 1, TB + 100
100100000001  1 010 1 00000010 | 1 010             077704100001  # TB - 100, DBANK + 1
000100000000  1 011            | 1 011             000321000320
742000001000  1 100            | 0                 742260001000  # switch 11

777740010002  0                | 1 101             772401003720  # DB + DAL, with its channel
000010010002  0                | 1 101             002401000000  # DB - DAL
777740020005  0                | 1 110             772401001755  # DB + 5
000010000001  0                | 1 110             002400777777  # DA - 1
777760010000  0                | 1 110 0 00000000  772401010000  # DA + 10000
000020010000  0                | 1 110 1 00000010  002400771750  # DB - 10000
777740030000  0                | 1 110             777740303240  # an LTAG has no channel
777760010000  0                | 1 110 0 00000001  777740011750  # DAL + 10000
000301000000  1 110            | 0                 103241000000
100100000000  1 110 0 00000001 | 0                 002050000000  # DAL + 100

777777600100  0                | 1 111             771477600040  # channel 3, unit 5; 23-16 stay
END

# What the figure marks as not available, and numbers that no table has.
refuse_row() {
    "$1" "$2" >bad.roc
    refused "$3" bad.roc --control-routine
    expect_contains stderr "bad.roc: Block 3"
}
refuse_row direct_program '0 0 1100' 'IBANK+0: modification type 100 is not available in a right'
refuse_row direct_program '0 1101 0' 'type 101 is not available in a left half'
refuse_row exec_program '000100000000 1111 0' 'type 111 is not available in a left half'
refuse_row direct_program '0 1000 1110' 'the left half cannot be modified'
refuse_row exec_program '100 1000 1111' 'the left half cannot be modified'
refuse_row direct_program '000200000000 1110 0' 'number 2 is even, but an LTAG is needed'
refuse_row direct_program '300 0 1010' 'core reference number 3 is not known; the program has 3'
refuse_row direct_program '200 0 1011' 'system reference number 2 is not known; the program has 2'
refuse_row direct_program '40000 0 1110' 'drum reference number 4 is not known'
refuse_row direct_program '300 0 1111' 'input/output reference number 3 is not known'
refuse_row direct_program '000040000000 1100 0' "'UN' is a unit, but the a-field takes"
