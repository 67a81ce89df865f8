# Location Input, as cards and as paper tape, and the allocation that follows from it.
# shellcheck source=/dev/null
source "$LW_DATA/lib.sh"

assemble main <<'END'
        PROGRAM MAIN, DIRECT_SIMPLE
        TABLE   $ERROR, , 8
        TABLE   $PARAM, PARAML, 11
        TABLE   ONE, SHARED, 10
        TABLE   TWO, SHARED, 10
        TABLE   ALIAS, ALIASL, 15
        EQUATE  ALIAS
        TABLE   LAST, , 1
        DRUM    FILE, FILEL, 1000
        DRUM    SPARE, , 500, 1
        SWITCH  SW, 2
        CHANNEL CH, 3
        UNIT    IN, 1
        UNIT    SAME, 9
        EQUATE  SAME
        UNIT    EXTRA, 2
        DELETABLE EXTRA
        .word   $ERROR, $PARAM, ONE, TWO, ALIAS, LAST, SHARED, FILE, FILEL, SPARE, IN, SAME, EXTRA
        .section DBANK
        .word   1, 2
        .section TWO
        .word   7, 7, 7
        .section ALIAS
        .space  1
        .word   6
END

# With no Location Input: instructions in the first bank, and tables in the other.
load main.roc
expect_equals stdout <<'END'
MAIN
    02/SW      03/CH
UN  01/IN      01/SAME    02/EXTRA
DR  0000000/0001500
    IBANK 00256/00021  DBANK 32768/00039
PROGRAM LOADED
END
expect_words core 400 415 100002 100015 100027 100027 100046 12 0 1750 1750 2 2 4
expect_words core 100027 7 6 7 -

# Given addresses come first; numbers are taken modulo their fields; blanks and remarks are ignored.
cards START 'RUN 1, LAB, MAIN, D, 0, 1234567, 40000.  the IBANK is in the second bank' '' \
    'run1,add,one/65792,two/300.' RUN1,ADD,SPARE/8388708. RUN1,TAL,SHARED/65546,FILEL/24. \
    RUN1,PER,SAME/21,CH/15. RUN1,DEL,EXTRA. $'RUN1,\xc2\xa0PM0,\xc2\xa0a.b,' STOP
load main.roc --control cards
expect_equals stdout <<'END'
RUN1  MAIN
    02/SW      15/CH
UN  05/IN      05/SAME
DR  0000100/0001524
    IBANK 40000/00021  DBANK 00256/00034  DBANK 00300/00020
PROGRAM LOADED
END
expect_words core 116100 116115 426 400 454 454 441 24 1130 2000 144 40 40 0
expect_words core 426 050675075605 050505050505
mv core card.core

# The same on paper tape, where a sentence may take several lines.
printf 'LOCINP.\r\nRUN1,LAB,MAIN,D,0,1234567,40000.\r\nRUN1,ADD,ONE/256,\r\nTWO/3\r\n00,SPARE/100.\r
RUN1,TAL,SHARED/10,FILEL/24.RUN1,PER,IN/5,CH/15.\r\nRUN1,DEL,EXTRA.\r\nRUN1,PM0,%-66s.\r\n\134' \
    ' A.B,' >ptape
load main.roc --control ptape
expect_same core card.core
printf 'LOCINP.\nR,LAB,MAIN,T,0,0.\nR,PM0,A\n%-64s.\n' B >ptape
load main.roc --control ptape
expect_words core 100002 060407050505

# A table that the other bank has no room for goes to the bank of the instructions.
cards R,LAB,MAIN,T,0,0. R,TAL,SHARED/20000.
load main.roc --control cards
expect_words core 402 100015 425
load main.roc --image-base=0o2000
expect_words core 2000 2015

# $PARAM may be too short, or absent.
cards R,LAB,MAIN,T,0,0. R,PM1,X
load main.roc --control cards
expect_contains stderr "warning: the parameters take 22 words, of which \$PARAM has room for 11"
assemble fixed <<<$'PROGRAM MAIN, DIRECT_SIMPLE\nFIXED\nTABLE T, L, 1\nNOP T'
load fixed.roc --control cards
expect_contains stderr "warning: the program has no \$PARAM table"
cards R,LAB,MAIN,T,0,0. R,TAL,L/1.
refused "cards:2:7: error: the label of 'MAIN' forbids length increments" fixed.roc --control cards

