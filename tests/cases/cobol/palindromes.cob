      * Reference modification with starts and lengths that vary.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PALINDROMES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  WORDS-OF PIC X(25) VALUE "LEVELCOBOLROTORMODALREFER".
       01  WORD PIC X(5).
       01  REVERSE-OF PIC X(5).
       01  I PIC 99.
       01  J PIC 9.
       PROCEDURE DIVISION.
           PERFORM VARYING I FROM 0 BY 1 UNTIL I = 5
               MOVE WORDS-OF (I * 5 + 1:) TO WORD
               PERFORM VARYING J FROM 1 BY 1 UNTIL J > 5
                   MOVE WORD (J:1) TO REVERSE-OF (6 - J:1)
               END-PERFORM
               IF WORD = REVERSE-OF DISPLAY WORD (1:I + 1) " YES"
               ELSE DISPLAY REVERSE-OF (I:) " NO" END-IF
           END-PERFORM.
