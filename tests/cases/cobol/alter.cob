      * A machine whose state is a GO TO, and GO TO DEPENDING ON.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ALTER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N PIC S9 VALUE -1.
       PROCEDURE DIVISION.
       GATE.
           GO TO FIRST-TIME.
       FIRST-TIME.
           DISPLAY "FIRST".
           ALTER GATE TO PROCEED TO LATER, BLANK-GATE TO CHOOSE.
           GO TO GATE.
       LATER.
           ADD 1 TO N.
       BLANK-GATE.
           GO TO.
       CHOOSE.
           GO TO ONE TWO THREE DEPENDING ON N.
           DISPLAY "NONE " N.
           IF N > 3 ALTER GATE TO PROCEED TO DONE.
           GO TO GATE.
       ONE. DISPLAY "ONE". GO TO GATE.
       TWO. DISPLAY "TWO".
       THREE. DISPLAY "THREE". GO TO GATE.
       DONE. STOP RUN.
