      * Each omission is one error: the names after it are still declared.
       IDENTIFICATION DIVISION                                               # error: a period is missing after this
       PROGRAM-ID. OMISSIONS.
       REMARKS. THE NEXT LINE IS COMMENTARY, BUT NOT THE ONE AFTER IT.
           FILE SECTION.
       INPUT-OUTPUT SECTION.                                                 # error: ENVIRONMENT DIVISION is missing before this
       FILE-CONTROL.
           SELECT CARDS ASSIGN TO READER                                     # error: a period is missing
           SELECT PAPER ASSIGN TO PRINTER.
       FILE SECTION.                                                         # error: DATA DIVISION is missing before this
       FD  CARDS                                                             # error: a period is missing
       01  CARD PIC X(80)                                                    # error: a period is missing
       FD  PAPER.
       01  SHOWN PIC X(80).
       WORKING-STORAGE SECTION                                               # error: a period is missing
       01  TOTALS.
           02  GROSS PIC 9 VALUE 1                                           # error: a period is missing
           02  NET PIC 9                                                     # error: a period is missing
       PROCEDURE DIVISION                                                    # error: a period is missing
       BEGIN                                                                 # error: a period is missing
           PERFORM SECOND. MOVE CARD TO SHOWN. DISPLAY GROSS                 # error: a period is missing
       SECOND.
           DISPLAY
       NET.
           GO TO
       THIRD.
           STOP RUN                                                          # error: a period is missing
       THIRD SECTION.
           GO TO BEGIN                                                       # error: a period is missing
       END PROGRAM OMISSIONS.
