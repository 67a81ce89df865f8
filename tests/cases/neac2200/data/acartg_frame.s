; What the listing of ACARTG relies on but does not show: the compiler's cells below it, and
; stand-ins for its other routines. This unit is loaded over the listing.
        .module FRAME

        .macro  AT address, fields...   ; a field with a word mark
        .org    \address
        .mark   1
        .fields \fields
        .endm

        .irp    register, 1, 2, 3, 4, 5
        AT      4*\register-2, 18:0
        .endr
        AT      026, 18:030556          ; X6: the record's banner is at X6+3

        AT      05336, 6:0
        AT      05343, 6:0
        AT      05347, 18:chain_table   ; its first and last entries
        AT      05352, 18:chain_table+9
        AT      05355, 6:061, 18:LOAD_NEXT
        AT      06645, 18:010000
        AT      06650, 18:0
        AT      06653, 6:0
        AT      06654, 42:0             ; delta 1
        AT      06663, 42:0             ; delta 3
        AT      06701, 18:037777        ; the table of resolved names
        AT      06704, 18:037777
        .cell   062
        AT      06716, 6:0
        AT      06722, 18:0
        .mark   2, 06724
        AT      06733, 12:0             ; the sequence number
        AT      06736, 36:0400000000000

        AT      030560, 6:0             ; the record's 250 characters lie between these two
        AT      031153, 6:0
        .mark   2, 031153
        AT      032075, 6:014           ; lost from the listing
        AT      037332, 54:043231       ; garbled there

        .macro  JUMP from, to
        .org    \from
        B       \to
        NOP
        .endm

        JUMP    05500, 033422           ; a call has been queued
        JUMP    05534, 033422
        JUMP    031460, 031600          ; past the printing of the map
        JUMP    035461, last_record

        .org    07502                   ; a record is full
        B       write
        B       032165
last_record:
        B       write
        B       LOAD_NEXT
write:  SCR     1f + 3, 070
        PDT     030561, 011, 000, 021
        BS      031152
1:      B       0
        NOP
chain_table:
        .padded 9, "A"
        .padded 9, "B"
