; target: twelve
; A mark gives a reserved cell a value, and a mark stays when its cell is given again.
        MOVE field
        .mark 3
field:  .space 3
        .cell 1
        .mark 2, . - 1
        .org . - 1
        .cell 2

;> module marked-space
;> section CODE size=6 executable
;>   run 0: 10014 00000 30000
;>   run 5: 20002
;>   fixup 1 WORD [CODE] 2
;> local field CODE+2
