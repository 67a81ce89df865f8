       IDENTIFICATION DIVISION.
       PROGRAM-ID. BAD-DATA.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LOST ASSIGN TO TAPE.                                       # error: needs an FD with a record
           SELECT WIDE ASSIGN TO TAPE 56.                                    # error: from 1 to 55
           SELECT ODD ASSIGN TO WSR.                                         # error: a file cannot be on WSR
       DATA DIVISION.
       FILE SECTION.
       FD  WIDE BLOCK CONTAINS 100 RECORDS                                   # error: has 1400 words, but an order moves at most 511
           DATA RECORD IS OTHER-ONE                                          # error: is no record of 'WIDE'
           VALUE OF ID IS "W".                                               # error: VALUE OF needs LABEL RECORDS ARE STANDARD
       01  WIDE-RECORD PIC X(80) VALUE "A".                                  # error: is in the FILE SECTION, so it cannot have a VALUE
       FD  ODD.
       01  ODD-RECORD PIC X.
       FD  UNKNOWN.                                                          # error: 'UNKNOWN' is not defined
       WORKING-STORAGE SECTION.
       02  ORPHAN PIC X.                                                     # error: needs one of level 01
       50  STRANGE PIC X.                                                    # error: a level number is
       01  BARE.                                                             # error: needs a PICTURE
       01  P1 PIC 9(19).                                                     # error: more than 18 digits
       01  P2 PIC 99Q.                                                       # error: has 'Q', which is no symbol
       01  P3 PIC 9V9V9.                                                     # error: more than one decimal point
       01  P4 PIC X(0).                                                      # error: needs a count
       01  P5 PIC 9ZZ.                                                       # error: suppresses zeros after a 9
       01  P6 PIC +99CR.                                                     # error: more than one sign
       01  P7 PIC 9P9.                                                       # error: P only at one end
       01  P8 PIC XXV9.                                                      # error: A or X together with
       01  P9 PIC Z*9.                                                       # error: two ways to suppress
       01  P10 PIC 9S.                                                       # error: S only as its first symbol
       01  V1 PIC 99 VALUE 100.                                              # error: cannot hold this VALUE
       01  V2 PIC 9V9 VALUE 1.25.                                            # error: cannot hold this VALUE
       01  V3 PIC 9 VALUE -1.                                                # error: cannot hold this VALUE
       01  V4 PIC XX VALUE "ABC".                                            # error: is shorter than this VALUE
       01  V5 PIC X VALUE 1.                                                 # error: needs quotation marks
       01  V6 PIC 9 VALUE "1".                                               # error: must be a number
       01  V7 PIC X VALUE "{".                                               # error: '{', which Fieldata lacks
       01  C1 PIC X COMP.                                                    # error: is COMPUTATIONAL
       01  C2 PIC 9 PIC 9.                                                   # error: already has such a clause
       01  C3 PIC 99 SIZE 3.                                                 # error: not that of its PICTURE
       01  C4 PIC 9 SIGN LEADING.                                            # error: has a SIGN clause
       01  C5 PIC 9 JUSTIFIED.                                               # error: cannot be JUSTIFIED
       01  C6 REDEFINES C1 PIC X.                                            # error: must name the entry just before
       01  C7 PICTUR X.                                                      # error: did you mean 'PICTURE'
       01  MOVE PIC X.                                                       # error: it is a reserved word
       01  G1 PIC X.                                                         # error: has entries under it
           02  G2 PIC X.
       01  G3.
           88  G6.                                                           # error: needs a VALUE
           02  G4 PIC X OCCURS 2 DEPENDING ON G2.                            # error: needs an integer item
           02  G5 PIC X.                                                     # error: must come last
       66  G7 RENAMES G2.                                                    # error: must rename items of the record before it
       01  A-NAME-OF-MORE-THAN-THIRTY-CHARACTERS PIC X.                      # error: at most 30 characters
       PROCEDURE DIVISION.
           DISPLAY P1 P2 BARE ORPHAN C7.
