      * COPY of entries and of statements, with REPLACING.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. COPY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY "part.cpy".
       COPY "part.cpy" REPLACING PART BY SPARE "BOLT" BY "NUT".
       PROCEDURE DIVISION.
           COPY "restock.cpy".
           COPY "restock.cpy" REPLACING PART BY SPARE 10 BY 25.
