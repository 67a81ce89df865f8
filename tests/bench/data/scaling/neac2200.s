; The parts that units are made of. The total is in blank common, where every chain finds it.
        .extern *
        .section ``, common
        .space  9
total:  .space  1
        .text

        .macro  FIELD name, text
        .data
        .mark   1
        .chars  \text
\name = . - 1
        .text
        .endm

        .macro  CLEAR
        LCA     zero, total
        FIELD   zero, "0000000000"
        .endm

        .macro  ADDER digits
        SCR     return + 3, 070
        A       amount, total
return: B       0
        FIELD   amount, \digits
        .endm

; Halts if the total is right, and else runs into a code that is no instruction.
        .macro  CHECK digits
        C       wanted, total
        BCT     right, 042
        .mark   1
        .cell   0
right:  H
        FIELD   wanted, \digits
        .endm

        .macro  CHAIN name
        B       (CHAIN_VECTOR)
        .mark   1
        .chars  \name
        .endm

; Has the loader find the chain whose number follows the call.
        .macro  CHAIN_LOADER
        SCR     4, 070                  ; to X1
        MCW     name, PROGRAM_NAME
        MCW     segment, SEGMENT_NAME
        MCW     0(X1), SEGMENT_NAME
        MCW     by_name, SEARCH_MODE
        B       LOAD_NEXT
        FIELD   name, "CHAIN "
        FIELD   segment, "00"
        FIELD   by_name, "\x10"
        .endm
