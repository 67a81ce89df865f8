      * Lines that are typed, into characters and into numbers.
      *< BOLTS AND NUTS
      *< 42
      *< -3.5
      *< LAST
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ACCEPT.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  NAME-OF PIC X(9).
       01  QUANTITY PIC 9(4).
       01  CHANGE PIC S99V99.
       PROCEDURE DIVISION.
           ACCEPT NAME-OF. ACCEPT QUANTITY. ACCEPT CHANGE.
           DISPLAY NAME-OF "/" QUANTITY "/" CHANGE.
           ACCEPT NAME-OF.
           DISPLAY "[" NAME-OF "]".
