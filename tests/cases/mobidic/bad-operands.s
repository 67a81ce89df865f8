; target: mobidic
        CLA     0100000                 ; error: 0o77777
        CLA     1,5                     ; error: does not allow
        CLA     1,1,1                   ; error: CLA
        ADB     1,,010000               ; error: 0o7777
        RAN     1,64,1                  ; error: 0o77
        WAN     1,1,512                 ; error: 0o777
        OCT     01000000000000          ; error: 0o777777777777
