; What the subroutines for long numbers share. A long number has 40 digits on each side of the
; point, so no operation needs a scale. All of them lie in WORK, and these are their places there.
        .include "library.inc"

LIMBS   = 8
CARRY   = 8
SIGNUM  = 9                     ; 1 or -1
BROKEN  = 10                    ; not 0 after an overflow or a division by zero
X       = 0                     ; the accumulator
Y       = X + COB_LONG_WORDS    ; the other operand
W       = Y + COB_LONG_WORDS    ; a product or quotient
W.WORDS = 17
V       = W + W.WORDS           ; a divisor, scaled
U       = V + LIMBS + 1         ; a dividend, scaled
U.WORDS = 13

        .macro  CLEAR place, words
        CLA     ZERO
        RPT     \words,,1
        STR     WORK+\place
        .endm

        .macro  COPY.LONG from, to
        RPT     COB_LONG_WORDS,,1
        MOV     \from,\to
        .endm
