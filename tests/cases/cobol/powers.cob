      * Whole, negative and fractional exponents.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. POWERS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  R PIC S9(9)V9(6).
       01  N PIC S99.
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM -4 BY 1 UNTIL N > 9
               COMPUTE R ROUNDED = -2.5 ** N
               DISPLAY N " " R
           END-PERFORM.
           COMPUTE R ROUNDED = 2 ** 0.5. DISPLAY R.
           COMPUTE R = 144 ** .5. DISPLAY R.
           COMPUTE R ROUNDED = 27 ** (1 / 3). DISPLAY R.
           COMPUTE R ROUNDED = 1.07 ** 12.25. DISPLAY R.
           COMPUTE R = 0 ** 3. DISPLAY R.
           COMPUTE R = 10 ** 9 ON SIZE ERROR DISPLAY "TOO LARGE".
           COMPUTE R = N ** 90 ON SIZE ERROR DISPLAY "FAR TOO LARGE".
