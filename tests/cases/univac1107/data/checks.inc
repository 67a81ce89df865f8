; For absolute programs that check themselves. A check that fails runs into a word of zeros, whose
; address the listing turns into a line.
        .include "univac1107.inc"
        PROGRAM CHECKS, ABSOLUTE_PROGRAM
        .section DBANK, address=0100000
        .section IBANK, address=01000
        .start  .

MINUS0 = 0777777777777

; Runs the instruction on a word that holds `value`.
        .macro  WITH value, operation...
        \operation,.Lwith\@
        .section DBANK
.Lwith\@: .word \value
        .previous
        .endm

        .macro  SET register, value
        WITH    \value, LA \register
        .endm

        .macro  HOLDS place, value
        LA      A14,\place
        WITH    \value, TE A14
        .word   0
        .endm

        .macro  SKIPS statement...
        \statement
        .word   0
        .endm

        .macro  STAYS statement...
        \statement
        J       .+2
        .word   0
        .endm

; The statement lacks only its address.
        .macro  JUMPS statement...
        \statement .+2
        .word   0
        .endm

        .macro  PASSES statement...
        \statement .+2
        J       .+2
        .word   0
        .endm
