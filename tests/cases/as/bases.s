; target: octet
        .using *, 1, 2
start:  get start               ;= 20 40
        get start + 63          ;= 20 7f
        get start + 64          ;= 20 80
        .using table, r3
        get table + 1           ;= 20 c1
        .using table, 0
        get table + 1           ;= 20 c1
        .drop 3
        get table + 1           ;= 20 01
        .drop 0
        get table + 1           ;= 20 51
        .using record, 3
        get field               ;= 20 c5
table:  .byte length            ;= 07

        .section layout, dummy
record: .space 5
field:  .space 2
length = . - record
