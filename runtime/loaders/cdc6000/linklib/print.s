; Lines of text and integers on OUTPUT. These take FTN calls.
        .module PRINT$
        .global PRINT, PRINTI
        .extern CPC
WIDTH   = 13                    ; words; what does not fit a line is dropped

; CALL PRINT(text) writes a line on OUTPUT. The text ends with a zero character.
PRINT:  .word   0
        RJ      COPY
        RJ      WRITE
        EQ      PRINT

; CALL PRINTI(text, n) adds an integer to it, or * for one of more than 48 bits.
PRINTI: .word   0
        RJ      COPY
        SA2     A1+1
        SA2     X2
        NZ      X2,1f
        SX2     0
1:      PL      X2,1f
        BX2     -X2
        SX5     '-'
        RJ      PUT
1:      BX3     X2
        AX3     48
        ZR      X3,1f
        SX5     '*'
        RJ      PUT
        EQ      3f
1:      SB4     0
        SA4     TEN
1:      PX3     X2
        NX3     X3
        FX3     X3/X4
        UX3     B7,X3
        LX3     B7,X3           ; the quotient
        BX5     X3
        LX5     2
        IX5     X5+X3
        LX5     1
        IX7     X2-X5
        SA7     B4+DIGITS
        SB4     B4+1
        BX2     X3
        NZ      X2,1b
2:      SB4     B4-1
        SA5     B4+DIGITS
        SX5     X5+'0'
        RJ      PUT
        NZ      B4,2b
3:      RJ      WRITE
        EQ      PRINTI

; Starts a line with the text at X1. X6 is the word for B5, with B6 bits still free.
COPY:   .word   0
        SB5     LINE
        SB6     60
        SX6     0
        MX0     54
        SB3     X1
1:      SA2     B3
        SB4     10
2:      LX2     6
        BX5     -X0*X2
        ZR      X5,COPY
        RJ      PUT
        SB4     B4-1
        NZ      B4,2b
        SB3     B3+1
        EQ      1b

; Adds the character in X5.
PUT:    .word   0
        SB7     LINE+WIDTH
        GE      B5,B7,PUT
        SB6     B6-6
        LX5     B6,X5
        BX6     X6+X5
        NZ      B6,PUT
        SA6     B5
        SB5     B5+1
        SB6     60
        SX6     0
        EQ      PUT

; Ends the line with 12 zero bits or more, and writes it.
WRITE:  .word   0
        SA6     B5
        SB7     12
        GE      B6,B7,1f
        SX6     0
        SA6     A6+1
1:      SX6     A6+1
        SA6     FET+2
        SX6     LINE
        SA6     FET+3
        SA5     OUTPUT
        BX6     X5
        SA6     FET
        SA5     CIO
        SX6     FET
        BX6     X5+X6
        RJ      CPC
        EQ      WRITE

TEN:    .word   017235000000000000000
OUTPUT: .fields 36:'OUTPUT', 6:0, 18:024
CIO:    .fields 18:'CIO', 2:1, 40:0
FET:    .word   0, LINE, LINE, LINE, LINE+WIDTH+2
LINE:   .space  WIDTH+2
DIGITS: .space  15
