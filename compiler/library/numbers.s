; A numeric item's value on its way in or out: a sign, and two words of ten digits each.
        .include "library.inc"

        SHARED  LOW
        SHARED  HIGH
        SHARED  SIGN                    ; 1 or -1
        SHARED  DIGITS

; Sets FROM, TO and DIGITS from the operand. A = its form.
        ENTRY   DESCRIBE
        CLA     TABLE,4
        LGM     LOW.HALF
        STR     FROM
        STR     TO
        CLA     TABLE,4
        SHR     COB_DIGITS_SHIFT
        STR     DIGITS
        CLA     TABLE,4
        SHR     COB_FORM_SHIFT
        LGM     THREE
        TRS

; A = the address of the word at FROM.
        ENTRY   WORD.ADDRESS
        CLA     FROM
        DIVIDE.BY SIX
        CLA     QRG
        ADD     BASE
        TRS

; A = the address of a binary operand's last word. IR1 = 1 if it has another before that, or else 0.
        SUBROUTINE LAST.WORD
        MOV     ZERO,IR1
        CLA     TEN
        SUB     DIGITS
        TRP     1f
        MOV     ONE,IR1
1:      TRL     WORD.ADDRESS
        ADD     IR1
        RETURN

; A = 0 unless the operand has a separate sign: then -1 if that leads, and 1 if it trails.
        ENTRY   SEPARATE.SIGN
        CLA     TABLE,4
        LGM     IS.SEPARATE
        TRZ     1f
        CLA     TABLE,4
        LGM     IS.LEADING
        TRZ     2f
        CLA     MINUS.ONE
1:      TRS
2:      CLA     ONE
        TRS

        SHARED  IS.GUARDED, COB_GUARDED
        SHARED  IS.ROUNDED, COB_ROUNDED
        SHARED  IS.SEPARATE, COB_SEPARATE
        SHARED  IS.LEADING, COB_LEADS
        SHARED  HAS.SIGN, COB_HAS_SIGN
THREE:  OCT     3
BASE:   PZE     STORAGE

; A sign is punched over a digit, as on cards: A to I and ? are plus, J to R and ! are minus.
; This is the value of each code; whatever is no digit counts as 0.
        ENTRY   DIGIT.VALUES
        OCT     0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, -1, -2, -3, -4, -5, -6, -7, -8, -9
        .fill   '-' - 'S', 0
        MZE
        .fill   '!' - '-' - 1, 0
        MZE
        OCT     0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 0, 0, 0, 0, 0

        ENTRY   MINUS.DIGITS
        OCT     '!', 'J', 'K', 'L', 'M', 'N', 'O', 'P', 'Q', 'R'
