# The four listings, the output of each run, and the CAPS that lw-ld can link.
# shellcheck source=tests/cases/cobol/data/program.sh
source "$LW_DATA/program.sh"

echo '           DISPLAY TOTAL.' >show.cpy
write_program small <<'END'
DATA DIVISION. WORKING-STORAGE SECTION.
01 SUMS. 02 TAG PIC XX VALUE "M1". 02 TOTAL PIC 99 COMP.
01 IDLE PIC X.
PROCEDURE DIVISION.
BEGIN. ADD 5 TO TOTAL.
    IF TOTAL < 9 GO TO BEGIN.
    COPY SHOW.
    STOP RUN. DISPLAY "NEVER".
    ENTER MODAL.
END
printf '             %s\n' 'ADB    NOBODY,0,0' 'ENTER COBOL' >>small.cob
expect_status 0 lw-cobol small.cob -l listing --caps small.caps
expect_contains stderr "small.cob:12:21: warning: 'NOBODY' is not defined, so this field is zero"
expect_output 10 lw-run small.cards

expect_contains listing 'SMALL: EXPANDED SOURCE PROGRAM' '     1C            DISPLAY TOTAL.' \
    "******  warning: 'NOBODY' is not defined" 'Corrections: 1' 'SMALL: STORAGE ALLOCATION' \
    'SMALL: TRIPLE LISTING' 'SMALL: DATA ANALYZER'
expect_matches listing '^ +4 +02  TOTAL +00041 +1 +6  binary, 2 digits'
expect_matches listing '^TOTAL +4  7\*  8  1C$'
expect_matches listing '^IDLE +5$'

# The report's first CAP word for ADB, beside the machine's word.
expect_matches listing '^ +[0-7]{5}   240000000000   024000000000 000000000000    ADB$'

# Only the subroutines that it needs are there.
expect_contains listing 'subroutines: DEPOSIT' 'subroutines: DISPLAY'
expect_lacks listing 'subroutines: LONG' 'subroutines: EDIT' 'subroutines: OPEN'

# Every word of the triple listing is in memory at its place.
lw-run small.cards --load-only --core core
awk '/^@/ { at = 0; for (i = 2; i <= length($0); i++) at = at * 16 + index("0123456789abcdef", substr($0, i, 1)) - 1; next }
     { print at++, $1 }' core >words
count=0
while read -r place word _; do
    expect_matches words "^$((8#$place)) 0*$(printf %x $((8#$word)))\$"
    count=$((count + 1))
done < <(grep -E '^ {8}[0-7]{5}   [0-7]{12} ' listing)
((count > 10)) || fail "the triple listing has only $count orders"

lw-ld small.caps --gc-sections -o linked.cards
expect_output 10 lw-run linked.cards
lw-run linked.cards --load-only --core linked-core
expect_same core linked-core

printed() {
    expect_status 0 lw-cobol small.cob --print-run="$1"
    expect_contains stdout "RUN $1, " "${@:2}"
}

# In the order of the first line that has each.
in_order() {
    [[ $(grep -oE "$1|$2" stdout | sed -n 1p) == "$1" ]] || fail "$1 does not come before $2"
    expect_contains stdout "$2"
}

printed 1.0 '7  BEGIN . ADD 5 TO TOTAL .'
printed 1.1
printed 1.2 'TAG' 'alphanumeric'
printed 1.3 'line 8     IF (< TOTAL, 9)' '5 -> TOTAL'
in_order ARITHMETIC DISPLAY
printed 1.4 'paragraph BEGIN' 'ADB'
printed 2
in_order DISPLAY ARITHMETIC
printed 4 '-> TOTAL[1.1 6 binary'
printed 3 'TABLE+0001'
in_order SHOW BEGIN:
printed 5 'IF A >= 0' 'line 10        CALL SHOW'
in_order BEGIN: SHOW
printed 6 'TRN BEGIN'
expect_lacks stdout 'line 10        TRL SHOW'
printed 7 'PROGRAM+00000  BEGIN'
printed 8 '00040  226105050505  000000000000'

echo 'PROCEDURE DIVISION. MOVE 1 TO X.' | write_program wrong
expect_error "'X' is not defined" lw-cobol wrong.cob -l listing
expect_contains listing "******  error: 'X' is not defined"
expect_lacks listing 'TRIPLE'
