      * Characters are compared from the left, the shorter padded with blanks.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. COMPARISONS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SAMPLES VALUE "XABCDEFGHIJKLMABCDEFGHIJKLNABCDEFG      ".
           02  FILLER PIC X.
           02  SAMPLE PIC X(13) OCCURS 3.
       01  SHORT PIC X(7) VALUE "ABCDEFG".
       01  NUM PIC 9(4) VALUE 120.
       01  I PIC 9.
       PROCEDURE DIVISION.
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3
               IF SAMPLE (I) = SHORT DISPLAY I " SAME" END-IF
               IF SHORT < SAMPLE (I) DISPLAY I " LONGER" END-IF
               IF SAMPLE (I) > SAMPLE (1) DISPLAY I " LATER" END-IF
               IF SAMPLE (I) <= SAMPLE (1) DISPLAY I " NOT LATER" END-IF
           END-PERFORM.
           IF NUM = "0120" AND NOT = "120" DISPLAY "DIGITS".
           IF SHORT > SPACES AND LOW-VALUES AND < HIGH-VALUES
               DISPLAY "BETWEEN".
           MOVE ALL "AB" TO SHORT.
           MOVE 4 TO I.
           IF SHORT = ALL "AB" AND SHORT (2:I) = ALL "BA" DISPLAY "ALL".
           MOVE ZERO TO SHORT.
           IF ZEROS = SHORT DISPLAY SHORT.
