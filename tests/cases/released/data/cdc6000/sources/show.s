; SHOW(n) prints one stretch.
        .include "calls.inc"
        subprogram SHOW
        SA2     X1
        BX6     X2
        SA6     VALUE
        call    PRINTI, LABEL, VALUE
        EQ      SHOW
VALUE:  .space  1
LABEL:  .string "  STRETCH IN MM = "
