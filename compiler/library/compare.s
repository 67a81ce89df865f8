; Compares the field that A describes with the operand. A becomes minus, +0 or plus.
        .include "library.inc"

; A has six of one character instead.
        ENTRY   COMPARE.FILL
        STR     FILLER
        CLA     ZERO
        TRU     1f
        ENTRY   COMPARE
        MOV     BLANKS,FILLER
1:      STR     SOURCE
        CLA     TABLE,4
        STR     TARGET
        TRU     COMPARE.PADDED

; SOURCE with TARGET.
        ENTRY   COMPARE.FIELDS
        MOV     BLANKS,FILLER
        TRU     COMPARE.PADDED

        SUBROUTINE COMPARE.PADDED
        UNPACK  SOURCE, AT, LEFT
        UNPACK  TARGET, AT+1, LEFT+1
1:      TRL     NEXT.SIX,2,1
        STR     OTHER
        TRL     NEXT.SIX,2,0
        SUB     OTHER
        UNLESS.ZERO 2f
        CLA     LEFT
        ADD     LEFT+1
        UNLESS.ZERO 1b
2:      RETURN

; A = the next six characters of field IR2, with FILLER for those past its end.
NEXT.SIX: CLA   LEFT,2
        TRZ     3f
        LOD     AT,2,QRG
        ADB     AT,2,6
        CLA     ZERO
        DVL     SIX
        STR     IR1
        CLA     QRG
        ADD     LOAD.LEFT
        STR     1f
        CLA     QRG
        ADD     LOAD.RIGHT
        STR     1f+1
1:      HLT
        HLT
        LOD     BITS.BEFORE,1,IR1
        CYL     0,1
        STR     WORD
        LOD     LEFT,2,IR1
        SBB     LEFT,2,6
        TRP     2f
        CLA     ZERO
        STR     LEFT,2
        LOD     MASK.FROM,1,QRG
        CLA     FILLER
        MSK     WORD
2:      CLA     WORD
        TRS
3:      CLA     FILLER
        TRS

LOAD.LEFT:  CAM STORAGE
LOAD.RIGHT: LOD STORAGE+1,,QRG
AT:     OCT     0, 0
LEFT:   OCT     0, 0
FILLER: OCT     0
WORD:   OCT     0
OTHER:  OCT     0
