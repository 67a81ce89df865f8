      * Sixty digits of pi by a spigot, which leans on REMAINDER.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PI.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TERMS.
           02  TERM PIC 9(9) COMP OCCURS 210 VALUE 2000.
       01  K PIC S9(4) COMP.
       01  I PIC S9(4) COMP.
       01  D PIC 9(12).
       01  G PIC 9(4).
       01  CARRY PIC 9(4) VALUE 0.
       01  LOW-PART PIC 9(4).
       01  FOUR PIC 9(4).
       PROCEDURE DIVISION.
           PERFORM VARYING K FROM 210 BY -14 UNTIL K < 1
               MOVE 0 TO D
               PERFORM VARYING I FROM K BY -1 UNTIL I < 1
                   COMPUTE D = D * I + TERM (I) * 10000
                   COMPUTE G = 2 * I - 1
                   DIVIDE D BY G GIVING D REMAINDER TERM (I)
               END-PERFORM
               DIVIDE 10000 INTO D GIVING FOUR REMAINDER LOW-PART
               ADD CARRY TO FOUR
               MOVE LOW-PART TO CARRY
               DISPLAY FOUR
           END-PERFORM.
