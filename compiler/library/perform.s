; PERFORM. A procedure's exit has a link word: 0, or the address of the word after a call.
        .include "library.inc"

; The operand has the entry in its address, and the link word's address above that. The word after
; the call keeps the old link, so that ranges may share an exit.
        ENTRY   PERFORM
        CLA     TABLE,4
        RPA     4f
        SHR     15
        RPA     1f
        RPA     3f
        CLA     PCS
        RPA     2f
1:      CLA     0
        SUB     PCS
        TRZ     4f                      ; a GO TO left the range when this call last ran
        ADD     PCS
2:      STR     0
        CLA     PCS
3:      STR     0
4:      TRU     0

; The link word follows the call.
        ENTRY   EXIT
        CLA     PCS
        RPA     2f
        FOLLOW
        TRZ     4f
        RPA     1f
        ADD     ONE
        RPA     3f
1:      CLA     0
2:      STR     0
3:      TRU     0
4:      ADB     PCS,,1
        TRS
