; Storage, a character at a time. Both subroutines step their offset.
        .include "library.inc"

        SHARED  FROM
        SHARED  TO

; A = the character at FROM.
        ENTRY   READ.CHARACTER
        LOD     FROM,,QRG
        ADB     FROM,,1
        CLA     ZERO
        DVL     SIX
        STR     IR1
        CLA     QRG
        ADD     LOADER
        STR     1f
1:      HLT
        LOD     SHIFTS,1,IR1
        SHR     0,1
        LGM     MASKS+5
        TRS

; The character at TO = A.
        ENTRY   WRITE.CHARACTER
        STR     CODE
        LOD     TO,,QRG
        ADB     TO,,1
        CLA     ZERO
        DVL     SIX
        STR     IR1
        CLA     QRG
        ADD     STORER
        STR     1f
        LOD     MASKS,1,QRG
        LOD     SHIFTS,1,IR1
        CLA     CODE
        SHL     0,1
1:      HLT
        TRS

LOADER: CLA     STORAGE
STORER: MSK     STORAGE
CODE:   OCT     0
SHIFTS: OCT     30, 24, 18, 12, 6, 0
MASKS:  OCT     077 << 30, 077 << 24, 077 << 18, 077 << 12, 077 << 6, 077

; For character n of a word: the bits before it, and the mask of it and all after it. The sign goes
; with a whole word, so that a group can carry its binary items.
        ENTRY   BITS.BEFORE
        OCT     0, 6, 12, 18, 24, 30
        ENTRY   MASK.FROM
        OCT     -0777777777777, 07777777777, 077777777, 0777777, 07777, 077
