      *: --std=61
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ONLY-1961.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT F ASSIGN TO TAPE FILE STATUS IS T.                         # error: FILE STATUS is not in MOBILE's COBOL-61
       DATA DIVISION.
       FILE SECTION.
       FD  F.                                                                # error: an FD without both LABEL RECORDS and DATA RECORDS
       01  R PICTURE X.
       WORKING-STORAGE SECTION.
      * A comment.                                                           # error: a comment line
       01  T PIC XX.                                                         # error: PIC is not
       01  N PICTURE 9(11).                                                  # error: more than ten digits
       01  G.
           02  M PICTURE 9 COMP.                                             # error: COMP is not
           02  PICTURE X.                                                    # error: an entry without a name
       PROCEDURE DIVISION.
       BEGIN.
           COMPUTE M FROM 1.                                                 # error: COMPUTE is not
           MOVE CORRESPONDING G TO G.                                        # error: CORRESPONDING is not
           MOVE 12345678901 TO N.                                            # error: more than ten digits
           MOVE 'A' TO T.                                                    # error: a literal in apostrophes
           IF M = 1 STOP RUN.                                                # error: the sign = is not
           IF M + 1 EXCEEDS 2 STOP RUN.                                      # error: a formula is not
           IF M EXCEEDS 1 STOP RUN END-IF.                                   # error: END-IF is not
           ADD 1 TO M NOT ON SIZE ERROR STOP RUN.                            # error: NOT ON SIZE ERROR is not
           PERFORM 2 TIMES STOP RUN END-PERFORM.                             # error: END-PERFORM is not
           INSPECT T REPLACING ALL "A" BY "B".                               # error: INSPECT is not
           MOVE T (1:1) TO R.                                                # error: reference modification is not
