      * Implied subjects and relations, NOT, parentheses and NEXT SENTENCE.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CONDITIONS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  A PIC S9.
           88  SMALL VALUE -1 THRU 1.
           88  ODD VALUES ARE -3, -1, 1, 3.
       01  B PIC S9V9 VALUE 1.5.
       01  MARKS PIC X(9).
       PROCEDURE DIVISION.
       MAIN.
           PERFORM TRY VARYING A FROM -3 BY 1 UNTIL A > 3.
           STOP RUN.
       TRY.
           MOVE ALL "-" TO MARKS.
           IF A > -2 AND < B MOVE "1" TO MARKS (1:1).
           IF A = 3 OR -3 OR ZERO MOVE "2" TO MARKS (2:1).
           IF A NOT < 0 AND NOT > 2 AND NOT = 1 MOVE "3" TO MARKS (3:1).
           IF NOT (SMALL OR ODD) MOVE "4" TO MARKS (4:1).
           IF A IS NEGATIVE OR SMALL AND ODD MOVE "5" TO MARKS (5:1).
           IF A * A >= B + 2.5 MOVE "6" TO MARKS (6:1).
           IF A IS GREATER THAN OR EQUAL TO B MOVE "7" TO MARKS (7:1).
           IF SMALL IF ODD NEXT SENTENCE ELSE MOVE "8" TO MARKS (8:1)
           ELSE MOVE "9" TO MARKS (8:1).
           IF A IS NOT ZERO AND (A < -2 OR > 2) MOVE "0" TO MARKS (9:1).
           DISPLAY A " " MARKS.
