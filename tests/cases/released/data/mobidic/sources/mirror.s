; Copies the cards to a scratch tape, reads it backwards to print them, and then prints their count.
        .extern FIELD, ENDLINE
SCRATCH = 4
WORDS = 14

        .text
START:  RAN     CARD,CDR,WORDS
        SEN     BACK,,EOF
        WAN     CARD,SCRATCH,WORDS
        ADB     COUNT,,1
        TRU     START
BACK:   CLA     COUNT
        TRZ     FINISH                  ; a tape that was never written cannot be read
1:      RRV     CARD,SCRATCH,WORDS
        SEN     FINISH,,EOT
        WAN     CARD,LPR,WORDS
        TRU     1b
FINISH: CLA     COUNT
        TRL     FIELD
        TRL     ENDLINE
        HLT
        TRU     *-1

        .bss
COUNT:  .space  1
CARD:   .space  WORDS
        .end    START
