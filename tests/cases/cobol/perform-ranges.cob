      * Sections, THRU, TIMES, shared exits, and falling into a paragraph.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PERFORM-RANGES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N PIC S9 VALUE 2.
       PROCEDURE DIVISION.
       MAIN SECTION.
       FIRST-STEP.
           PERFORM A THRU C.
           PERFORM B N TIMES.
           MOVE -1 TO N.
           PERFORM B N TIMES.
           PERFORM OTHER-WORK.
           PERFORM A OF OTHER-WORK.
           PERFORM 3 TIMES DISPLAY "INLINE" END-PERFORM.
           PERFORM 010 THRU 020 UNTIL N = 2.
       A.  DISPLAY "A".
           IF N = 2 PERFORM C.
       B.  DISPLAY "B".
       C.  DISPLAY "C".
       D.  STOP RUN.
       OTHER-WORK SECTION.
       A.  DISPLAY "OTHER A".
       010. ADD 1 TO N.
           IF N = 1 GO TO 020.
           DISPLAY "N " N.
       020. EXIT.
