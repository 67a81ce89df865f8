; What every file of the subroutine library shares. Each file is linked only if it is needed.
;
; The program supplies STORAGE, its data, and TABLE, its descriptors. It calls a subroutine with
; TRL NAME,4,n, which makes "the operand" the descriptor at TABLE+n. Subroutines keep IR4, and those
; for characters and fields keep IR3 too. descriptions/mobidic-cobol.lwd lays out the descriptors.
        .extern *
        .text

        .macro  ENTRY name
        .global \name
\name:
        .endm

        .macro  SHARED name, value=0
        ENTRY   \name
        OCT     \value
        .endm

; One that calls others keeps its return in the word before it, so no code may fall into it.
        .macro  SUBROUTINE name
        .set    back, .
        OCT     0
        ENTRY   \name
        MOV     PCS,back
        .endm

        .macro  RETURN
        MOV     back,PCT
        .endm

; Leaves the size in A too.
        .macro  UNPACK descriptor, offset, size
        CLA     \descriptor
        LGM     LOW.HALF
        STR     \offset
        CLA     \descriptor
        SHR     18
        STR     \size
        .endm

; Makes the descriptor of A characters.
        .macro  PACK offset
        SHL     18
        ADD     \offset
        .endm

        .macro  COUNT.DOWN count, spent
        SBB     \count,,1
        TRN     \spent
        .endm

; Q = A / divisor, and A = the remainder.
        .macro  DIVIDE.BY divisor
        SRL     36
        DVL     \divisor
        .endm

        .macro  UNLESS.ZERO target
        TRZ     *+2
        TRU     \target
        .endm

; Loads the word whose address is in A.
        .macro  FOLLOW
        RPA     *+1
        CLA     0
        .endm

; Ends the run. A has the address of the word, after the program's call, that holds its line.
        .macro  STOP code, text
        TRL     TYPE.LINE
        WAN     .Ltext\@,FLX,.Lend\@ - .Ltext\@
        HLT     \code
        TRU     *-1
.Ltext\@: .chars ": ", \text
.Lend\@:
        .endm
