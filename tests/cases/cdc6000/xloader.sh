# What the segment loader keeps, loads and refuses, and how it fits the field length.
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

assemble main <<'END'
        .include "calls.inc"
        .module MAIN
        .global MAIN
MAIN:   call    LINK, NUMBER
        call    EXIT
        .section WHICH
NUMBER: .word   1
END
assemble root <<'END'
        .include "calls.inc"
        subprogram ROOT
        SA0     100
        SB7     20
        SX5     3
        call    DEEP
        call    DEEP
        call    SIDE
        call    NEAR
        EQ      ROOT
END
assemble deep <<'END'
        .include "calls.inc"
        subprogram DEEP
        SX6     A0+B7
        IX6     X6+X5
        SA6     SUM
        SA2     ONCE
        SX7     1
        SA7     ONCE
        NZ      X2,DEEP
        call    PRINTI, LABEL, SUM
        EQ      DEEP
ONCE:   .word   0
SUM:    .space  01000
LABEL:  .string "KEPT "
END
for name in NEAR SIDE; do
    printf '.include "calls.inc"\nsubprogram %s\nEQ %s\n.space 0200\n' $name $name | assemble $name
done
assemble hop <<'END'
        .include "calls.inc"
        subprogram HOP
        call    LINK, TWO
        EQ      HOP
TWO:    .word   2
END
cat main.o root.o deep.o NEAR.o SIDE.o hop.o >LGO

# program ENTRY CARD...: link 0 calls ENTRY for LINK, and link 1 has those cards.
program() {
    printf '%s\n' 'LINKEDIT OUTFILE=P(S)' 'LIBRARY LGO' 'LINK 0' "RENAME LINK=$1" 'INCLUDE LGO(MAIN)' \
        'ENTRY MAIN' END "${@:2}" END ENDLINKS | edit -Map map
}
tree=('LINK 1' 'INCLUDE LGO(ROOT)' 'OVERLAY A' 'INCLUDE LGO(NEAR)' 'OVERLAY EMPTY' 'OVERLAY B'
    'INCLUDE LGO(DEEP)' 'OVERLAY A' 'INCLUDE LGO(SIDE)' 'ENTRY ROOT')
events() {
    lw-run --trace "$@" P 2>&1 >printed | awk '/^-- load/ { printf "%s ", $6 } /^-- field/ { printf "FL " } END { print "." }'
}

program LINK "${tree[@]}"
expect_output '1 2 3 4 5 2 .' events
expect_equals printed 'KEPT 123'
last=$((8#$(awk '/^LAST ADDRESS/ { last = $NF } END { print last }' map)))
expect_error 'XLOADER - THE FIELD LENGTH IS TOO SHORT FOR THE LINK' lw-run --field-length $((last - 64)) P

program 'LINK$' "${tree[@]}"
expect_output 'FL 1 2 3 4 5 2 .' events --field-length 100000
lw-run --trace --field-length $((last - 64)) P 2>trace >printed
expect_contains trace "$(printf 'field length %06o' $(((last + 65) / 64 * 64)))"

program 'LINK$$' "${tree[@]}"
expect_output 'FL 1 FL 2 3 FL 4 FL 5 2 .' events
expect_equals printed 'KEPT 123'

program LINK 'LINK 2' 'INCLUDE LGO(NEAR)' 'ENTRY NEAR'
expect_error 'XLOADER - THE PROGRAM HAS NO LINK OF THAT NUMBER' lw-run P
program LINK 'LINK 1' 'INCLUDE LGO(HOP)' 'ENTRY HOP' END 'LINK 2' 'INCLUDE LGO(NEAR)' 'ENTRY NEAR'
expect_error 'XLOADER - A LINK RETURNED TO THE LINK THAT IT REPLACED' lw-run P

assemble peek <<'END'
        .global PEEK
        .extern NEAR
PEEK:   SX1     NEAR
        SA6     NEAR-2
        SA1     NEAR+1
        RJ      NEAR
        EQ      NEAR
END
cat peek.o >>LGO
program LINK 'LINK 1' 'INCLUDE LGO(PEEK)' 'OVERLAY A' 'INCLUDE LGO(NEAR)' 'ENTRY PEEK' 2>warnings
expect_contains warnings "this reaches only the stub of 'NEAR', which is in segment 2"
expect_output $'PEEK+1\nPEEK+2' sh -c "grep -o 'PEEK+[0-9]*' warnings | sort"
