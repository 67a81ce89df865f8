      * Numbers of 18 digits, until one no longer fits.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. FIBONACCI.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  A PIC 9(18) VALUE 0.
       01  B PIC 9(18) COMP VALUE 1.
       01  C PIC 9(18).
       01  SHOWN PIC ZZZ,ZZZ,ZZZ,ZZZ,ZZZ,ZZ9.
       PROCEDURE DIVISION.
       AGAIN.
           ADD A B GIVING C SHOWN ON SIZE ERROR DISPLAY "FULL" STOP RUN.
           DISPLAY SHOWN.
           MOVE B TO A.
           MOVE C TO B.
           GO TO AGAIN.
