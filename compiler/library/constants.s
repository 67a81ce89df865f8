; Words that most subroutines use.
        .include "library.inc"

        SHARED  ZERO
        SHARED  MINUS.ONE, -1
        SHARED  SIX, 6
        SHARED  LOW.HALF, 0777777
        SHARED  BLANKS, '      '

; The powers of ten.
        ENTRY   TENS
        SHARED  ONE, 1
        SHARED  TEN, 10
        OCT     100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000
        SHARED  LIMB, 10000000000

; How a statement ended: 0 well, 1 with its SIZE ERROR, AT END or OVERFLOW, -1 with a file's error.
        SHARED  OUTCOME
