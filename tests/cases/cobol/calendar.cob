      * Days of the week by Zeller's rule, and leap years.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CALENDAR.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  DATES VALUE "19620907200002291900030120261220".
           02  ONE-DATE OCCURS 4.
               03  YEAR PIC 9(4).
               03  MONTH PIC 99.
                   88  EARLY VALUE 1, 2.
               03  DAY-OF PIC 99.
       01  DAY-NAMES PIC X(21) VALUE "SATSUNMONTUEWEDTHUFRI".
       01  I PIC 9.
       01  Y PIC 9(4) COMP.
       01  M PIC 99 COMP.
       01  TERMS.
           02  TERM PIC 9(4) OCCURS 4.
       01  TOTAL PIC 9(5).
       01  SHOWN PIC 9999/99/99.
       PROCEDURE DIVISION.
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 4
               MOVE YEAR (I) TO Y
               MOVE MONTH (I) TO M
               IF EARLY (I) SUBTRACT 1 FROM Y ADD 12 TO M END-IF
               COMPUTE TERM (1) = 13 * (M + 1) / 5
               DIVIDE 4 INTO Y GIVING TERM (2)
               DIVIDE 100 INTO Y GIVING TERM (3)
               DIVIDE 400 INTO Y GIVING TERM (4)
               ADD DAY-OF (I) Y TERM (1) TERM (2) TERM (4) GIVING TOTAL
               SUBTRACT TERM (3) FROM TOTAL
               DIVIDE 7 INTO TOTAL GIVING TOTAL REMAINDER M
               MOVE DATES (I * 8 - 7:8) TO SHOWN
               DISPLAY SHOWN " " DAY-NAMES (M * 3 + 1:3)
           END-PERFORM.
