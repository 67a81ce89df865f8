; Edits the number that PUT or STORE has just made ready. The operand is the pattern.
        .include "library.inc"

; A pattern starts with five characters: whether zero is shown as one repeated character, and which;
; the character that replaces leading zeros; and the action and character that float, if any.
        SUBROUTINE EDIT
        CLA     REFUSED
        UNLESS.ZERO DONE
        UNPACK  {TABLE,4}, FROM, LEFT
        SBB     LEFT,,5
        MOV     ZERO,IR2
1:      TRL     READ.CHARACTER
        STR     HEADING,2
        ADB     IR2,,1
        SBB     ACC,,5
        TRN     1b
        MOV     ZERO,SIGNIFICANT
        CLA     HIGH
        ADD     LOW
        TRZ     POSITION
        MOV     ZERO,WIPES

POSITION: SBB   LEFT,,2
        TRN     DONE
        TRL     READ.CHARACTER
        STR     IR2
        TRL     READ.CHARACTER
        STR     CHARACTER
        CLA     WIPES
        TRZ     ACTIONS,2
        CLA     IR2
        SBB     ACC,,COB_POINT
        TRN     1f
        UNLESS.ZERO POSITION
        CLA     WIPER
        SBB     ACC,,' '
        UNLESS.ZERO PLAIN
1:      CLA     WIPER
        TRU     SHOW

ACTIONS: TRU    DIGIT
        TRU     SUPPRESSED
        TRU     INSERTED
        TRU     PLAIN
        TRU     PLAIN
        TRU     PLAIN
        TRU     POINT
        TRL     BEGIN
        TRU     POSITION

SUPPRESSED: TRL NEXT.DIGIT
        STR     CHARACTER
        ADD     SIGNIFICANT
        UNLESS.ZERO 1f
        CLA     FILLER
        TRU     SHOW
DIGIT:  TRL     NEXT.DIGIT
        STR     CHARACTER
1:      ADB     CHARACTER,,'0'
POINT:  TRL     BEGIN
        CLA     CHARACTER
        TRU     SHOW
INSERTED: CLA   SIGNIFICANT
        UNLESS.ZERO PLAIN
        CLA     FILLER
SHOW:   TRL     WRITE.CHARACTER
        TRU     POSITION
PLAIN:  CLA     CHARACTER
        TRL     SYMBOL
        TRU     POSITION
DONE:   RETURN

; Ends the suppression of zeros, and puts what floats just before.
BEGIN:  CLA     SIGNIFICANT
        MOV     ONE,SIGNIFICANT
        UNLESS.ZERO 1f
        CLA     FLOAT.ACTION
        TRZ     1f
        STR     IR2
        SBB     TO,,1
        CLA     FLOAT.CHARACTER
        TRU     SYMBOL
1:      TRS

; Writes A, or what action IR2 makes of it for the sign.
SYMBOL: STR     QRG
        CLA     IR2
        SBB     ACC,,COB_EITHER_SIGN
        TRZ     WRITE.SIGN
        ADB     ACC,,COB_EITHER_SIGN - COB_IF_MINUS
        UNLESS.ZERO 1f
        CLA     SIGN
        TRN     1f
        LOD     BLANK,,QRG
1:      CLA     QRG
        TRU     WRITE.CHARACTER

HEADING:
WIPES:  OCT     0
WIPER:  OCT     0
FILLER: OCT     0
FLOAT.ACTION: OCT 0
FLOAT.CHARACTER: OCT 0
BLANK:  OCT     ' '
SIGNIFICANT: OCT 0
CHARACTER: OCT  0
LEFT:   OCT     0
