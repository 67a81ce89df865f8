; DISPLAY and ACCEPT. The operand of the last two is an area that starts a word.
        .include "library.inc"

        SHARED  LINE.LENGTH

; Appends the field that A describes to the line in the operand.
        SUBROUTINE SHOW
        STR     COUNT
        UNPACK  COUNT, FROM, COUNT
        CLA     TABLE,4
        LGM     LOW.HALF
        ADD     LINE.LENGTH
        STR     TO
        CLA     LINE.LENGTH
        ADD     COUNT
        STR     LINE.LENGTH
        CLA     COUNT
        TRL     COPY
        RETURN

; Writes that line on unit A.
        SUBROUTINE DISPLAY
        STR     UNIT
        UNPACK  {TABLE,4}, AREA, COUNT
        CLA     AREA
        ADD     LINE.LENGTH
        STR     TO
        CLA     LINE.LENGTH
        MOV     ZERO,LINE.LENGTH
        DIVIDE.BY SIX
        MOV     QRG,COUNT
        TRZ     1f
        CLS     ACC
        ADD     SIX
        TRL     PUT.BLANKS
        ADB     COUNT,,1
1:      CLA     COUNT
        TRL     WRITE.MOST
        TRL     WRITE.WORDS
        RETURN

; Starts a line of A words at AREA. A becomes the number still to write, which one order can move.
        SUBROUTINE WRITE.MOST
        STR     COUNT
        TRL     END.LINE
1:      CLA     COUNT
        SBB     ACC,,MOST + 1
        TRN     2f
        SBB     COUNT,,MOST
        CLA     MOST.WORDS
        TRL     WRITE.ON.LINE
        ADB     AREA,,6 * MOST
        TRU     1b
2:      CLA     COUNT
        RETURN

; Fills the operand from unit A: with blanks, if its input has ended.
        SUBROUTINE ACCEPT
        STR     UNIT
        UNPACK  {TABLE,4}, AREA, COUNT
        CLA     BLANKS
        TRL     FILL
        CLA     COUNT
        DIVIDE.BY SIX
        CLA     QRG
        TRL     READ.WORDS
        RETURN

MOST    = MOST_WORDS
MOST.WORDS: OCT MOST
COUNT:  OCT     0
