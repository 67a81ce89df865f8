; XLOADER, the segment loader. cdc6000-program.lwd lays out the tables that it reads.
        .module XLOADER
        .global LINK, LINK$, LINK$$, LINKR, LINKR$, LINKR$$, LOADER.
        .extern LINK0$

; No B register, A0, A1 or X1 is used here, so every argument reaches the callee.
LIMIT   = LINK0$+1              ; links are numbered below this
MASTER  = LINK0$+2              ; address of the master index
ORIGIN  = LINK0$+3              ; of each link: a dump word, then SEGTAB$
FET     = LINK0$+LINK0_HEAD_LENGTH
BUFFER  = FET+8

; CALL LINK(n). `fit` is 1 to fit the field length to the link, 2 to its segments.
        .macro  opening name, argument, fit
\name:  .word   0
        SA2     \argument
        SA3     \name
        SX7     \fit
        EQ      NEWLINK
        .endm
        opening LINK, X1, 0
        opening LINK$, X1, 1
        opening LINK$$, X1, 2
        opening LINKR, B1, 0
        opening LINKR$, B1, 1
        opening LINKR$$, B1, 2

NEWLINK: SA7    FITTING
        BX6     X3
        AX3     30
        SX3     X3
        SA4     ORIGIN
        IX3     X3-X4
        NG      X3,1f
        SA3     STRAND          ; the caller is about to be overlaid
        BX6     X3
1:      SA6     BACK
        NG      X2,NOLINK
        SA4     LIMIT
        IX4     X2-X4
        PL      X4,NOLINK
        BX6     X2
        SA6     WANTED
        SA3     SCANNED
        NZ      X3,1f
        RJ      SCAN
1:      SA2     WANTED
        SA4     MASTER
        IX4     X4+X2
        SA2     X4
        ZR      X2,NOLINK
        BX6     X2
        SA6     PLACE
        RJ      DIRECT
        SA2     BUFFER+1
        SA3     FITTING
        SX4     X3-2
        NZ      X4,1f
        AX2     18              ; the root's length instead of the link's
1:      SX2     X2
        SA4     ORIGIN
        IX2     X2+X4
        ZR      X3,1f
        RJ      SETFL
        EQ      2f
1:      SX7     0
        RJ      MEMORY
        SA3     FIELD
        AX3     30
        IX3     X2-X3
        PL      X3,NOROOM
2:      SA2     PLACE
        SX2     X2+1
        SA3     ORIGIN
        SA4     BUFFER+1
        AX4     18
        SX4     X4
        RJ      READ
        SA3     ORIGIN
        SA3     X3+1
        SX0     X3
        EQ      ENTER

; A stub comes here. It may itself be overlaid, so all that it holds is copied first.
LOADER.: .word  0
        .irp    n, 2, 3, 4, 5
        BX6     X\n
        SA6     SAVED+\n-2
        .endr
        SA2     LOADER.
        AX2     30
        SX2     X2              ; the word after the stub
        SA3     X2-2
        BX6     X3
        SA6     BACK
        SA3     X2-3
        BX6     X3
        SA6     STUB
        LX3     24
        MX4     48
        BX3     -X4*X3
        SX6     X3-REGISTER_ARGUMENTS
        SA6     EXTRA
        SX3     X2-4
        SX4     LASTARG
        RJ      MOVE

; Finds the highest segment of the target's path that is not in memory.
AGAIN:  SA2     STUB
        LX2     12
        MX4     48
        BX2     -X4*X2
        SA3     ORIGIN
        SX0     X3+2            ; segment n's row is at X0+n
        SX7     0
1:      IX3     X0+X2
        SA3     X3
        NG      X3,2f
        BX7     X2
        LX3     24
        BX2     -X4*X3
        EQ      1b
2:      ZR      X7,READY
        SA7     WANTED

; Its siblings leave memory, and so do their descendants, which come later in the table.
        IX3     X0+X7
        SA2     X3
        AX2     36              ; region and parent
        SX7     2
1:      IX3     X0+X7
        SA3     X3
        PL      X3,3f
        MX6     1
        BX6     -X6*X3
        BX5     X6
        AX5     36
        IX3     X5-X2
        ZR      X3,2f
        BX5     -X4*X5
        IX5     X0+X5
        SA5     X5
        NG      X5,3f
2:      SA6     A3
3:      SX7     X7+1
        SA5     X0-1
        LX5     24
        BX5     -X4*X5
        IX5     X5-X7
        PL      X5,1b

        SA2     WANTED
        IX3     X0+X2
        SA3     X3
        MX6     1
        BX6     X6+X3
        SA6     A3
        SA6     ROW
        SA3     FITTING
        SX3     X3-2
        NZ      X3,1f
        RJ      FIT
1:      SA2     WANTED
        SA5     PLACE
        IX2     X2+X5
        SA3     ROW
        SX4     X3
        AX3     18
        SX3     X3
        RJ      READ
        EQ      AGAIN

