      * Own code in a declarative section and in a paragraph, with every pseudo-operation.
      *: --std=61
      *! --word-switches 21
      *= 0000000006
      *= 0000000034
      *= +0000000012 -0000000064 CDEFAB
      *= +0000000021 +0000000003
       IDENTIFICATION DIVISION.
       PROGRAM-ID. OWN-CODE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       77  LEFT-NUMBER PICTURE 9(10) COMPUTATIONAL VALUE 1962.
       77  RIGHT-NUMBER PICTURE 9(10) COMPUTATIONAL VALUE 84.
       77  LETTERS PICTURE X(6) VALUE "ABCDEF".
       01  RESULTS-OF-THE-OWN-CODE-BELOW.
           02  SUMS-WITH-A-NAME-OF-THIRTY-CHS.
               03  TOTAL PICTURE S9(10) COMPUTATIONAL.
           02  OTHERS.
               03  TOTAL PICTURE S9(10) COMPUTATIONAL.
       PROCEDURE DIVISION.
       DECLARATIVES.
       COMMON-DIVISOR SECTION. ENTER MODAL.
             REM    EUCLID'S RULE.  LEFT-NUMBER GETS THE RESULT
      AGAIN  CLA    RIGHT-NUMBER
             TRZ    DONE  NOTHING IS LEFT OVER
             CLA    LEFT-NUMBER
             SRL    36
             DVL    RIGHT-NUMBER,0,0
             MOV    RIGHT-NUMBER,LEFT-NUMBER
             STR    RIGHT-NUMBER
             TRU    AGAIN
      DONE   END
             ENTER COBOL.
       END DECLARATIVES.
       MAIN SECTION.
       BEGIN.
           PERFORM COMMON-DIVISOR. DISPLAY LEFT-NUMBER.
           MOVE 3978 TO LEFT-NUMBER. MOVE 340 TO RIGHT-NUMBER.
           PERFORM COMMON-DIVISOR. DISPLAY LEFT-NUMBER.
           ENTER
               MODAL,
             LXS    3,1,0
             CLA    NOUGHT
      AGAIN  ADD    TABLE,1,0
             TRX    AGAIN,1,1
             STR    TOTAL OF SUMS-WITH-A-NAME-OF-THIRTY-CHS OF
             ETC     RESULTS-OF-THE-OWN-CODE-BELOW
             MOV    MINUS,
             ETC    TOTAL IN OTHERS
             CLA    LETTERS
             CYS    12
             STR    LETTERS
             TRU    DONE
      TABLE  OCT    11
             PZE    7
             MZE    4
      MINUS  OCT    -100
      NOUGHT BSS    10
      DONE   BES    2
             ENTER COBOL
           DISPLAY TOTAL OF SUMS-WITH-A-NAME-OF-THIRTY-CHS " "
               TOTAL OF OTHERS " " LETTERS.
       REGISTERS.
           ENTER MODAL
             MOV    WSR,TOTAL OF SUMS-WITH-A-NAME-OF-THIRTY-CHS
             LOD    THREE,,4067  THE LOW 12 BITS OF IR3
             MOV    IR3,TOTAL OF OTHERS
             TRU    DONE
      THREE  OCT    3
      DONE   REM
             ENTER COBOL
           DISPLAY TOTAL OF SUMS-WITH-A-NAME-OF-THIRTY-CHS " "
               TOTAL OF OTHERS.
           STOP RUN.
