# The instructions, the channels, and the ways in which a run ends.
# shellcheck source=/dev/null
source "$LW_DATA/lib.sh"

# Shows the line of the check that failed.
run_checks() {
    as1107 -I "$LW_DATA" "$1" -o checks.aoc -l listing
    lw-run checks.aoc --max-steps 100000 "${@:2}" >stdout 2>stderr && return
    fail "$(cat stderr)" "$(grep -B 12 -m 1 -E "^[ 0-9]* 0*$(grep -oP 'at 0o\K\d+' stderr) " listing)"
}

run_checks "$LW_DATA/instructions.s" --jump-switch 3

echo 'a card, 123' >deck
echo 'TYPED' >keys
run_checks "$LW_DATA/channels.s" --reader deck --punch 8:0=punched --console keys --new-tape 2:3=reel
expect_equals stdout $'A CARD, 123\nTYPED'
expect_equals punched 'A CARD, 123'
expect_bytes reel 12000000 000000000001 000000000002 000000000003 12000000 00000000

stops() {
    printf '%s\n' '.include "checks.inc"' "${@:2}" >stop.s
    as1107 -I "$LW_DATA" stop.s -o stop.aoc
    expect_error "$1" lw-run stop.aoc --max-steps 1000
}
stops 'at 0o1002: illegal function' 'HOLDS A0, 1' 'HJ .'
stops "at 0o1000: divide fault, and \$ERROR+7 names no recovery routine" 'DI,U A0,0'
stops 'the chain of indirect addresses has no end' 'LA A0,*.'
stops 'the chain of EX instructions' 'EX .'
stops 'must select exactly one unit' 'LFC 2,.+1' '.access 1, .+1' '.request REWIND, 3'
stops 'something that no equipment does' 'LFC 2,.+1' '.access 1, .+1' '.request 077, 1'
stops 'attach one with --reader' 'LIC 7,.+2' 'LFC 7,.+1' '.access 1, .+1' '.request READ_CARD, 1'
expect_status 2 lw-run stop.aoc --jump-switch 16
expect_status 2 lw-run stop.aoc --new-tape 16:0=other

# The control routine.
direct() {
    printf '%s\n' 'PROGRAM ENDS, DIRECT_SIMPLE' ".extern \$END, \$ERR" "$@" | assemble ends
    expect_status 0 lw-ld ends.roc --control-routine -o ends.aoc
}
direct "J \$END"
expect_output 'PROGRAM ENDED' lw-run ends.aoc --max-steps 1000
expect_error 'load it with lw-ld first' lw-run ends.roc
direct "J \$ERR"
expect_error "the program went to \$ERR" lw-run ends.aoc --max-steps 1000
expect_equals stdout 'PROGRAM ERROR'
for waiting in 'LIC 0,.' 'LOC 14,.'; do
    direct "$waiting" "J \$END"
    expect_error 'ended while a channel was active' lw-run ends.aoc --max-steps 1000
    expect_equals stdout 'I/O NOT COMPLETE'
done

# The Executive answers a request, and enters a recovery routine by $ERROR.
assemble requests <<'END'
        PROGRAM REQUESTS, EXEC_SIMPLE
        .extern $XIO, $END
        TABLE   $ERROR, , 8
        DEVICE  REEL, UNISERVO_IIIA
        LA,U    A0,requests
        .rept   6
        LMJ     X11,$XIO
        AA,U    A0,3
        .endr
        .word   0
recover: .word  0
        J       $END
        .section $ERROR
        .word   recover
        .section DBANK
requests:
        .irp    action, WRITE_TAPE, WRITE_MARK, REWIND, READ_TAPE, READ_TAPE, READ_TAPE
        .request \action, REEL
        .access 2 + (\action == READ_TAPE), 0110000
        .word   0
        .endr
END
expect_status 0 lw-ld requests.roc -o requests.aoc
expect_status 0 lw-run requests.aoc --max-steps 1000 --core core
expect_words core 416 416
for answer in '100002 2' '100013 2' '100016 1000000' '100021 2000000'; do
    # shellcheck disable=SC2086 # an address and a word
    expect_words core $answer
done
