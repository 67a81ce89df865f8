; target: pseudo
; A distance is a number only where the link cannot drop cells in between.
start:  .cell early - start, end - late
        .cell end - start       ; error: an address needs a data form
early:  .fixup ., TRIM, 2
        .cell 0, 0
late:   bra start
        .space late - early     ; error: a number is needed here
        .cell (end - start) / 2 ; error: '/' needs numbers
        .cell (end - start) - (end - start)
end:    .size start, end - start
