      * A decimal comma, another currency sign, and a MOVE from an edited item.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CURRENCY.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SPECIAL-NAMES.
           CURRENCY SIGN IS "F"
           DECIMAL-POINT IS COMMA.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  AMOUNT PIC S9(6)V99 VALUE -12345,6.
       01  SHOWN PIC FFF.FF9,99-.
       01  GRID VALUE "ABCD".
           02  ROW OCCURS 2.
               03  BOX-OF PIC X OCCURS 2.
       PROCEDURE DIVISION.
           MOVE AMOUNT TO SHOWN.
           DISPLAY SHOWN " " AMOUNT " " BOX-OF (2, 1).
           MOVE ZERO TO AMOUNT.
           MOVE SHOWN TO AMOUNT.
           MULTIPLY 0,5 BY AMOUNT.
           DISPLAY AMOUNT.
