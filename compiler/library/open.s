; OPEN. A is 1 for NO REWIND.
        .include "files.inc"

        FILE.ENTRY OPEN.INPUT
        CLA     ZERO
        TRU     1f
        FILE.ENTRY OPEN.OUTPUT
        CLA     ONE
1:      STR     WRITING,4
        IF.STATE LOCKED, IS.LOCKED
        CLA     STATE,4
        UNLESS.ZERO IS.OPEN
        STR     RECORDS,4
        STR     USED,4
        STR     HELD,4
        STR     ON.TAPE,4
        CLA     UNIT
        SBB     ACC,,CDR
        TRP     OPENED
        CLA     ARGUMENT
        UNLESS.ZERO 1f
        TRL     REWIND
1:      CLA     ZERO
        TRL     SKIP
        SEN     OPENED,,TXT
        CLA     ONE
        STR     ON.TAPE,4
        CLA     ARGUMENT
        UNLESS.ZERO LABEL
        CLA     FILE+COB_MARKS,4
        STR     MARKS
2:      COUNT.DOWN MARKS, LABEL
3:      CLA     ONE
        TRL     SKIP
        SEN     ABSENT,,EOT
        SEN     2b,,EOF
        TRU     3b

LABEL:  CLA     FILE+COB_LABELS,4
        TRZ     OPENED
        CLA     WRITING,4
        TRZ     1f
        TRL     USE,1,COB_BEFORE_HEADER
        TRL     USE,1,COB_AFTER_HEADER
        CLA     HEADER
        TRL     WRITE.LABEL
        TRU     OPENED
1:      TRL     READ.LABEL
        UNLESS.ZERO ABSENT
        TRL     USE,1,COB_BEFORE_HEADER
        CLA     HEADER
        TRL     CHECK.LABEL
        UNLESS.ZERO MISLABELLED
        TRL     USE,1,COB_AFTER_HEADER
OPENED: CLA     WRITING,4
        ADB     ACC,,READING
        STR     STATE,4
        TRU     FILE.DONE

ABSENT: FAULT   35, "THE FILE IS NOT ON THE TAPE"
IS.LOCKED: FAULT 38, "THE FILE WAS CLOSED WITH LOCK"
MISLABELLED: FAULT 39, "THE TAPE DOES NOT HAVE THE FILE'S LABEL"
IS.OPEN: FAULT  41, "THE FILE IS ALREADY OPEN"

MARKS:  OCT     0
