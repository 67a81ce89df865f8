; Input and output orders, for the unit and count that are known only at run time.
        .include "library.inc"

        SHARED  UNIT
        SHARED  AREA                    ; the offset of the first word to transfer

; Each takes its count in A.
        ENTRY   READ.WORDS
        MOV     READER,ORDER
        TRU     1f
        ENTRY   WRITE.ON.LINE
        MOV     TYPER,ORDER
        TRU     1f
        ENTRY   WRITE.WORDS
        MOV     WRITER,ORDER
1:      STR     COUNT
        CLA     AREA
        DIVIDE.BY SIX
        CLA     QRG
        ADD     ORDER
        STR     ORDER
        SNS     *+1,,ISN                ; binary items have signs
        CLA     COUNT
        TRU     ISSUE
        ENTRY   REWIND
        MOV     REWINDER,ORDER
        CLA     ZERO
        TRU     ISSUE
        ENTRY   RETURN.CARRIAGE
        MOV     BACKER,ORDER
        CLA     ONE
        TRU     ISSUE
        ENTRY   SKIP
        MOV     SKIPPER,ORDER
ISSUE:  SHL     6
        ADD     UNIT
        SHL     15
        ADD     ORDER
        STR     ORDER
ORDER:  HLT
        TRS

; Feeds the paper if the unit's carriage stands in a line.
        ENTRY   END.LINE
        LOD     UNIT,,IR1
        CLA     IN.LINE,1
        TRZ     1f
        CLA     ZERO
        STR     IN.LINE,1
        CLA     ONE
        TRU     SKIP
1:      TRS

READER: RAN     STORAGE,0,0
WRITER: WAN     STORAGE,0,0
TYPER:  WWA     STORAGE,0,0
SKIPPER: SKP    0,0
BACKER: BSP     0,0
REWINDER: RWD   0
COUNT:  OCT     0
        ENTRY   IN.LINE
        .zero   FLX + 1
