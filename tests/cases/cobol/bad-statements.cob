       IDENTIFICATION DIVISION.
       PROGRAM-ID. BAD-STATEMENTS.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CARDS ASSIGN TO READER.
       DATA DIVISION.
       FILE SECTION.
       FD  CARDS.
       01  CARD PIC X(80).
       WORKING-STORAGE SECTION.
       01  AMOUNT PIC 99V9.
           88  NONE VALUE 0.
       01  SHOWN PIC Z9.
       01  LETTERS PIC AA.
       01  ONE. 02 TOTAL PIC 9. 02 BIN PIC 9 OCCURS 3.
       01  TWO. 02 TOTAL PIC 9.
       CONSTANT SECTION.
       77  PI PIC 9V99 VALUE 3.14.
       PROCEDURE DIVISION.
       BEGIN.
           MOVE 1 TO AMONT.                                                  # error: 'AMONT' is not defined; did you mean 'AMOUNT'?
           MOVE 1 TO TOTAL.                                                  # error: several items are called 'TOTAL'
           MOVE 1 TO BIN OF TWO (1).                                         # error: there is no 'BIN' in 'TWO'
           MOVE BIN TO AMOUNT (1).                                           # error: needs 1 subscript, not 0 # error: takes no subscript
           MOVE 1 TO BIN (4).                                                # error: not a whole number from 1 to 3
           MOVE 1 TO BIN (AMOUNT).                                           # error: must be an integer
           MOVE CARD (80:2) TO SHOWN.                                        # error: not a whole number from 1 to 1
           MOVE 1 TO PI.                                                     # error: in the CONSTANT SECTION
           MOVE 1 TO NONE.                                                   # error: is not a data item
           MOVE AMOUNT TO CARD.                                              # error: has decimal places
           MOVE LETTERS TO AMOUNT.                                           # error: cannot receive an alphabetic
           MOVE CORRESPONDING AMOUNT TO ONE.                                 # error: is not a group
           ADD CARD TO AMOUNT.                                               # error: 'CARD' is not numeric
           ADD 1 TO SHOWN.                                                   # error: can only follow GIVING
           ADD 1 TO 2.                                                       # error: only an item can receive a result
           ADD 1234567890123456789 TO AMOUNT.                                # error: at most 18 digits
           IF AMOUNT DISPLAY "?".                                            # error: this is no condition
           IF AMOUNT SHOWN DISPLAY "?".                                      # error: is a relation missing?
           GO TO BEGUN.                                                      # error: did you mean 'BEGIN'?
           GO TO.                                                            # error: alone in a paragraph
           PERFORM TWICE.                                                    # error: several procedures are called 'TWICE'
           PERFORM BEGIN AMOUNT TIMES.                                       # error: must be an integer
           ALTER BEGIN TO PROCEED TO BEGIN.                                  # error: one GO TO and nothing else
           OPEN OUTPUT CARDS.                                                # error: cannot be opened for OUTPUT
           READ CARD AT END STOP RUN.                                        # error: is not a file
           WRITE ONE.                                                        # error: needs the name of a file's record
           DISPLAY ONE UPON CARD-READER.                                     # error: is not the FLEXOWRITER
           EXAMINE CARD TALLYING ALL "AB".                                   # error: a single character
           INSPECT CARD REPLACING ALL "AB" BY "C".                           # error: as long as what it replaces
           SEARCH BIN WHEN NONE STOP RUN.                                    # error: INDEXED BY
           MOVE 1 AMOUNT.                                                    # error: unexpected 'AMOUNT'; expected TO
           MOOVE 1 TO AMOUNT.                                                # error: 'MOOVE' is not a verb
           MOVE TO AMOUNT.                                                   # error: unexpected 'TO'
           DISPLAY "OPEN ENDED.                                              # error: not closed by column 72
           STOP RUN.
           DISPLAY 1 @ 2.                                                    # error: '@' is not a character of COBOL
      X    STOP RUN.                                                         # error: column 7 has 'X'
       TWICE.
       TWICE.
           STOP RUN                                                          # error: a period is missing after this
