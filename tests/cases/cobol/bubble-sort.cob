      * Moves between the entries of a table, which start anywhere in a word.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BUBBLE-SORT.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  NAMES VALUE
           "PEARS  FIGS   APPLES QUINCESDATES  LIMES  MELONS ".
           02  FRUIT PIC X(7) OCCURS 7.
       01  HELD PIC X(7).
       01  I PIC 9.
       01  SWAPPED PIC X.
           88  SETTLED VALUE "N".
       PROCEDURE DIVISION.
           PERFORM WITH TEST AFTER UNTIL SETTLED
               SET SETTLED TO TRUE
               PERFORM VARYING I FROM 1 BY 1 UNTIL I = 7
                   IF FRUIT (I) > FRUIT (I + 1)
                       MOVE FRUIT (I) TO HELD
                       MOVE FRUIT (I + 1) TO FRUIT (I)
                       MOVE HELD TO FRUIT (I + 1)
                       MOVE "Y" TO SWAPPED
                   END-IF
               END-PERFORM
               DISPLAY NAMES
           END-PERFORM.