READY:  SX3     LASTARG
        SA4     STUB
        SX4     X4-2
        RJ      MOVE
        SA4     STUB
        SX0     X4
        .irp    n, 2, 3, 4, 5
        SA\n    SAVED+\n-2
        .endr

; Does to the entry at X0 what the caller's RJ would have done.
ENTER:  BX7     X2
        SA2     BACK
        BX6     X2
        SA6     X0
        SX6     X0+1
        LX6     30
        SA2     JUMP
        BX6     X6+X2
        SA6     LEAVE
        BX2     X7
        EQ      LEAVE
LEAVE:  .word   0

; Moves EXTRA words, of which the last is at X3, so that it is at X4.
MOVE:   .word   0
        SA5     EXTRA
        BX0     X5
1:      SX0     X0-1
        NG      X0,MOVE
        SA5     X3
        BX6     X5
        SA6     X4
        SX3     X3-1
        SX4     X4-1
        EQ      1b

; Fits the field length to the segments in memory. X0 and X4 are as in AGAIN.
FIT:    .word   0
        SA5     X0-1
        LX5     24
        BX7     -X4*X5
        SX2     0
1:      IX3     X0+X7
        SA3     X3
        PL      X3,2f
        SX5     X3
        AX3     18
        SX3     X3
        IX5     X5+X3
        IX3     X5-X2
        NG      X3,2f
        BX2     X5
2:      SX7     X7-1
        NZ      X7,1b
        RJ      SETFL
        EQ      FIT

; Makes the field length reach past X2, for the spare word that a ring buffer needs.
SETFL:  .word   0
        SX7     X2+1
        RJ      MEMORY
        EQ      SETFL

; Asks for a field length of X7, or with 0 only what it is. The answer is in FIELD.
MEMORY: .word   0
        LX7     30
        SA7     FIELD
        SX6     FIELD
        SA5     MEM
        RJ      ASK
        EQ      MEMORY

; Fills the master index with the disk address of each link's directory.
SCAN:   .word   0
        SX6     4               ; link 0 has three records
1:      SA6     SCANNED
        BX2     X6
        RJ      DIRECT
        SA2     BUFFER
        SA3     ENDMARK
        IX3     X2-X3
        ZR      X3,SCAN
        SA4     MASTER
        SX2     X2
        IX4     X4+X2
        SA5     SCANNED
        BX6     X5
        SA6     X4
        SA2     BUFFER+1
        AX2     36
        IX6     X5+X2
        SX6     X6+1
        EQ      1b

; Reads the directory at disk address X2 into BUFFER.
DIRECT: .word   0
        SX3     BUFFER
        SX4     2
        RJ      READ
        EQ      DIRECT

; Reads the record at disk address X2 to the X4 words at X3, which become the FET's buffer.
READ:   .word   0
        SA5     SYSLMOD
        BX6     X5
        SA6     FET
        MX6     1
        LX6     48              ; the random bit
        BX6     X6+X3
        SA6     FET+1
        BX6     X3
        SA6     FET+2
        SA6     FET+3
        IX6     X3+X4
        SX6     X6+1
        SA6     FET+4
        BX6     X2
        SA6     FET+6
        SX6     FET
        SA5     CIO
        RJ      ASK
        EQ      READ

; Makes the request X5 with the argument X6, and waits until it has been taken.
ASK:    .word   0
        BX6     X5+X6
        SA6     1
1:      SA5     1
        NZ      X5,1b
        EQ      ASK

STRAND: EQ      1f
1:      SX6     LOST
        EQ      FAIL
NOROOM: SX6     SHORT
        EQ      FAIL
NOLINK: SX6     UNKNOWN
FAIL:   SA5     MSG
        RJ      ASK
        SX6     0
        SA5     ABT
        RJ      ASK
        PS

UNKNOWN: .string "XLOADER - THE PROGRAM HAS NO LINK OF THAT NUMBER", 0
SHORT:  .string "XLOADER - THE FIELD LENGTH IS TOO SHORT FOR THE LINK", 0
LOST:   .string "XLOADER - A LINK RETURNED TO THE LINK THAT IT REPLACED", 0
SYSLMOD: .fields 42:'SYSLMOD', 18:012
ENDMARK: .word  END_MARK
JUMP:   .fields 12:RETURN_JUMP, 48:0
CIO:    .fields 18:'CIO', 2:1, 40:0
MEM:    .fields 18:'MEM', 2:1, 40:0
MSG:    .fields 18:'MSG', 42:0
ABT:    .fields 18:'ABT', 42:0

FITTING: .word  0
SCANNED: .word  0
PLACE:  .space  1               ; the disk address of this link's directory
WANTED: .space  1               ; a link or a segment
ROW:    .space  1
FIELD:  .space  1
BACK:   .space  1               ; the jump that returns to the caller
STUB:   .space  1
SAVED:  .space  4
EXTRA:  .space  1               ; how many arguments lie past the sixth
        .space  MOST_ARGUMENTS-REGISTER_ARGUMENTS-1
LASTARG: .space 1
