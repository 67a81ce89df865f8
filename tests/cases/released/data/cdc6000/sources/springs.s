; Works out each stretch, and then has the table printed.
        .include "calls.inc"
        .common DELTA, COUNT
        subprogram SPRINGS
        SX6     0
1:      SA6     INDEX
        call    STRETCH, INDEX
        SA2     INDEX
        SA6     X2+DELTA
        SX6     X2+1
        SX3     X6-COUNT
        NG      X3,1b
        call    TABLE
        EQ      SPRINGS
INDEX:  .space  1
