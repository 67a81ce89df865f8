; Easycoder's ways with data. An instruction names a field by its last character.

X1 = 4                                  ; where the first two index registers end
X2 = 8

        .macro  DCW name, text          ; a field: its first character has a word mark
        .mark   1
        .chars  \text
\name = . - 1
        .endm

        .macro  RESV name, size         ; a field in common, which has no marks until it is loaded
        .space  \size
\name = . - 1
        .endm

        .macro  RECORD_MARK             ; output stops here
        .mark   3
        .chars  " "
        .endm

        .macro  CHAIN name              ; loads another chain over this one, and starts it
        B       (CHAIN_VECTOR)
        .mark   1
        .chars  \name
        .endm
