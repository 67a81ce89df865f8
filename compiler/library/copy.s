; Copies and fills runs of characters, a word at a time. A has the count; FROM and TO step on.
        .include "library.inc"

        SHARED  PAD                     ; six of the character to fill with

        ENTRY   PUT.BLANKS
        MOV     BLANKS,PAD
        ENTRY   PUT.PADDING
        MOV     ONE,PADS
        TRU     1f
        ENTRY   COPY
        MOV     ZERO,PADS
1:      STR     LEFT

; An index register cannot count the words of a long run, so that goes in stretches.
STRETCH: CLA    LEFT
        TRZ     DONE
        TRN     DONE
        STR     COUNT
        SUB     MOST
        TRN     1f
        MOV     MOST,COUNT
1:      STR     LEFT
        CLA     TO
        DIVIDE.BY SIX
        STR     FIRST
        STR     IR1
        CLA     QRG
        ADD     STORER
        STR     PUT
        CLA     MASK.FROM,1
        STR     MASK
        CLA     FIRST
        ADD     COUNT
        ADB     ACC,,5
        DIVIDE.BY SIX
        MOV     QRG,IR2
        STR     IR1
        CLA     MASK.UP.TO,1
        STR     LAST.MASK
        CLA     TO
        ADD     COUNT
        STR     TO
        MOV     PAD.LEFT,GET.LEFT
        MOV     PAD.RIGHT,GET.RIGHT
        CLA     PADS
        UNLESS.ZERO START

; Each word is cut from two of the source. Starting a word early keeps the offset positive.
        CLA     FROM
        ADD     SIX
        SUB     FIRST
        DIVIDE.BY SIX
        STR     IR1
        CLA     BITS.BEFORE,1
        RPA     TURN
        CLA     QRG
        ADD     LOAD.LEFT
        STR     GET.LEFT
        CLA     QRG
        ADD     LOAD.RIGHT
        STR     GET.RIGHT
        CLA     FROM
        ADD     COUNT
        STR     FROM

START:  MOV     ZERO,IR1
WORD:   CLA     IR2
        SUB     ONE
        TRZ     LAST
GET.LEFT: HLT
GET.RIGHT: HLT
TURN:   CYL     0
        LOD     MASK,,QRG
PUT:    HLT
        MOV     MASK.FROM,MASK
        TRX     WORD,1,1
        TRU     STRETCH
LAST:   CLA     MASK
        LGM     LAST.MASK
        STR     MASK
        TRU     GET.LEFT
DONE:   TRS

LOAD.LEFT:  CLA STORAGE-1,1
LOAD.RIGHT: LOD STORAGE,1,QRG
PAD.LEFT:   CLA PAD
PAD.RIGHT:  LOD PAD,,QRG
STORER: MSK     STORAGE,1
MASK.UP.TO: OCT 077 << 30, 07777 << 24, 0777777 << 18, 077777777 << 12, 07777777777 << 6
        OCT     -0777777777777
MOST:   OCT     6 * 4000
PADS:   OCT     0
LEFT:   OCT     0
COUNT:  OCT     0
FIRST:  OCT     0
MASK:   OCT     0
LAST.MASK: OCT  0
