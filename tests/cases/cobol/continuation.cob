      * Words and literals that go on from card to card, in either quote.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CONTINUATION.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  LONG-TEXT PIC X(90) VALUE "PADDED TO COLUMN 72
      * A comment may come between.
      -    "AND GOES ON HERE".
       01  SPLIT-NA
      -    ME PIC 9(5) VALUE 12
      -    345.
       01  QUOTED PIC X(12) VALUE 'IT''S "SO"'.
       PROCEDURE DIVISION.
           DISPLAY LONG-TEXT "]"; DISPLAY SPLIT-NAME, QUOTE, QUOTED.
           DISPLAY "SAID ""YES""" 1.50 SPACE -7. *> A comment.
