; What the subroutines for files share. Their operand is a file's data block, and the word after
; each call holds its line.
        .include "library.inc"

FILE    = TABLE
STATE   = TABLE + COB_FILE_STATE
WRITING = STATE + 1             ; 1 for output, which chooses among the USE procedures
ON.TAPE = STATE + 2             ; 0 for cards and text, which have no blocks or labels
RECORDS = STATE + 3
USED    = STATE + 4             ; words of the buffer that have been taken or filled
HELD    = STATE + 5             ; words of the block that was read
CALLER  = STATE + 6
USE.CALLER = STATE + 7          ; these two outlast what a USE procedure does with the file
USE.RETURN = STATE + 8

CLOSED  = 0
READING = 1
FILLING = 2
AT.END  = 3
LOCKED  = 4

        .macro  FILE.ENTRY name
        ENTRY   \name
        MOV     PCS,FILE.CALL
        TRL     FILE.ENTER
        .endm

        .macro  SET.STATE value
        CLA     ZERO
        ADB     ACC,,\value
        STR     STATE,4
        .endm

        .macro  IF.STATE value, target
        CLA     STATE,4
        SBB     ACC,,\value
        TRZ     \target
        .endm

; The run ends here unless the program has a USE procedure or a FILE STATUS for it.
        .macro  FAULT status, text
        TRL     FILE.FAULT,1,\status
        STOP    \status, \text
        .endm
