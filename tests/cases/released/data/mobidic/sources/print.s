; Subroutines that print numbers. They use A, Q and IR3.
        .global FIELD, ENDLINE

        .text
; Prints the magnitude of A in six columns. The tenth on a line ends it.
FIELD:  STR     REST
        MOV     BLANKS,TEXT
        LOD     NONE,,IR3               ; how far left the digit goes
DIGIT:  CAM     REST
        SRL     36
        DVL     TEN
        MOV     QRG,REST
        LGA     ZERO
        SHL     0,3
        STR     SHIFTED
        CLA     MASK
        SHL     0,3
        STR     QRG
        CLA     SHIFTED
        MSK     TEXT
        ADB     IR3,,6
        CLA     REST
        TRZ     *+2
        TRU     DIGIT
        WWA     TEXT,LPR,1
        ADB     FIELDS,,1
        SUB     TEN
        TRZ     ENDLINE
        TRS

; Ends the line, if anything is on it.
ENDLINE: CLA    FIELDS
        TRZ     *+2
        SKP     LPR,1
        MOV     NONE,FIELDS
        TRS

        .data
NONE:   OCT     0
TEN:    OCT     10
ZERO:   OCT     '0'
MASK:   OCT     077
BLANKS: .chars  " "
        .bss
REST:   .space  1
SHIFTED: .space 1
TEXT:   .space  1
FIELDS: .space  1
