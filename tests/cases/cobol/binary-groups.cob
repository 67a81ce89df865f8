      * COMPUTATIONAL items keep their signs when their group is moved.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BINARY-GROUPS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ONE-ENTRY.
           02  TAG PIC XX VALUE "AB".
           02  SMALL PIC S9(4)V99 COMP VALUE -12.5.
           02  NOTE-OF PIC X VALUE "C".
           02  LARGE PIC S9(17) COMP VALUE -12345678901234567.
       01  ENTRIES.
           02  SAVED OCCURS 3.
               03  TAG PIC XX.
               03  SMALL PIC S9(4)V99 COMP.
               03  NOTE-OF PIC X.
               03  LARGE PIC S9(17) COMP.
       01  I PIC 9.
       PROCEDURE DIVISION.
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3
               MOVE ONE-ENTRY TO SAVED (I)
               MULTIPLY -2 BY SMALL OF ONE-ENTRY LARGE OF ONE-ENTRY
           END-PERFORM.
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3
               DISPLAY TAG OF SAVED (I) SMALL OF SAVED (I)
                   NOTE-OF OF SAVED (I) LARGE OF SAVED (I)
           END-PERFORM.
