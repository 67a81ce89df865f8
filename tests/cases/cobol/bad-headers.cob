      * A wrong header neither ends the compilation nor makes the entries under it wrong.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BAD-HEADERS.
       DATA DIVISION.
       01  FIRST-ITEM PIC 9.                                                 # error: needs a section before it
       01  SECOND-ITEM PIC 9.
       LINKAGE SECTION.                                                      # error: LINKAGE is not supported
       01  GIVEN PIC 9.
       PROCEDURE DIVISION USING GIVEN.                                       # error: USING is not supported
           ADD FIRST-ITEM SECOND-ITEM GIVEN TO LOST.                         # error: 'LOST' is not defined
       END PROGRAM ANOTHER.                                                  # error: not the name that PROGRAM-ID gives
