; CLOSE. A is 1 for NO REWIND, and -1 for LOCK.
        .include "files.inc"

; At STOP RUN, so that no record stays in a buffer.
        FILE.ENTRY CLOSE.IF.FILLING
        IF.STATE FILLING, 1f
        TRU     FILE.LEAVE

        FILE.ENTRY CLOSE
        IF.STATE CLOSED, IS.CLOSED
        IF.STATE LOCKED, IS.CLOSED
1:      CLA     ARGUMENT
        STR     HELD,4                  ; which is free now, and outlasts a USE procedure
        CLA     STATE,4
        STR     QRG
        SET.STATE CLOSED
        SBB     QRG,,FILLING
        UNLESS.ZERO FINISH
        TRL     END.LINE
        CLA     ON.TAPE,4
        TRZ     FINISH
        CLA     USED,4
        TRZ     2f
        TRL     WRITE.WORDS
2:      CLA     ZERO
        TRL     WRITE.WORDS
        CLA     FILE+COB_LABELS,4
        TRZ     FINISH
        TRL     USE,1,COB_BEFORE_TRAILER
        TRL     USE,1,COB_AFTER_TRAILER
        CLA     TRAILER
        TRL     WRITE.LABEL
        CLA     ZERO
        TRL     WRITE.WORDS

FINISH: CLA     HELD,4
        TRP     1f
        SET.STATE LOCKED
1:      CLA     HELD,4
        SUB     ONE
        TRZ     FILE.DONE
        CLA     ON.TAPE,4
        TRZ     FILE.DONE
        TRL     REWIND
        TRU     FILE.DONE

IS.CLOSED: FAULT 42, "THE FILE IS NOT OPEN"
