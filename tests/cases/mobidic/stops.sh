# Each way in which a program can be stopped names the place and the cause.
# shellcheck source=tests/cases/mobidic/data/common.sh
source "$LW_DATA/common.sh"
stops() {
    tr '|' '\n' <<<"$1" | build bad
    expect_error "$2" lw-run bad.cards --max-steps 1000 "${@:3}"
}
stops 'HLT 12|TRU *-1' 'at 0o40: the program halted with error code 12'
stops 'TRU 01000' 'at 0o1000: two halts in a row'
stops 'OCT 0260000000000' '0o260000000000 is no order'
stops 'OCT 0105000000000' '0o105000000000 is no order'
stops 'CLA 070000' '0o70000 is no register, and memory ends at 0o67777'
stops 'STR 020000' 'memory ends at 0o17777' --banks 2
stops 'TRU ACC' 'at 0o77750: there is no order here'
stops 'STR WSR' 'the word switches cannot be written'
stops 'SEN 0,,17' 'there is no flip-flop 0o21'
stops 'TRX 0' 'need an index register'
stops 'RPT 2|RPT 2' 'RPT cannot repeat RPT'
stops 'DVD 0,,1' 'overflow'
stops 'WAN 067777,LPR,2' '2 words from 0o67777 go past the end of memory'
stops 'RAN 0,3,1' 'unit 3 has no file'
stops 'WAN 0,CDP,1' 'unit CDP has no file'
stops 'RAN 0,63,1' 'unit 63 does not exist'
stops 'RAN 0,LPR,1' 'unit LPR is a text file that can only be written'
stops 'WWA 0,3,1' 'no block to rewrite'
echo '1 SEVENTH' >text
stops 'RAN 0,CDR,1' 'longer than the 6 columns' --reader text
stops 'ROK 0,CDR,2' "has 'SEVENTH' in a line" --reader text
stops 'BSP 4,1' 'only forwards' --reader 4=text
stops 'HLT' 'unit 4 already has a file' --reader 4=text --punch 04=other
stops '.org 010000|HLT' 'do not fit in memory' --banks 1
expect_status 2 lw-run bad.cards --reader 56=text
expect_status 2 lw-run bad.cards --banks 8

# A pause goes on, even straight before the final halt.
printf 'CLS START\nHLT\n' | build pause
expect_status 0 lw-run pause.cards --show-halts
expect_equals stderr 'halt at 00041: A = -140000000040'
