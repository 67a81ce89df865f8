      * Statements in area A are still statements.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. AREA-A.
       PROCEDURE DIVISION.
       DISPLAY "ONCE".
       GOBACK.
       UNREACHED.
       DISPLAY "WRONG".
