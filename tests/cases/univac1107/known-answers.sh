# Values that follow from the manual and the Fieldata table alone.
# shellcheck source=/dev/null
source "$LW_DATA/lib.sh"

assemble names <<'END'
        PROGRAM `PROGRAM-RUN`, DIRECT_SIMPLE
        TABLE   $PARAM, , 110
        TABLE   $ERROR, , 8
        CHANNEL CH, 2
        LA,U    A0,5
        LMJ     X11,01000
        .chars  "*MODRC*PRORC*TRMRC$PARAM$ERROR$XIO"
        .halves CH+INPUT_ACCESS, CH+OUTPUT_ACCESS
        .word   $PARAM, $ERROR
        .space  1
        .fill   300, 0
        .section DBANK
        .word   1
END
for place in '0 0 252724142706' '0 1 224127322305' '0 255 252724142706' '0 2 100000000000' \
    '0 3 000002000004' '0 253 000001000000' '1 0 502224112710' '2 0 502527242710' \
    '3 0 503127222710'; do
    read -r block word value <<<"$place"
    [[ $(tape_word names.roc "$block" "$word") == "$value" ]] || fail "word $word of block $block"
done

cards 'INPUT,LAB,PROGRAM-RUN,A,2,3,5000,40000,A,1,4.' INPUT,PM0,A INPUT,PM2,B INPUT,PM9,C
load names.roc --control cards
expect_words core 11610 107000000005 745660001000 502224112710 502527242710 503127222710 \
    472506270622 471227272427 473516240505 000042000062 100000 012300
expect_words core 116100 1
# A card fills 11 words with blanks, one that is left out with zeros, and ten fill 110.
blanks=050505050505
expect_words core 100000 060505050505 $blanks{,,,,,,,,,} 0{,,,,,,,,,,} 070505050505
expect_words core 100143 100505050505 $blanks{,,,,,,,,,} -

# The sums of two blocks, seen in the message for a wrong one.
{ label EMPTY 0 0 && CHECKSUM=1 block '*PRORC'; } >sum.aoc
refused "sum.aoc: Block 2" sum.aoc
expect_contains stderr "block '*PRORC' has the checksum 1, but its words give 0o745437"
{ label EMPTY 0 0 && CHECKSUM=654077 block '*TRMRC' 503127222710; } >carry.aoc
load carry.aoc
expect_equals stderr ''
{ label EMPTY 0 0 && CHECKSUM=654076 block '*TRMRC' 503127222710; } >plain.aoc
load plain.aoc
expect_contains stderr 'warning' 'without end-around carry'

# Figure 15 as the assembler writes it: the indicators 0 1000, 1010 0 00000001 1010 1 00000001 and
# 0 1010 0 10000001 run from the last word backwards, and the last is split.
assemble group <<'END'
        PROGRAM GROUP, DIRECT_SIMPLE
        TABLE   A, , 1
        TABLE   B, BL, 1
here:   J       here+2
        .halves B+0100, B-0200
        LA,U    A0,BL+01000
END
for word in {1..13}; do tape_word group.roc 2 "$word" && echo; done >words
expect_equals words <<'END'
000003000000
000000000000
000000000000
000000000000
402403400000
742000000002
100100100200
107000101000
201000000000
212001520052
503127222710
000000000000
000000000000
END
