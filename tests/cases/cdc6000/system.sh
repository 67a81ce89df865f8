# The RA+1 requests: cards are copied to a scratch file, through a small buffer, and then printed.
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

cat >system.inc <<'END'
        .include "calls.inc"
        .extern CPC
        .macro  ask name, address, recall=1
        SX6     '\name'
        LX6     42
        SX5     \recall
        LX5     40
        BX6     X6+X5
        SX5     \address
        BX6     X6+X5
        RJ      CPC
        .endm
; Leaves in X2 the code with which the request ended.
        .macro  cio file, code
        SA2     \file
        SX3     \code
        BX6     X2+X3
        SA6     FET
        ask     CIO, FET
        SA2     FET
        SX2     X2
        .endm
        .section .data
INPUT:  .string "INPUT"
OUTPUT: .string "OUTPUT"
TAPE1:  .string "TAPE1"
SYSLMOD: .string "SYSLMOD"
FET:    .word   0, RING, RING, RING, RING+4
RING:   .space  4
        .text
        .global GO
        .start  GO
END
assemble copy <<'END'
        .include "system.inc"
GO:     cio     INPUT, 010
        SB1     X2-021
        cio     TAPE1, 016
        NZ      B1,GO
        cio     TAPE1, 034
        cio     TAPE1, 050
1:      cio     TAPE1, 010
        SB1     X2-031
        cio     OUTPUT, 014
        NZ      B1,1b
        ask     RCL, FET
        ask     RCL, 0, 0
        ask     MEM, SIZE
        SA2     SIZE
        AX2     30
        SX6     A0
        IX6     X2-X6
        SA6     SIZE
        call    PRINTI, LABEL, SIZE
        call    PRINTI, LABEL, MINUS
        call    REMARK, LABEL
        call    EXIT
SIZE:   .word   0
MINUS:  .word   -281474976710655
LABEL:  .string "DONE ", 0
END
lw-ld copy.o -o copy
printf '%s\n' 'NINE CHRS' 'TEN CHARS.' '' 'A CARD THAT IS LONGER THAN THE BUFFER OF THREE WORDS' 'ELEVEN LE:T' >cards
expect_output "$(cat cards && printf 'DONE 0\nDONE -281474976710655')" lw-run copy --reader cards
expect_equals stderr 'DONE '

while IFS='|' read -r code message; do
    printf '.include "system.inc"\nGO: %s\n' "${code//;/$'\n'}" | assemble bad
    lw-ld bad.o -o bad
    expect_error "$message" lw-run bad
done <<'END'
call ABORT|the program asked to be aborted
ask XYZ, 0|is not END, ABT, MSG, MEM, RCL or CIO
ask RCL, FET|which nothing will set
ask MEM, INPUT|MEM asks for 0o1116202600 words, and the most is 0o377700
ask CIO, 0100000|CIO's FET, at 0o100000, does not lie within the field length
cio SYSLMOD, 014|SYSLMOD cannot be written
cio TAPE1, 070|the CIO code for TAPE1 is 070
SX6 0;SA6 FET+2;cio TAPE1, 010|the FET of TAPE1 has IN 0o0 and
END
