; DISPLAY and ACCEPT. The operand of the last two is an area that starts a word.
        .include "library.inc"

; Appends the field that A describes to the line in the operand.
        SUBROUTINE SHOW
        STR     COUNT
        UNPACK  COUNT, FROM, COUNT
        CLA     TABLE,4
        LGM     LOW.HALF
        ADD     LENGTH
        STR     TO
        CLA     LENGTH
        ADD     COUNT
        STR     LENGTH
        CLA     COUNT
        TRL     COPY
        RETURN

; Writes that line on unit A.
        SUBROUTINE DISPLAY
        STR     UNIT
        UNPACK  {TABLE,4}, AREA, COUNT
        CLA     AREA
        ADD     LENGTH
        STR     TO
        CLA     LENGTH
        MOV     ZERO,LENGTH
        DIVIDE.BY SIX
        MOV     QRG,COUNT
        TRZ     1f
        CLS     ACC
        ADD     SIX
        TRL     PUT.BLANKS
        ADB     COUNT,,1
1:      TRL     END.LINE
2:      CLA     MOST.WORDS
        SUB     COUNT
        TRP     3f
        CLS     ACC
        STR     COUNT
        CLA     MOST.WORDS
        TRL     WRITE.ON.LINE
        ADB     AREA,,6 * MOST
        TRU     2b
3:      CLA     COUNT
        TRL     WRITE.WORDS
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

MOST    = 511
MOST.WORDS: OCT MOST
LENGTH: OCT     0
COUNT:  OCT     0
