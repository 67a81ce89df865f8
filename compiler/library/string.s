; STRING and UNSTRING. POINTER counts from 1 in the item that is filled or taken apart.
        .include "library.inc"

        SHARED  POINTER
        SHARED  PIECE                   ; descriptors of what UNSTRING has just found
        SHARED  PIECE.DELIMITER

; The operand is that item, and A the pointer. A becomes OUTCOME.
        ENTRY   POINT.INTO
        STR     POINTER
        UNPACK  {TABLE,4}, BASE, SIZE
        MOV     ZERO,DELIMITERS
        MOV     ONE,OUTCOME
        SUB     POINTER
        TRN     1f
        CLA     POINTER
        SUB     ONE
        TRN     1f
        MOV     ZERO,OUTCOME
1:      CLA     OUTCOME
        TRS

; Appends the operand, up to the delimiter that A describes, or whole if A is 0.
        SUBROUTINE STRING
        STR     WANTED
        CLA     OUTCOME
        UNLESS.ZERO 3f
        CLA     TABLE,4
        TRL     SEARCH.IN
        MOV     AT,START
        CLA     WANTED
        TRZ     1f
        TRL     FIND
        MOV     AT,LIMIT
1:      CLA     LIMIT
        SUB     START
        STR     COUNT
        TRL     ROOM.LEFT
        SUB     COUNT
        TRP     2f
        ADD     COUNT
        STR     COUNT
        MOV     ONE,OUTCOME
2:      MOV     START,FROM
        TRL     POINTED.AT
        STR     TO
        CLA     POINTER
        ADD     COUNT
        STR     POINTER
        CLA     COUNT
        TRL     COPY
3:      RETURN

; The operand is a delimiter for UNSTRING, and A is 1 if it has ALL.
        ENTRY   DELIMITER
        LOD     DELIMITERS,,IR3
        STR     REPEATS,3
        CLA     TABLE,4
        STR     DELIMITING,3
        ADB     DELIMITERS,,1
        TRS

; Finds the next piece, of A characters if there are no delimiters. A = its size, or -1 at the end.
        SUBROUTINE UNSTRING
        STR     COUNT
        TRL     ROOM.LEFT
        TRZ     EXHAUSTED
        MOV     ZERO,PIECE.DELIMITER
        CLA     BASE
        ADD     SIZE
        STR     LIMIT
        TRL     POINTED.AT
        STR     START
        STR     AT
POSITION: CLA   AT
        SUB     LIMIT
        TRZ     UNDELIMITED
        CLA     DELIMITERS
        UNLESS.ZERO 1f
        COUNT.DOWN COUNT, UNDELIMITED
        TRU     3f
1:      MOV     ZERO,IR3
2:      CLA     DELIMITING,3
        STR     WANTED
        TRL     MATCH
        TRZ     DELIMITED
        ADB     IR3,,1
        SUB     DELIMITERS
        TRN     2b
3:      ADB     AT,,1
        TRU     POSITION
UNDELIMITED: MOV AT,COUNT
        TRU     2f
DELIMITED: MOV  AT,COUNT
        MOV     WANTED,PIECE.DELIMITER
1:      CLA     AT
        ADD     WANTED.SIZE
        STR     AT
        CLA     REPEATS,3
        TRZ     2f
        TRL     MATCH
        TRZ     1b
2:      CLA     AT
        SUB     BASE
        ADD     ONE
        STR     POINTER
        CLA     COUNT
        SUB     START
        PACK    START
        STR     PIECE
        SHR     18
        RETURN
EXHAUSTED: CLA  MINUS.ONE
        RETURN

; Characters that are left over are an overflow.
        SUBROUTINE UNSTRING.END
        TRL     ROOM.LEFT
        TRZ     1f
        MOV     ONE,OUTCOME
1:      RETURN

ROOM.LEFT: CLA  SIZE
        SUB     POINTER
        ADD     ONE
        TRS

POINTED.AT: CLA BASE
        ADD     POINTER
        SUB     ONE
        TRS

BASE:   OCT     0
SIZE:   OCT     0
START:  OCT     0
COUNT:  OCT     0
DELIMITERS: OCT 0
DELIMITING: .zero COB_MOST_PHRASES
REPEATS: .zero  COB_MOST_PHRASES
