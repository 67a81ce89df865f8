; Tape labels. A standard one has its kind, 30 characters of identity, and a count of records.
        .include "files.inc"

COUNT.WORD = 6

        SHARED  HEADER, 'HDR1  '
        SHARED  TRAILER, 'EOF1  '

; A = the address of the buffer's word IR1.
ADDRESS: CLA    AREA
        DIVIDE.BY SIX
        CLA     QRG
        ADD     BASE
        ADD     IR1
        TRS

LABEL.WORDS: CLA FILE+COB_LABELS,4
        TRN     1f
        CLA     STANDARD.WORDS
        TRS
1:      CLA     FILE+COB_RECORD_WORDS,4
        TRS

IDENTITIES: CLA FILE+COB_IDENTITY,4
        STR     SOURCE
        CLA     AREA
        ADD     IDENTITY.FIELD
        STR     TARGET
        TRS

; A = 0 if there is a label. The program's own goes to the record area.
        SUBROUTINE READ.LABEL
        TRL     LABEL.WORDS
        TRL     READ.WORDS
        CLA     ONE
        SEN     2f,,EOF
        CLA     FILE+COB_LABELS,4
        TRP     1f
        CLA     ZERO
        TRL     TAKE.RECORD
1:      CLA     ZERO
2:      RETURN

; A = 0 unless the label is standard and its kind is not A, or its identity or count is wrong.
        SUBROUTINE CHECK.LABEL
        STR     KIND
        CLA     FILE+COB_LABELS,4
        ADD     ONE
        TRZ     1f
        TRL     ADDRESS,1,0
        FOLLOW
        SUB     KIND
        UNLESS.ZERO 1f
        TRL     ADDRESS,1,COUNT.WORD
        FOLLOW
        SUB     RECORDS,4
        UNLESS.ZERO 1f
        TRL     IDENTITIES
        CLA     SOURCE
        TRZ     1f
        TRL     COMPARE.FIELDS
1:      RETURN

; Writes the program's own label from the record area, or a standard one of kind A.
        SUBROUTINE WRITE.LABEL
        STR     KIND
        MOV     AREA,TO
        CLA     FILE+COB_LABELS,4
        TRN     3f
        CLA     STANDARD.WORDS
        MLY     SIX
        CLA     QRG
        TRL     PUT.BLANKS
        TRL     IDENTITIES
        TRL     MOVE.FIELD
        TRL     ADDRESS,1,0
        RPA     1f
        ADB     ACC,,COUNT.WORD
        RPA     2f
        CLA     KIND
1:      STR     0
        CLA     RECORDS,4
2:      STR     0
        TRU     4f
3:      CLA     FILE+COB_RECORD,4
        STR     FROM
        TRL     COPY.RECORD
4:      TRL     LABEL.WORDS
        TRL     WRITE.WORDS
        RETURN

; Copies the record at word A of the buffer to the record area.
        ENTRY   TAKE.RECORD
        MLY     SIX
        CLA     QRG
        ADD     AREA
        STR     FROM
        CLA     FILE+COB_RECORD,4
        STR     TO
COPY.RECORD: CLA FILE+COB_RECORD_WORDS,4
        MLY     SIX
        CLA     QRG
        TRU     COPY

BASE:   PZE     STORAGE
STANDARD.WORDS: OCT COB_LABEL_WORDS
IDENTITY.FIELD: OCT COB_IDENTITY_SIZE << 18 | 6
KIND:   OCT     0
