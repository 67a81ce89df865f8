# Cards go to tape, and come back from it to the printer, the punch and the console.
# shellcheck source=tests/cases/neac2200/data/tapes.sh
source "$LW_DATA/tapes.sh"

assemble copy <<'END'
        .org    01000
start:  PDT     card, 011, 041
        BCE     rewind, card, '*'
        PDT     card, 011, 000, 023
        B       start
rewind: PCB     0, 011, 000, 023
        PCB     skip, 011, 040, 063     ; at the start of the tape
        H
skip:   PDT     card, 011, 040, 043
        PDT     card, 011, 040, 043
        PDT     card, 011, 040, 003     ; and one back
next:   PDT     card, 011, 040, 063
        PCB     done, 011, 040, 043
        PDT     card, 011, 002, 002
        PDT     card, 011, 001
        B       next
done:   PDT     card, 012, 047, 000
        SCR     length, 002             ; the channel's counter
        BS      first, length
        PDT     card, 011, 007, 000
        PDT     length_text, 011, 007, 001
        BCT     done, 003               ; sense switches 1 and 2
        H
        DSA     card
first = . - 1
length_text:
        DCW     length, "000"
        RECORD_MARK
card:   .chars  "     "
        RECORD_MARK
        .start  start
END
printf '%s\n' one 'two, too long' three '*' >cards
echo 'typed' >keys
options=(--reader cards --new-tape '3=reel' --punch punched --console keys)
expect_output $'TWO,\n\nTHREE\n\nTYPED006' lw-run copy.mti "${options[@]}" --sense-switch 1
expect_equals punched $'TWO,\nTHREE'
head -c 14 reel >block
expect_bytes block 05000000 26 25 15 0d 0d 00 05000000

expect_error 'the console has no more input' \
    lw-run copy.mti "${options[@]}" --sense-switch 1 --sense-switch 2
expect_error 'at 0o1000: the program reads a card; name a file with --reader' lw-run copy.mti
expect_error 'drive 3 has no tape' lw-run copy.mti --reader cards
echo one >cards
expect_error 'the card reader is empty' lw-run copy.mti "${options[@]}"