bad() {
    cards "${@:2}"
    refused "$1" main.roc --control cards
}
lab=R,LAB,MAIN,T,0,0.
bad 'cards: error: the file has no cards' START STOP
bad 'cards:1:17: error: the card must end with a period' R,LAB,MAIN,T,0,0
bad 'cards:1:3: error: the first card must be LAB' R,ADD,ONE/1.
bad 'cards:1:3: error: too few fields' R,LAB,MAIN,T,0.
bad 'too many fields' R,LAB,MAIN,T,0,0,1,2,T,0,0,0.
bad "cards:1:12: error: the input type must be T, A or D, not 'X'" R,LAB,MAIN,X,0,0.
bad 'the channel is 16; allowed 0 to 15' R,LAB,MAIN,T,16,0.
bad "the unit must be 1 to 2 decimal digits, not ''" R,LAB,MAIN,T,0,0,,,A,1.
bad 'the IBANK location is 65536; allowed 0 to 65535' R,LAB,MAIN,T,0,0,65536.
bad 'the IBANK must have one too' R,LAB,MAIN,T,0,0,,5000.
bad "no input has the main program 'MAIM'; did you mean 'MAIN'?" R,LAB,MAIM,T,0,0.
bad 'the run id must have 1 to 6 characters' TOOLONG,LAB,MAIN,T,0,0.
bad "cards:2:1: error: the first card has the id 'R'" $lab S,CTL.
bad "'LAB' cannot follow the LAB card" $lab $lab
bad 'only an EXEC program can ask for facilities' R,PTY,MAIN. R,FAC,IIA/1.
bad 'this card has 81 columns' $lab "R,CTL.$(printf %75s X)"
bad 'cards:2:9: error: Fieldata has no such character' $lab 'R,PM0,AB{'
bad 'at most 66 characters' $lab "R,PM0,$(printf %67s X)"
bad 'PM1 comes after PM2' $lab R,PM2, R,PM1,
bad "cards:2:7: error: 'ONE' must be a name, a slash and the address" $lab R,ADD,ONE.
bad "the address must be 1 to 7 decimal digits, not '0X10'" $lab R,ADD,ONE/0x10.
bad "the program has no table 'FILL'; did you mean 'FILE'?" $lab R,ADD,FILL/5.
bad "the program has no LTAG 'ONE'" $lab R,TAL,ONE/5.
bad "the program has no input/output reference 'OUT'" $lab R,PER,OUT/5.
bad "'ONE' is already on the ADD card of line 2" $lab R,ADD,ONE/500. R,ADD,ONE/600.
bad "cards:2:15: error: 'TWO' is out of order" $lab R,ADD,ONE/600,TWO/500.
bad "'TWO' is out of order" $lab R,ADD,ONE/500,FILE/0,TWO/600.
bad "'TWO', of 15 words at 509, overlaps 'ONE', of 10 words at 500" $lab R,ADD,ONE/500,TWO/509.
bad "'ALIAS' is equated with a table at 500" $lab R,ADD,TWO/500,ALIAS/600.
bad "'SAME' is equated with a reference" $lab R,PER,IN/1,SAME/2.
bad "'IN' may not be deleted" $lab R,DEL,IN.
bad 'passes the last address, 65535' $lab R,ADD,ONE/65530.
bad 'overlaps the control routine' R,LAB,MAIN,T,0,0,210. R,CTL.
bad 'would overwrite CLAMP' $lab R,ADD,TWO/62000.
bad "the core has no room for the 40010 words of 'TWO'" $lab R,TAL,SHARED/40000.
bad 'exactly 66 characters' LOCINP. $lab R,PM0,SHORT.
bad 'the sentence must end with a period' LOCINP. $lab "R,CTL\\"
bad 'this sentence has 485 characters; allowed 480' LOCINP. $lab "R,DEL$(printf ',A%.0s' {1..240})."
for type in ADD TAL PER; do
    mapfile -t fields < <(printf "R,$type,N%d/1.\n" {1..129})
    bad "cards:130:7: error: 'N129' is one too many: the $type cards may have 128" $lab "${fields[@]}"
done

# A table with no words may lie over CLAMP.
cards $lab R,ADD,ONE/62000.
load main.roc --control cards
