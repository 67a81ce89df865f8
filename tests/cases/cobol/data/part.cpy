       01  PART.
           02  NAME-OF PICTURE X(6) VALUE "BOLT".
           02  STOCK PICTURE 999 VALUE 5.
               88  SCARCE VALUE 5.
