      * All ways to place six queens, by GO TO alone.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. QUEENS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  BOARD.
           02  QUEEN PIC 9 OCCURS 6 VALUE 0.
       01  ROW PIC 9 VALUE 1.
       01  ABOVE PIC 9.
       01  GAP PIC S9.
       PROCEDURE DIVISION.
       ADVANCE.
           ADD 1 TO QUEEN (ROW).
           IF QUEEN (ROW) > 6 GO TO RETREAT.
           MOVE 0 TO ABOVE.
       COMPARE.
           ADD 1 TO ABOVE.
           IF ABOVE = ROW GO TO SAFE.
           SUBTRACT QUEEN (ABOVE) FROM QUEEN (ROW) GIVING GAP.
           IF GAP = 0 OR ROW - ABOVE OR ABOVE - ROW GO TO ADVANCE.
           GO TO COMPARE.
       SAFE.
           IF ROW = 6 DISPLAY BOARD ELSE ADD 1 TO ROW.
           GO TO ADVANCE.
       RETREAT.
           MOVE 0 TO QUEEN (ROW).
           SUBTRACT 1 FROM ROW.
           IF ROW IS POSITIVE GO TO ADVANCE.
