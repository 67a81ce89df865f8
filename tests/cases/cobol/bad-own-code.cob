      * Each restriction of the report's section 4.3.5.4, by its letter.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BAD-OWN-CODE.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SPECIAL-NAMES.
           PRINTER IS PAPER.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL. SELECT CARDS ASSIGN TO READER.
       DATA DIVISION.
       FILE SECTION.
       FD  CARDS.
       01  CARD PIC X(80).
       WORKING-STORAGE SECTION.
       01  ONE. 02 TOTAL PIC 9 COMP. 02 BIN PIC 9 COMP OCCURS 2.
       01  TWO. 02 TOTAL PIC 9 COMP.
       CONSTANT SECTION.
       77  PI PIC 9 COMP VALUE 3.
       PROCEDURE DIVISION.
       DECLARATIVES.
       OWN SECTION. ENTER MODAL.
      THERE  CLA    ONE
             ENTER COBOL
           DISPLAY "A".                                                      # error: a section header or END DECLARATIVES must follow
       LATE SECTION. USE AFTER ERROR PROCEDURE ON CARDS.
           ENTER MODAL                                                       # error: must come just after a section header
             ENTER COBOL
       END DECLARATIVES.
       MAIN SECTION.
       BEGIN.
           GO TO OWN.                                                        # error: only PERFORM can run own code
           ENTER MODAL CLA.                                                  # error: nothing may follow ENTER MODAL # error: unexpected 'CLA'
           ENTER FORTRAN.                                                    # error: 'FORTRAN' is not supported here, only MODAL
           ENTER MODAL.
      HERE CLA      ONE  C                                                   # error: column 13 must be blank
             CLA                                                             # error: needs an address
             CLA    ONE REMARK  D                                            # error: a remark needs two blanks
             CLA    CARD  F                                                  # error: 'CARD' is not a data name in Working Storage
             CLA    PI  F                                                    # error: 'PI' is not a data name in Working Storage
             CLA    PAPER  F                                                 # error: 'PAPER' is not a data name in Working Storage
             TRU    BEGIN  F                                                 # error: is a procedure name
             TRU    THERE  F                                                 # error: is a location in another ENTER MODAL
             CLA    TOTAL OF  ONE  G                                         # error: OF or IN one on each side
             CLA    TOTAL  H                                                 # error: several items are called 'TOTAL'
             REM
             ETC    ONE  I                                                   # error: continues the variable field
             CLA    BIN  J                                                   # error: has OCCURS
             NOP    ONE  K                                                   # error: 'NOP' is not an operation of MODAL
             CLA    ONE+1  L                                                 # error: is an expression
             CLA    ONE-1  L                                                 # error: is an expression
             TRU    *  L                                                     # error: is an expression
             OCT    ONE  M                                                   # error: OCT takes only an integer
             OCT    18  M                                                    # error: octal digits
             WAN    ONE,60,1  N                                              # error: input-output order
      TWICE  CLA    ONE,5                                                    # error: index register from 1 to 4
      TWICE  CLA    ONE,1,1                                                  # error: already a location # error: does not have so many fields
             ADB    ONE,,4096                                                # error: holds 0 to 4095
             ADB    ONE,,TWO                                                 # error: cannot be a name
             TRU    32768                                                    # error: holds 0 to 32767
      123    TRS                                                             # error: cannot be a symbolic location
             ENTER COBOL
           ENTER MODAL                                                       # error: has no line ENTER COBOL
             CLA    ONE
