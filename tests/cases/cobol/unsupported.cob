       IDENTIFICATION DIVISION.
       PROGRAM-ID. UNSUPPORTED.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT OPTIONAL A ASSIGN TO TAPE.                                 # error: OPTIONAL is not supported
           SELECT B ASSIGN TO TAPE FOR MULTIPLE REEL                         # error: a file of several reels is not supported
               ORGANIZATION IS INDEXED.                                      # error: an INDEXED file is not supported
       I-O-CONTROL.
           RERUN EVERY 10 RECORDS OF B.                                      # error: RERUN is not supported
       DATA DIVISION.
       FILE SECTION.
       FD  B RECORDING MODE IS V                                             # error: 'V' is not supported here, only F
           LINAGE IS 60.                                                     # error: LINAGE is not supported
       01  R PIC X.
       WORKING-STORAGE SECTION.
       01  F COMP-1.                                                         # error: COMP-1 is not supported
       01  G PIC 9 RANGE IS 1 THRU 5.                                        # error: RANGE is not supported
       01  H BINARY-LONG.                                                    # error: BINARY-LONG is not supported
       01  I USAGE POINTER.                                                  # error: USAGE POINTER is not supported
       01  J CONSTANT AS 1.                                                  # error: an entry with CONSTANT is not supported
       01  K SIZE 3 TO 5.                                                    # error: a SIZE that varies is not supported
       LINKAGE SECTION.                                                      # error: LINKAGE is not supported
       REPORT SECTION.                                                       # error: REPORT is not supported
       PROCEDURE DIVISION.
       FIRST-PART SECTION 50.                                                # error: segmentation is not supported
           SORT B ON ASCENDING KEY R.                                        # error: SORT is not supported
           CALL "OTHER".                                                     # error: CALL is not supported
           DEFINE NEW-VERB.                                                  # error: DEFINE is not supported
           OPEN INPUT B REVERSED.                                            # error: REVERSED is not supported
           OPEN EXTEND B.                                                    # error: EXTEND is not supported
           REWRITE R.                                                        # error: REWRITE is not supported
           CLOSE B REEL.                                                     # error: CLOSE REEL is not supported
           MOVE FUNCTION UPPER-CASE (R) TO R.                                # error: FUNCTION is not supported
           MOVE X"41" TO R.                                                  # error: a literal with a letter before it is not supported
           ACCEPT R FROM DATE.                                               # error: the MOBIDIC has no clock
           PERFORM 2 TIMES EXIT PERFORM END-PERFORM.                         # error: EXIT PERFORM is not supported
           MOVE 1 TO RETURN-CODE.                                            # error: RETURN-CODE is not supported
           TRANSFORM R FROM "A" TO "B".                                      # error: TRANSFORM is not supported
           SET R TO FALSE.                                                   # error: SET TO FALSE is not supported
