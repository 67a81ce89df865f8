; WRITE of the record that A describes. ADVANCE has a number of lines, or -1 for a page.
        .include "files.inc"

        SHARED  ADVANCE

        FILE.ENTRY WRITE
        MOV     ZERO,WHEN
        TRU     1f
        FILE.ENTRY WRITE.BEFORE
        MOV     MINUS.ONE,WHEN
        TRU     1f
        FILE.ENTRY WRITE.AFTER
        MOV     ONE,WHEN
1:      IF.STATE FILLING, 2f
        FAULT   48, "THE FILE IS NOT OPEN FOR OUTPUT"
2:      MOV     ARGUMENT,SOURCE
        CLA     FILE+COB_RECORD_WORDS,4
        PACK    {USED,4}
        MLY     SIX
        CLA     QRG
        ADD     AREA
        STR     TARGET
        TRL     MOVE.FIELD
        ADB     RECORDS,4,1
        CLA     ON.TAPE,4
        TRZ     LINE
        CLA     USED,4
        ADD     FILE+COB_RECORD_WORDS,4
        STR     USED,4
        SUB     FILE+COB_BLOCK_WORDS,4
        TRN     FILE.DONE
        CLA     ZERO
        STR     USED,4
        CLA     FILE+COB_BLOCK_WORDS,4
        TRL     WRITE.WORDS
        SEN     FULL,,EOT
        TRU     FILE.DONE
FULL:   FAULT   34, "THE TAPE IS FULL"

LINE:   CLA     WHEN
        TRZ     1f
        CLA     ZERO
        TRL     SKIP
        SEN     PRINT,,TXT
1:      TRL     END.LINE
        CLA     FILE+COB_RECORD_WORDS,4
        TRL     WRITE.WORDS
        TRU     FILE.DONE

PRINT:  CLA     WHEN
        TRN     1f
        TRL     FEED
1:      LOD     UNIT,,IR3
        CLA     IN.LINE,3
        TRZ     2f
        TRL     RETURN.CARRIAGE
2:      CLA     FILE+COB_RECORD_WORDS,4
        TRL     WRITE.ON.LINE
        CLA     ONE
        STR     IN.LINE,3
        CLA     WHEN
        TRP     FILE.DONE
        TRL     FEED
        TRU     FILE.DONE

        SUBROUTINE FEED
        CLA     ADVANCE
        TRZ     3f
        LOD     UNIT,,IR1
        CLA     ZERO
        STR     IN.LINE,1
        CLA     ADVANCE
        TRP     1f
        CLA     NEW.PAGE
        TRL     SKIP
        RETURN
1:      COUNT.DOWN ADVANCE, 3f
        CLA     ONE
        TRL     SKIP
        TRU     1b
3:      RETURN

NEW.PAGE: OCT   PAGE
WHEN:   OCT     0
