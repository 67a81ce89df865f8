# Programs at and past each limit.
# shellcheck source=tests/cases/cobol/data/program.sh
source "$LW_DATA/program.sh"

repeat() {
    awk -v count="$1" -v line="$2" 'BEGIN { while (++n <= count) { text = line; gsub(/#/, n, text); print text } }'
}

refused() {
    write_program large
    expect_error "$1" lw-cobol large.cob
}

sized() {
    printf '%s\n' 'DATA DIVISION. WORKING-STORAGE SECTION.' "01 T. 02 E PIC X(6) OCCURS $1." \
        'PROCEDURE DIVISION. MOVE ALL "Z" TO T. DISPLAY E (1).'
}

# The number that the message gives is just what must go.
sized 30000 | refused 'words too large for the 28672 of memory'
expect_contains stderr 'large.cob:2:20: error: the program is' 'data 30001,'
excess=$(sed -n 's/.*the program is \([0-9]*\) words.*/\1/p' stderr)
sized $((30000 - excess)) | program full
expect_output ZZZZZZ lw-run full.cards
sized $((30001 - excess)) | refused 'the program is 1 word too large'
sized 99999999 | refused 'the program is at least 99971'
{ echo 'ENVIRONMENT DIVISION. OBJECT-COMPUTER. MEMORY 1 MODULES.' && sized 4096; } |
    refused 'too large for the 4096 of memory'

# More descriptors than an index register reaches.
{
    echo 'DATA DIVISION. WORKING-STORAGE SECTION.'
    echo '01 T. 02 E PIC 9 OCCURS 5000. 77 N PIC 9(4).'
    echo 'PROCEDURE DIVISION.'
    repeat 5000 'MOVE 7 TO E (#).'
    echo 'INSPECT T TALLYING N FOR ALL "7". DISPLAY N.'
} | program many
expect_output 5000 lw-run many.cards

procedure() {
    printf '%s\n' 'DATA DIVISION. WORKING-STORAGE SECTION. 77 N PIC 999.' 'PROCEDURE DIVISION.'
    cat
    echo '. DISPLAY N.'
}

{ repeat 1000 'IF N = 0' && echo 'ADD 1 TO N'; } | procedure | program nested
expect_output 001 lw-run nested.cards
{ echo 'COMPUTE N = 1' && repeat 200 '+ 1'; } | procedure | program sum
expect_output 201 lw-run sum.cards
{ echo 'COMPUTE N = 1' && repeat 201 '+ 1'; } | procedure | refused 'nested more than 200 deep'
{ echo 'IF' && repeat 9000 'N = 1 OR' && echo '2 EXIT'; } | procedure | refused 'more than 200 deep'
{ echo 'COMPUTE N =' && repeat 9000 '('; } | procedure | refused 'nested too deeply'
repeat 9000 'IF N = 0' | procedure | refused 'nested too deeply'
{ echo 'ADD' && repeat 501 1 && echo 'TO N'; } | procedure | refused 'more than 500 operands'
{ echo 'INSPECT N TALLYING N FOR' && repeat 25 'ALL "#"'; } | procedure | refused 'at most 24 phrases'
{ echo 'DATA DIVISION. WORKING-STORAGE SECTION. 1 N PIC 999. 88 C VALUE' && repeat 500 '#' &&
    echo '. PROCEDURE DIVISION.' && repeat 9000 'IF C EXIT.'; } | refused 'far too large for memory'
{ echo 'DATA DIVISION. WORKING-STORAGE SECTION.' && repeat 8 '# T# OCCURS 2.' &&
    echo '9 E PIC X. PROCEDURE DIVISION.'; } | refused 'more than seven tables'
