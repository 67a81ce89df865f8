; Starts the message with which a run ends. A has the address of a word that holds a line number.
        .include "library.inc"

        ENTRY   TYPE.LINE
        FOLLOW
        STR     NUMBER
        MOV     BLANKS,TEXT+1
        MOV     ZERO,IR1
1:      CLA     NUMBER
        DIVIDE.BY TEN
        MOV     QRG,NUMBER
        ADB     ACC,,'0'
        SHL     0,1
        STR     DIGIT
        CLA     MASK
        SHL     0,1
        STR     QRG
        CLA     DIGIT
        MSK     TEXT+1
        ADB     IR1,,6
        CLA     NUMBER
        UNLESS.ZERO 1b
        WWA     TEXT,FLX,2
        TRS

TEXT:   .chars  "LINE        "
MASK:   OCT     077
NUMBER: OCT     0
DIGIT:  OCT     0
