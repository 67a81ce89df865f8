      * The sieve of Eratosthenes, ten to a line.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PRIMES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SIEVE.
           02  MARK PIC X OCCURS 500.
       01  N PIC 9(4) COMP.
       01  M PIC 9(4) COMP.
       01  ROW.
           02  CELL PIC ZZZ9 OCCURS 10.
       01  USED PIC 99 VALUE 0.
       PROCEDURE DIVISION.
       MAIN.
           MOVE SPACES TO SIEVE ROW.
           PERFORM TRY VARYING N FROM 2 BY 1 UNTIL N > 500.
           DISPLAY ROW.
           STOP RUN.
       TRY.
           IF MARK (N) = SPACE
               PERFORM STRIKE VARYING M FROM N BY N UNTIL M > 500
               ADD 1 TO USED
               MOVE N TO CELL (USED).
           IF USED = 10 DISPLAY ROW MOVE SPACES TO ROW MOVE 0 TO USED.
       STRIKE.
           MOVE "X" TO MARK (M).
