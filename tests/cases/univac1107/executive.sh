# The Executive assigns facilities, and the typeout has three outcomes.
# shellcheck source=/dev/null
source "$LW_DATA/lib.sh"

assemble main <<'END'
        PROGRAM MAIN, EXEC_SIMPLE
        TABLE   $ERROR, , 8
        TABLE   WORK, WORKL, 100
        .irp    n, 1, 2, 3, 4, 5, 6
        SWITCH  SW\n, \n
        .endr
        DEVICE  ANY, UNISERVO_IIA
        DEVICE  IN1, UNISERVO_IIA, 1
        DEVICE  IN2, UNISERVO_IIA, 1
        DEVICE  AGAIN, UNISERVO_IIA, 1
        EQUATE  AGAIN
        DEVICE  OUT, UNISERVO_IIA, 2, 1
        DEVICE  LIST, PRINTER, 0, 1
        DELETABLE LIST
        DRUM    FIRST, FIRSTL, 1000
        DRUM    SECOND, , 500
        DRUM    OTHER, , 200, 1
        .word   ANY, IN1, IN2, AGAIN, OUT, LIST, SECOND, OTHER, WORK
        .section DBANK
        .word   1
END
request=J1,FAC,SWITCH/6,IIA/4,PRINTER/1,DRUM/1700,IBANK/17,DBANK/101.
cards J1,PTY,MAIN. $request
load main.roc --control cards
expect_equals stdout <<'END'
J1  MAIN
    01/SW1     02/SW2     03/SW3     04/SW4     05/SW5
    06/SW6
02  02/ANY     00/IN1     01/IN2     01/AGAIN
03  00/OUT
06  00/LIST
00  0000000/0001500
01  0000000/0000200
    IBANK 00256/00017  DBANK 32768/00101
FACILITIES ASSIGNED
END
expect_words core 400 1000000004 1000000001 1000000002 1000000002 1400000001 3000000001 \
    1750 400000000 100001

for short in 's|SWITCH/6|SWITCH/5|' 's|IIA/4|IIA/3|' 's|PRINTER/1,||' 's|DRUM/1700|DRUM/1699|'; do
    cards J1,PTY,MAIN. "$(sed "$short" <<<$request)"
    load main.roc --control cards
    expect_matches stdout '^FACILITIES ASSIGNED WITH CORRECTIONS$'
done
cards J1,PTY,MAIN. "${request/PRINTER\/1,/}" J1,DEL,LIST.
load main.roc --control cards
expect_matches stdout '^FACILITIES ASSIGNED$'
expect_words core 405 0

cards J1,PTY,MAIN. $request J1,TAL,WORKL/1.
refused 'the Job Request asks for DBANK/101, but the program needs 102' main.roc --control cards
expect_contains stdout 'DBANK *****/00102' 'FACILITIES CANNOT BE ASSIGNED'

printf '%s\n' SITE,SWI,4,9. SITE,CHN,12,IIA,3,7. SITE,DRM,1,5000,1000. SITE,COR,1000,500. >site
refused "no IIA on its channel is free for 'OUT'" main.roc --configuration=site
expect_equals stdout <<'END'
MAIN
    04/SW1     09/SW2     **/SW3     **/SW4     **/SW5
    **/SW6
12  **/ANY     03/IN1     07/IN2     07/AGAIN   **/OUT
**  **/LIST
01  0005000/0000200  *******/0001500
    IBANK 01000/00017  DBANK 01017/00101
FACILITIES CANNOT BE ASSIGNED
END
expect_contains stderr 'the drum has no room for the 1500 words of drum channel A' \
    "no SWITCH is free for 'SW3'" "no PRINTER is free for 'LIST'"
for option in -o -Map; do
    expect_error 'would be overwritten' lw-ld main.roc --configuration=site "$option" site
done

cards J1,PTY,MAIN. J1,FAC,TAPE/1. J1,ADD,WORK/500.
refused "cards:2:8: error: 'TAPE' is not one of SWITCH, IIA" main.roc --control cards
expect_contains stderr "cards:3:4: error: 'ADD' cannot follow the PTY card"
cards R,LAB,MAIN,T,0,0.
refused 'an EXEC program takes a Job Request' main.roc --control cards
printf '%s\n' S,CHN,2,IIA,0. S,DRM,2,0,10. S,COR,65000,1000. S,SWI,0. S,XYZ. >site
refused 'site:2:7: error: this channel already has the equipment IIA' main.roc --configuration=site
expect_contains stderr 'the length is 1000; allowed 0 to 536' 'are 1 to 15, not 0' "not 'XYZ'"

assemble bare <<<$'PROGRAM BARE, EXEC_SIMPLE\nNOP 0'
refused "bare.roc(BARE): error: an EXEC program must have a \$ERROR table" bare.roc
