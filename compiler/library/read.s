; READ. A is 1 if the program has something to do at the end of the file.
        .include "files.inc"

        FILE.ENTRY READ
        IF.STATE AT.END, PAST.END
        IF.STATE READING, 1f
        FAULT   47, "THE FILE IS NOT OPEN FOR INPUT"
1:      CLA     ON.TAPE,4
        TRZ     LINE
        CLA     USED,4
        SUB     HELD,4
        TRN     TAKE
        CLA     FILE+COB_BLOCK_WORDS,4
        TRL     READ.WORDS
        SEN     UNFINISHED,,EOT
        SEN     ENDED,,EOF
        CLA     FILE+COB_BLOCK_WORDS,4
        SUB     BRG
        TRN     MISFIT
        CLA     BRG
        DIVIDE.BY {FILE+COB_RECORD_WORDS,4}
        UNLESS.ZERO MISFIT
        STR     USED,4
        CLA     BRG
        STR     HELD,4
TAKE:   CLA     USED,4
        TRL     TAKE.RECORD
        CLA     USED,4
        ADD     FILE+COB_RECORD_WORDS,4
        STR     USED,4
        ADB     RECORDS,4,1
        TRU     FILE.DONE

LINE:   STR     USED,4
        MOV     AREA,TO
        CLA     FILE+COB_LINE_WORDS,4
        MLY     SIX
        CLA     QRG
        TRL     PUT.BLANKS
        CLA     FILE+COB_LINE_WORDS,4
        TRL     READ.WORDS
        SEN     ENDED,,EOF
        TRU     TAKE

ENDED:  SET.STATE AT.END
        CLA     ARGUMENT
        STR     HELD,4                  ; which is free now, and outlasts a USE procedure
        CLA     ON.TAPE,4
        TRZ     1f
        CLA     FILE+COB_LABELS,4
        TRZ     1f
        TRL     READ.LABEL
        UNLESS.ZERO MISLABELLED
        TRL     USE,1,COB_BEFORE_TRAILER
        CLA     TRAILER
        TRL     CHECK.LABEL
        UNLESS.ZERO MISLABELLED
        TRL     USE,1,COB_AFTER_TRAILER
        CLA     ONE
        TRL     SKIP                    ; the last mark, so that NO REWIND finds the next file
1:      CLA     HELD,4
        TRZ     UNEXPECTED
        TRL     SET.STATUS,1,10
        MOV     ONE,OUTCOME
        TRU     FILE.LEAVE

UNFINISHED: SET.STATE AT.END
        FAULT   30, "THE TAPE ENDS BEFORE THE FILE DOES"
UNEXPECTED: FAULT 10, "THE FILE HAS ENDED, AND NO READ OF IT HAS AT END"
MISFIT: FAULT   30, "A BLOCK DOES NOT HAVE THE SIZE THAT THE FD GIVES"
MISLABELLED: FAULT 30, "THE FILE'S ENDING LABEL IS WRONG OR MISSING"
PAST.END: FAULT 46, "THE FILE HAS ALREADY ENDED"
