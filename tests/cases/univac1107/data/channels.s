        .include "checks.inc"

; Gives a channel one function word.
        .macro  ORDER channel, action, place
        LFC     \channel,1f
        .section DBANK
1:      .access 1, .+1
        .request \action, \place
        .previous
        .endm

; A card goes to the printer and the punch, and a typed line back to the console.
        LIC     7,card
        JUMPS   JIC 7,                  ; the buffer waits for its function
        ORDER   7, READ_CARD, 1
        PASSES  JIC 7,
        HOLDS   INPUT_ACCESS+7, buffer+14
        ORDER   6, PRINT_LINE, 1
        LOC     6,card
        ORDER   8, PUNCH_CARD, 1
        LOC     8,card
        ORDER   CONSOLE_CHANNEL, ACCEPT_LINE, 0
        LIC     CONSOLE_CHANNEL,card
        ORDER   CONSOLE_CHANNEL, TYPE_LINE, 0
        LOC     CONSOLE_CHANNEL,card
        LOC     6,card
        JUMPS   JOC 6,
        DOC     6,0
        PASSES  JOC 6,
        PASSES  JFC 6,

; Unit 3 of channel 2 gets a block and a mark. Reading them leaves the count that was not used.
        ORDER   2, WRITE_TAPE, 010
        LOC     2,three
        ORDER   2, WRITE_MARK, 010
        ORDER   2, REWIND, 010
        ORDER   2, READ_TAPE, 010
        LIC     2,card
        HOLDS   INPUT_ACCESS+2, 11 << 18 | buffer+3
        HOLDS   buffer+2, 3
        ORDER   2, READ_TAPE, 010
        LIC     2,card
        HOLDS   INPUT_ACCESS+2, 14 << 18 | buffer

; The drum, across the edge of 4096 words, read back in the other direction.
        ORDER   0, WRITE_DRUM, 4095
        LOC     0,three
        ORDER   0, READ_DRUM, 4095
        LIC     0,downward
        HOLDS   buffer, 3
        HOLDS   buffer+2, 1
        ORDER   1, READ_DRUM, 4095      ; another drum
        LIC     1,downward
        HOLDS   buffer, 0

; A monitor interrupt comes at once, and the next waits for AAIJ.
        LA      A0,enter
        SA      A0,INPUT_MONITOR+0
        SA      A0,OUTPUT_MONITOR+1
        LA,U    A5,0
        ORDER   0, READ_DRUM, 0
        LICM    0,card
        HOLDS   A5, 1
        ORDER   1, WRITE_DRUM, 0
        LOCM    1,card
        HOLDS   A5, 1
        AAIJ    .+1
        HOLDS   A5, 2
        HJ      .

enter:  SLJ     monitor
monitor: .word  0
        AA,U    A5,1
        J       *monitor

        .section DBANK
card:   .access 14, buffer
three:  .access 3, numbers
downward: .word 2 << 34 | 3 << 18 | buffer+2
numbers: .word  1, 2, 3
buffer: .space  14
