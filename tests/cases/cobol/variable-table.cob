      * A group whose size follows OCCURS DEPENDING ON.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. VARIABLE-TABLE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  USED PIC 9 VALUE 3.
       01  LIST.
           02  TITLE-OF PIC XX VALUE "L:".
           02  ENTRY-OF PIC XXX OCCURS 0 TO 5 DEPENDING ON USED
                   INDEXED BY E.
       01  COPY-OF PIC X(20).
       PROCEDURE DIVISION.
           MOVE 5 TO USED.
           MOVE "L:ONETWOSIXTENEND" TO LIST.
           PERFORM VARYING USED FROM 0 BY 2 UNTIL USED > 5
               MOVE LIST TO COPY-OF
               DISPLAY "[" LIST "] [" COPY-OF "]"
               SET E TO 1
               SEARCH ENTRY-OF AT END DISPLAY "NO SIX"
                   WHEN ENTRY-OF (E) = "SIX" DISPLAY "SIX" END-SEARCH
           END-PERFORM.
