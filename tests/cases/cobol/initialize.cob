      * What storage holds at the start, and after INITIALIZE.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. INITIALIZE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ACCOUNT.
           02  OWNER PIC X(5).
           02  FILLER PIC X VALUE "/".
           02  YEAR OCCURS 2.
               03  TOTAL PIC 99V9.
               03  MONTH OCCURS 2.
                   04  SHOWN PIC Z9.9 VALUE 1.5.
                   04  MARK PIC A VALUE "M".
           02  STARS PIC X(5) VALUE ALL "*-".
       PROCEDURE DIVISION.
           DISPLAY ACCOUNT.
           INITIALIZE YEAR (2)
               REPLACING NUMERIC BY 7.5 ALPHABETIC BY "Q".
           DISPLAY ACCOUNT.
           INITIALIZE ACCOUNT.
           DISPLAY ACCOUNT "]".
