; target: eighteen
        .org 0o100
        LA A1, 0o1234           ;= 121234
; Each instruction starts at an even address, and takes its labels along.
moved:
        SA A3,*moved            ;= 270102
        LA,U A0,-5              ;= 307772
        la , u a2 , $           ;= 340106
        J moved                 ;= 707774
        HALT                    ;= 700000
        .halves 1,2, -1,0o777   ;= 001002 776777
        .cell -1, -0, 0o777777  ;= 777776 777777 777777
        .chars "ABC"            ;= 040502 041400
