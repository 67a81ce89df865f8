; target: sixty
        .extern OUT
        SA1 B2+5                ;= 5112000005
        BX6 X1*X2               ;= 11612
; There is one parcel left, so this starts the next word, where its own address is.
        SA1 *                   ;= 5110000000
        SA2 B3+B4               ;= 56234
LINK$:  NO                      ;= 46000
        SA(1+2) B2-5+1          ;= 5132777773
        RJ OUT                  ;= 0100000000
        NO                      ;= 46000
        RJ OUT+1                ;= 0100000000
        SA1 1+2+B7              ;= 5117000003
        SA1 LINK$+B1            ;= 5111000000
        NO                      ;= 46000
        .word 5, OUT
        .chars "MAIN$"          ;= 15011116535555555555
        .fields 42:'SUB' << 24, 18:-1 ;= 23250200000000777776
        NO                      ;= 46000

;> module parcels
;> section .text size=12 executable
;>   run 0: 51120000051161246000 51100000005623446000 46000513277777346000 01000000004600046000 46000010000000046000 51170000035111000000 46000460004600046000 00000000000000000005 00000000000000000000 15011116535555555555 23250200000000777776 46000460004600046000
;>   fixup 1 UPPER [.text] 1
;>   fixup 3 UPPER OUT 0
;>   fixup 4 MIDDLE OUT 1
;>   fixup 5 LOWER [.text] 2
;>   fixup 8 LOWER OUT 0
;> local LINK$ .text+2
;> global OUT undefined
