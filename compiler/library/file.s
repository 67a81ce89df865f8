; How every operation on a file starts and ends, and the way to USE procedures.
        .include "files.inc"

        SHARED  FILE.CALL
        SHARED  ARGUMENT                ; what the program had in A

        ENTRY   FILE.ENTER
        STR     ARGUMENT
        CLA     FILE.CALL
        STR     CALLER,4
SELECT: CLA     FILE+COB_UNIT,4
        STR     UNIT
        CLA     FILE+COB_BUFFER,4
        STR     AREA
        TRS

        ENTRY   FILE.DONE
        MOV     ZERO,OUTCOME
        TRL     SET.STATUS,1,0
        ENTRY   FILE.LEAVE
        CLA     CALLER,4
        ADD     ONE
        STR     PCT

; IR1 is the status. Returns, ready for STOP, only if the program has not provided for errors.
        SUBROUTINE FILE.FAULT
        TRL     SET.STATUS
        TRL     FIND.USE,1,COB_ON_ERROR
        ADD     FILE+COB_STATUS,4
        UNLESS.ZERO 1f
        CLA     CALLER,4
        RETURN
1:      TRL     USE,1,COB_ON_ERROR
        MOV     MINUS.ONE,OUTCOME
        TRU     FILE.LEAVE

        SUBROUTINE SET.STATUS
        CLA     FILE+COB_STATUS,4
        TRZ     1f
        LGM     LOW.HALF
        STR     TO
        CLA     IR1
        DIVIDE.BY TEN
        STR     DIGIT
        ADB     QRG,,'0'
        TRL     WRITE.CHARACTER
        ADB     DIGIT,,'0'
        TRL     WRITE.CHARACTER
1:      RETURN

; A = the address of the code for event IR1, or 0.
FIND.USE: CLA   IR1
        ADD     IR4
        ADD     WRITING,4
        STR     IR1
        CLA     FILE+COB_USES,1
        TRS

; Runs that code, which ends by calling USE.DONE. It may call any subroutine, so only code that
; keeps its return in the file's block may call this.
        ENTRY   USE
        CLA     PCS
        STR     USE.RETURN,4
        CLA     CALLER,4
        STR     USE.CALLER,4
        TRL     FIND.USE
        TRZ     USE.DONE
        STR     PCT
        ENTRY   USE.DONE
        CLA     USE.CALLER,4
        STR     CALLER,4
        LOD     USE.RETURN,4,PCS
        TRU     SELECT

DIGIT:  OCT     0
