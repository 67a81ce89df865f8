; EXAMINE and INSPECT. The program names the item, states each phrase, and calls INSPECT.RUN.
        .include "library.inc"

        ENTRY   INSPECT
        CLA     TABLE,4
        STR     SUBJECT
        MOV     ZERO,PHRASES
        TRS

; IR4 is the kind of phrase, and A describes what it looks for.
        SUBROUTINE PHRASE
        LOD     PHRASES,,IR3
        STR     SOUGHT,3
        ADB     PHRASES,,1
        CLA     IR4
        STR     KIND,3
        CLA     ZERO
        STR     TALLIES,3
        STR     REPLACEMENT,3
        CLA     SUBJECT
        TRL     SEARCH.IN
        STR     END,3
        CLA     AT
        STR     START,3
        RETURN

; These three add to the last phrase. They rely on IR3, so no subscript is worked out between.
        ENTRY   PHRASE.BY
        CLA     TABLE,4
        STR     REPLACEMENT,3
        TRS

        SUBROUTINE PHRASE.BEFORE
        TRL     DELIMIT
        CLA     AT
        STR     END,3
        RETURN

        SUBROUTINE PHRASE.AFTER
        TRL     DELIMIT
        CLA     AT
        ADD     WANTED.SIZE
        STR     START,3
        RETURN

        SUBROUTINE DELIMIT
        CLA     TABLE,4
        STR     WANTED
        CLA     SUBJECT
        TRL     SEARCH.IN
        TRL     FIND
        RETURN

; At each position the first phrase that applies takes its characters.
        SUBROUTINE INSPECT.RUN
        CLA     SUBJECT
        TRL     SEARCH.IN
        STR     LAST
POSITION: CLA   AT
        SUB     LAST
        TRP     DONE
        MOV     ZERO,IR3
TRY:    CLA     END,3
        STR     LIMIT
        CLA     AT
        SUB     LIMIT
        TRP     NEXT
        CLA     AT
        SUB     START,3
        TRN     NEXT
        MOV     ONE,WANTED.SIZE
        LOD     KIND,3,IR2
        TRU     *+1,2
        TRU     LOOK
        TRU     LEADING
        TRU     LOOK
        TRU     FOUND
        TRL     CONVERT
NEXT:   ADB     IR3,,1
        SUB     PHRASES
        TRN     TRY
        ADB     AT,,1
        TRU     POSITION
LEADING: UNLESS.ZERO NEXT
LOOK:   CLA     SOUGHT,3
        STR     WANTED
        TRL     MATCH
        UNLESS.ZERO NEXT
FOUND:  ADB     TALLIES,3,1
        CLA     REPLACEMENT,3
        TRZ     1f
        STR     SOURCE
        CLA     WANTED.SIZE
        PACK    AT
        STR     TARGET
        TRL     REPEAT.FIELD
1:      CLA     AT
        ADD     WANTED.SIZE
        STR     AT
        STR     START,3
        CLA     KIND,3
        SBB     ACC,,COB_FIRST
        UNLESS.ZERO POSITION
        STR     END,3
        TRU     POSITION
DONE:   RETURN

        SUBROUTINE CONVERT
        MOV     AT,FROM
        TRL     READ.CHARACTER
        STR     CODE
        UNPACK  {SOUGHT,3}, FROM, LEFT
        CLA     REPLACEMENT,3
        LGM     LOW.HALF
        SUB     FROM
        STR     DISTANCE
1:      COUNT.DOWN LEFT, 2f
        TRL     READ.CHARACTER
        SUB     CODE
        UNLESS.ZERO 1b
        SBB     FROM,,1
        ADD     DISTANCE
        STR     FROM
        TRL     READ.CHARACTER
        MOV     AT,TO
        TRL     WRITE.CHARACTER
2:      RETURN

SUBJECT: OCT    0
PHRASES: OCT    0
LAST:   OCT     0
CODE:   OCT     0
LEFT:   OCT     0
DISTANCE: OCT   0
KIND:   .zero   COB_MOST_PHRASES
SOUGHT: .zero   COB_MOST_PHRASES
REPLACEMENT: .zero COB_MOST_PHRASES
START:  .zero   COB_MOST_PHRASES
END:    .zero   COB_MOST_PHRASES
        ENTRY   TALLIES
        .zero   COB_MOST_PHRASES
