; What the decks share: the two compilers' ways to call, and the common blocks.

; FTN: A1 points at a list of the arguments' addresses, and X1 holds the first.
        .macro  call routine, arguments...
        .extern \routine
        .ifnb   \arguments
        .section .lists
list\@: .word   \arguments, 0
        .previous
        SA1     list\@
        .endif
        RJ      \routine
        .endm

; A subprogram is entered by RJ, and returns by a jump to its first word.
        .macro  subprogram name
        .module \name
        .global \name
\name:  .word   0
        .endm

COUNT   = 8                     ; springs

        .section MODEL, common
STIFF:  .space  COUNT           ; newtons a metre
WEIGHT: .space  COUNT           ; newtons
TOTAL:  .space  1               ; millimetres
        .text
