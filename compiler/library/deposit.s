; Writes the numeric operand. One that is edited is only made ready for EDIT.
        .include "library.inc"

        SHARED  EXCESS                  ; not 0 if digits were lost on the left
        SHARED  REFUSED                 ; not 0 if the operand was left as it was

; From A, which has the operand's scale.
        ENTRY   PUT
        MOV     ONE,SIGN
        TRP     1f
        MOV     MINUS.ONE,SIGN
1:      CAM     ACC
        DIVIDE.BY LIMB
        STR     LOW
        MOV     QRG,HIGH
        MOV     ZERO,EXCESS
        TRU     DEPOSIT

        ENTRY   REFUSE
        MOV     ONE,REFUSED
        MOV     ONE,OUTCOME
        TRS

; From SIGN, HIGH and LOW.
        SUBROUTINE DEPOSIT
        MOV     ZERO,REFUSED
        TRL     DESCRIBE
        STR     FORM
        TRL     CUT
        TRZ     1f
        CLA     TABLE,4
        LGM     IS.GUARDED
        TRZ     1f
        TRL     REFUSE
        RETURN
1:      CLA     TABLE,4
        LGM     HAS.SIGN
        TRZ     2f
        CLA     HIGH
        ADD     LOW
        UNLESS.ZERO 3f
2:      MOV     ONE,SIGN
3:      CLA     FORM
        TRZ     DISPLAY.FORM
        SBB     ACC,,COB_BINARY
        TRZ     BINARY
        RETURN

BINARY: TRL     LAST.WORD
        RPA     2f
        SUB     IR1
        RPA     1f
        CLA     HIGH
        MLY     SIGN
        CLA     QRG
1:      STR     0                       ; LOW replaces it if there is only one word
        CLA     LOW
        MLY     SIGN
        CLA     QRG
2:      STR     0
        RETURN

DISPLAY.FORM: TRL SEPARATE.SIGN
        STR     SEPARATE
        TRP     1f
        TRL     WRITE.SIGN
1:      CLA     DIGITS
        TRZ     2f
        TRL     NEXT.DIGIT
        ADB     ACC,,'0'
        TRL     WRITE.CHARACTER
        TRU     1b
2:      CLA     SEPARATE
        TRZ     OVERPUNCH
        TRN     DONE
        TRL     WRITE.SIGN
DONE:   RETURN

OVERPUNCH: CLA  SIGN
        TRP     DONE
        CLA     TABLE,4
        LGM     IS.LEADING
        UNLESS.ZERO 1f
        SBB     TO,,1
        STR     FROM
1:      MOV     FROM,TO
        TRL     READ.CHARACTER
        STR     IR1
        CLA     MINUS.DIGITS-'0',1
        TRL     WRITE.CHARACTER
        RETURN

        ENTRY   WRITE.SIGN
        CLA     SIGN
        TRN     1f
        CLA     PLUS
        TRU     WRITE.CHARACTER
1:      CLA     MINUS
        TRU     WRITE.CHARACTER

; Keeps the last DIGITS digits. A = EXCESS.
CUT:    LOD     DIGITS,,IR1
        CLA     TEN
        SUB     DIGITS
        TRN     1f
        CLA     LOW
        DIVIDE.BY {TENS,1}
        STR     LOW
        CLA     HIGH
        MOV     ZERO,HIGH
        TRU     2f
1:      CLA     HIGH
        DIVIDE.BY {TENS-10,1}
        STR     HIGH
        CLA     ZERO
2:      ADD     QRG
        ADD     EXCESS
        TRS

; A = the leftmost of the DIGITS digits, which is taken away.
        ENTRY   NEXT.DIGIT
        SBB     DIGITS,,1
        STR     IR1
        SUB     TEN
        TRP     1f
        CLA     LOW
        DIVIDE.BY {TENS,1}
        STR     LOW
        CLA     QRG
        TRS
1:      CLA     HIGH
        DIVIDE.BY {TENS-10,1}
        STR     HIGH
        CLA     QRG
        TRS

PLUS:   OCT     '+'
MINUS:  OCT     '-'
FORM:   OCT     0
SEPARATE: OCT   0
