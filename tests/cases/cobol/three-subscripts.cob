      * A cube, filled by PERFORM with two AFTER phrases.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. THREE-SUBSCRIPTS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  CUBE.
           02  PLANE-OF OCCURS 2.
               03  TITLE-OF PIC X VALUE "P".
               03  ROW OCCURS 3.
                   04  CELL PIC 999 OCCURS 4.
                   04  FILLER PIC X VALUE "/".
       01  I PIC 9.
       01  J PIC 9(12).
       01  K PIC S9 COMP.
       PROCEDURE DIVISION.
       MAIN.
           PERFORM FILL VARYING I FROM 1 BY 1 UNTIL I > 2
               AFTER J FROM 3 BY -1 UNTIL J = 0
               AFTER K FROM 1 BY 1 UNTIL K > 4.
           DISPLAY PLANE-OF (1). DISPLAY PLANE-OF (2).
           DISPLAY I " " J " " K " " ROW (2, 3) " " CELL (1, J, K).
           MOVE 1 TO I.
           MOVE CELL (I, 2, I) TO CELL (2, 1, 1) I CELL (1, 1, I).
           DISPLAY CUBE.
           STOP RUN.
       FILL.
           COMPUTE CELL (I, J, K) = I * 100 + J * 10 + K.
