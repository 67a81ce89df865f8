; A GO TO that names no procedure. The word after the call holds its line.
        .include "library.inc"

        ENTRY   UNALTERED
        CLA     PCS
        STOP    3, "THIS GO TO HAS NOT BEEN ALTERED"
