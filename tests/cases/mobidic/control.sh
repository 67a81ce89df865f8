# Transfers, index registers, flip-flops and RPT. Each check prints one word.
# shellcheck source=tests/cases/mobidic/data/common.sh
source "$LW_DATA/common.sh"
build control <<'END'
        .macro  SHOW what
        MOV     \what,OUT
        WOK     OUT,LPR,1
        .endm
        .macro  WHICH a, order          ; 0 if the order goes on, 1 if it skips one, 2 if two
        CLA     \a
        \order
        TRL     9f,1,0
        TRL     9f,1,1
        TRL     9f,1,2
9:      SHOW    IR1
        .endm
        WHICH   MINUS5, TRC FIVE
        WHICH   FIVE, TRC MINUS5
        WHICH   MINUS0, TRC ZERO
        WHICH   MINUS0, TRZ *+2
        WHICH   FIVE, TRZ *+2
        WHICH   MINUS0, TRN *+2
        WHICH   MINUS0, TRP *+2
        WHICH   ZERO, TRP *+2
        WHICH   ZERO, {SEN *+2,,SFF3}   ; set by --sense
        WHICH   ZERO, {SNR *+2,,SFF3}
        WHICH   ZERO, {SEN *+2,,SFF3}
        WHICH   ZERO, {SNS *+2,,SFF16}
        WHICH   ZERO, {SNS *+2,,SFF16}
        CLA     ZERO
        LXS     3,4,2                   ; IR4 = 2, and IR1 counts
1:      ADD     TABLE,4
        TRX     1b,4,07777
        SHOW    ACC
        SHOW    IR4
        CLA     ZERO
        RPT     2,,2
        ADD     TABLE
        RPT     0
        ADD     FIVE
        SHOW    ACC
        RPT     3,,1
        MOV     TABLE,COPY
        WOK     COPY,LPR,4
        CLA     FIVE
        RPT     100,,1                  ; 5 > 1 skips, which ends it
        TRC     TABLE
        HLT     1
        TRL     INNER
BACK:   SUB     WHERE
        SHOW    ACC
        LOD     MINUS5,,IR2
        SHOW    IR2
        SHOW    WSR
        TRU     DONE
INNER:  CLA     PCS
        TRS
WHERE:  PZE     BACK
        .data
ZERO:   PZE
MINUS0: MZE
FIVE:   OCT     5
MINUS5: OCT     -5
TABLE:  OCT     01, 020, 0300, 04000
COPY:   .space  4
OUT:    .space  1
END
lw-run control.cards --sense 3 --word-switches 0o1000000000017 | sed -E 's/([-+])0{1,11}/\1/g' | xargs >printed
expect_equals printed '+0 +1 +2 +1 +0 +1 +0 +1 +1 +1 +0 +1 +0 +321 +7777 +301 +1 +20 +300 +0 +0 +5 -17'
