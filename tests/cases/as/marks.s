; target: twelve
        .org 0o100
        MOVE                    ;= 0014:1
        MOVE 5                  ;= 0014:1 0005
        .mark 2, . + 2
here:   MOVE here, text         ;= 0014:1 0103 0107:2
        STEP -3                 ;= 2143:1
        .mark 1
text:   .chars "Hi 7", 1        ;= 1011:1 4067 0140:2
        .mark 2, . - 1
        .string "AB"            ;= 0102 0000
        .padded 5, "A"          ;= 0140 4040 4040
        .cell "AB", 'AB'        ;= 0001 0002 0102
        .cell L'A', L'AB'       ;= 0100 0102
        .cell -5, -0, 4095      ;= 4005 4000 7777
        .fields 6:-1, 3:2, 15:1 ;= 4120 0001
        .fill 2, -2047          ;= 7777 7777
