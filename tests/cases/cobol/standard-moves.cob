      * Where GnuCOBOL 3.1 departs from the standard, the answers are the standard's.
      *= [-$6,14] [ $0,1.8] [-  $9.00]
      *= [ +3.00] [$**7  ] [    ] [ 000+]
      *= [    1 234] [  45] [99] [+000]
      *= [$1.25] [0064] [+94990.00000000000]
      *= [*****.****] [AB 0/C]
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STANDARD-MOVES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SIGN-AND-DOLLAR PIC +$Z,ZZ.
       01  FIXED-BOTH PIC -$9,9.9.
       01  SIGN-THEN-FLOAT PIC +$$,9.99.
       01  CUT-FLOAT PIC +++.99.
       01  CUT-STARS PIC $*,9DB.
       01  CUT-TO-ZERO PIC ++.9 BLANK WHEN ZERO.
       01  NO-MINUS-ZERO PIC Z999+.
       01  INSERTED PIC Z/Z0ZBZZZ.
       01  JUSTIFIED-4 PIC X(4) JUSTIFIED RIGHT.
       01  JUSTIFIED-2 PIC XX JUSTIFIED RIGHT.
       01  WHOLE PIC S999.
       01  ALL-FLOAT PIC $$.$$.
       01  POWER PIC 9999.
       01  WIDE PIC S9(5)V9(11) COMP.
       01  PROTECTED-ZERO PIC *,***.**CR.
       01  LETTERS PIC AAB0/A.
       PROCEDURE DIVISION.
           MOVE -614 TO SIGN-AND-DOLLAR.
           MOVE 1.8 TO FIXED-BOTH.
           MOVE -9 TO SIGN-THEN-FLOAT.
           DISPLAY "[" SIGN-AND-DOLLAR "] [" FIXED-BOTH "] ["
               SIGN-THEN-FLOAT "]".
           MOVE 99403 TO CUT-FLOAT.
           MOVE 4987507 TO CUT-STARS.
           MOVE 80 TO CUT-TO-ZERO.
           MOVE -0.1 TO NO-MINUS-ZERO WHOLE.
           DISPLAY "[" CUT-FLOAT "] [" CUT-STARS "] [" CUT-TO-ZERO "] ["
               NO-MINUS-ZERO "]".
           MOVE 1234 TO INSERTED.
           MOVE 45 TO JUSTIFIED-4.
           MOVE 899 TO JUSTIFIED-2.
           DISPLAY "[" INSERTED "] [" JUSTIFIED-4 "] ["
               JUSTIFIED-2 "] [" WHOLE "]".
           COMPUTE ALL-FLOAT ROUNDED = 1.245.
           COMPUTE POWER = 2 ** 3 ** 2.
           MOVE 549094990 TO WIDE.
           DISPLAY "[" ALL-FLOAT "] [" POWER "] [" WIDE "]".
           MOVE ZERO TO PROTECTED-ZERO.
           MOVE "ABC" TO LETTERS.
           DISPLAY "[" PROTECTED-ZERO "] [" LETTERS "]".
