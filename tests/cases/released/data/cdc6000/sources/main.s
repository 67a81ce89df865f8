; Link 0. Eight weights hang one below another on springs: how far does the last one sink?
        .include "calls.inc"
        .module MAIN
        .global MAIN
MAIN:   call    PRINT, TITLE
        call    LINK, ONE
        call    FINISH
        call    EXIT
ONE:    .word   1
TITLE:  .string "A CHAIN OF EIGHT SPRINGS"
        .end    MAIN
