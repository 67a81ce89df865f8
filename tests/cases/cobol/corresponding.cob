      * Pairs are found by name at every level; FILLER and tables are passed over.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CORRESPONDING.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  OLD-ENTRY.
           02  NAME-OF PIC X(6) VALUE "WIDGET".
           02  COSTS.
               03  PARTS PIC 99V99 VALUE 12.55.
               03  LABOUR PIC 99V99 VALUE 80.
           02  BINS PIC 9 OCCURS 2 VALUE 7.
           02  FILLER PIC X VALUE "F".
           02  STOCK PIC 999 VALUE 41.
       01  ENTRIES.
         02  NEW-ENTRY OCCURS 2.
           03  STOCK PIC 9(4) VALUE 1.
           03  FILLER PIC X VALUE "/".
           03  BINS PIC 9 OCCURS 2 VALUE 0.
           03  COSTS.
               04  LABOUR PIC 99V9 VALUE 30.
               04  PARTS PIC 99V9 VALUE 1.
           03  NAME-OF PIC X(8) VALUE "NONE".
       01  I PIC 9 VALUE 2.
       PROCEDURE DIVISION.
           MOVE CORRESPONDING OLD-ENTRY TO NEW-ENTRY (1).
           DISPLAY ENTRIES.
           ADD CORR OLD-ENTRY TO NEW-ENTRY (I) ROUNDED
               ON SIZE ERROR DISPLAY "SIZE ERROR".
           DISPLAY ENTRIES.
           SUBTRACT CORR COSTS OF NEW-ENTRY (I) FROM COSTS IN OLD-ENTRY.
           DISPLAY OLD-ENTRY " " PARTS OF COSTS OF NEW-ENTRY (1).
