      * Values, ranges, conditions, ALSO, ANY and OTHER.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. EVALUATE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N PIC 99.
       01  Q PIC 99.
       01  BY-3 PIC 9.
       01  BY-5 PIC 9.
           88  FIFTH VALUE 0.
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 16
               DIVIDE N BY 3 GIVING Q REMAINDER BY-3
               DIVIDE N BY 5 GIVING Q REMAINDER BY-5
               EVALUATE BY-3 ALSO TRUE
                   WHEN 0 ALSO FIFTH DISPLAY "FIZZBUZZ"
                   WHEN 0 ALSO ANY DISPLAY "FIZZ"
                   WHEN NOT 0 ALSO BY-5 = 0 DISPLAY "BUZZ"
                   WHEN OTHER
                       EVALUATE N + 1
                           WHEN 2 THRU 5
                           WHEN 17 DISPLAY "EDGE " N
                           WHEN OTHER DISPLAY N
                       END-EVALUATE
               END-EVALUATE
           END-PERFORM.
