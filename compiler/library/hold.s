; DISPLAY WITH NO ADVANCING. An order writes whole words, so the last few characters must wait.
        .include "library.inc"

; Comes before SHOW, for a line on unit A. What waits for another unit ends its line there.
        SUBROUTINE RESUME.LINE
        STR     WANTED.UNIT
        CLA     HELD.UNIT
        TRZ     2f
        MOV     ZERO,HELD.UNIT
        MOV     HELD.LENGTH,LINE.LENGTH
        STR     UNIT
        TRL     DESCRIBE
        TRL     WORD.ADDRESS
        RPA     1f
        CLA     HELD.WORD
1:      STR     0
        CLA     UNIT
        SUB     WANTED.UNIT
        TRZ     2f
        CLA     UNIT
        TRL     DISPLAY
2:      RETURN

; In place of DISPLAY. One character at least waits, so that there is always a line to end.
        SUBROUTINE HOLD.LINE
        STR     UNIT
        STR     HELD.UNIT
        TRL     DESCRIBE
        MOV     FROM,AREA
        SBB     LINE.LENGTH,,1
        MOV     ZERO,LINE.LENGTH
        DIVIDE.BY SIX
        ADD     ONE
        STR     HELD.LENGTH
        MOV     QRG,WORDS
        TRL     WORD.ADDRESS
        ADD     WORDS
        FOLLOW
        STR     HELD.WORD
        CLA     WORDS
        TRL     WRITE.MOST
        TRL     WRITE.ON.LINE
        RETURN

WANTED.UNIT: OCT 0
HELD.UNIT: OCT  0
HELD.LENGTH: OCT 0
HELD.WORD: OCT  0
WORDS:  OCT     0
