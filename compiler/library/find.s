; Looks for the field WANTED among the characters from AT up to LIMIT.
        .include "library.inc"

        SHARED  WANTED
        SHARED  WANTED.SIZE
        SHARED  AT
        SHARED  LIMIT

; A = 0 if it starts at AT.
        SUBROUTINE MATCH
        CLA     WANTED
        STR     TARGET
        SHR     18
        STR     WANTED.SIZE
        CLA     LIMIT
        SUB     AT
        SUB     WANTED.SIZE
        TRN     1f
        CLA     WANTED                  ; most tries fail at the first character
        LGM     LOW.HALF
        STR     FROM
        TRL     READ.CHARACTER
        STR     FIRST
        MOV     AT,FROM
        TRL     READ.CHARACTER
        SUB     FIRST
        UNLESS.ZERO 1f
        CLA     WANTED.SIZE
        SUB     ONE
        TRZ     1f
        CLA     WANTED.SIZE
        PACK    AT
        STR     SOURCE
        TRL     COMPARE.FIELDS
1:      RETURN
FIRST:  OCT     0

; Moves AT on to it, with A = 0, or else to LIMIT, with A = 1.
        SUBROUTINE FIND
1:      CLA     AT
        SUB     LIMIT
        TRP     2f
        TRL     MATCH
        TRZ     3f
        ADB     AT,,1
        TRU     1b
2:      CLA     ONE
3:      RETURN

; Sets AT and LIMIT from the descriptor in A.
        ENTRY   SEARCH.IN
        STR     LIMIT
        UNPACK  LIMIT, AT, LIMIT
        ADD     AT
        STR     LIMIT
        TRS
