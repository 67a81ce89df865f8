        .include "fields.inc"

        .section ``, common             ; blank common
        RESV    product, 10

        .section STATE, common          ; labelled common
        RESV    count, 2
