      * A message says what was probably meant.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ADVICE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N PIC 9.
       01  T PIC XX.
           STOP RUN.                                                         # error: is PROCEDURE DIVISION missing before it?
       PROCEDURE DIVISION.
           IF N = 1 DISPLAY N. ELSE DISPLAY T.                               # error: the period before it has ended its statement
           IF N = 1 DISPLAY N. END-IF.                                       # error: the period before it has ended its statement
           PERFORM UNTIL N > 7 ADD 1 TO N.                                   # error: is END-PERFORM missing before it?
           COMPUTE N = (N + 1.                                               # error: is a ')' missing before it?
           STRING "A" "B" INTO T.                                            # error: is DELIMITED BY missing before it?
           DISPLY N.                                                         # error: 'DISPLY' is not a verb; did you mean 'DISPLAY'?
           N = 1.                                                            # error: has no period to make it the name of a paragraph
           DISPLAY N DISPLY T.                                               # error: did you mean 'DISPLAY'?
           IF N = 1 DISPLAY N ENDIF.                                         # error: did you mean 'END-IF'?
           DISPLAY N UPON SYSERR.                                            # error: 'SYSERR' is not a device of the MOBIDIC
