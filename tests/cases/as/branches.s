; target: octet
; A branch is short wherever that reaches, even when that depends on other branches.
1:      bra 1b                  ;= 80 fe
        bra 1f                  ;= 80 7f
        .space 127
1:      bra 1f                  ;= 82 80 00
        .space 128
1:      .space 126
        bra 1b                  ;= 80 80
1:      .space 127
        bra 1b                  ;= 82 7e ff

; The second grows, which puts the first out of reach.
        bra 1f                  ;= 82 80 00
        bra 2f                  ;= 82 fd 00
        .space 125
1:      .space 128
2:

; Growth before a forward branch must not make it long.
        .rept 200
        bra far_away
        .endr
        bra 1f                  ;= 80 7f
        .space 127
1:      .space 200
far_away:

; Each of these is short only if the other is.
1:      bra 2f                  ;= 80 7f
        .space 124
        bra 1b                  ;= 80 80
        .space 1
2:
