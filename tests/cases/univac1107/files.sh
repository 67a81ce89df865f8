# Program Files: the eight types, the media, and what is wrong with damaged ones.
# shellcheck source=/dev/null
source "$LW_DATA/lib.sh"
# shellcheck source=/dev/null
source "$LW_DATA/tables.sh"

number=0
for type in ABSOLUTE_PROGRAM DIRECT_{SIMPLE,SUBROUTINE,COMPLEX} NEUTRAL_SUBROUTINE \
    EXEC_{SIMPLE,SUBROUTINE,COMPLEX}; do
    ((number == 0)) && origin=', address=01000' || origin=''
    assemble type <<<"PROGRAM TYPE, $type"$'\n'".section IBANK$origin"$'\nJ .'
    [[ $(tape_word type.roc 0 2) == "${number}00000000000" ]] || fail "$type"
    expect_status 0 lw-dump type.roc
    number=$((number + 1))
done

# A program is found by its name, among others on one tape.
direct_program '000000000012 0 1000' >direct.roc
exec_program '000000000013 0 1000' >exec.roc
cat exec.roc direct.roc >both.roc
cards R,LAB,DIRECT,A,1,1. R,CTL.
load both.roc --control cards
expect_words core 400 412
mv core wanted.core
refused "'EXEC' and 'DIRECT' are both main programs" both.roc

# The size of a block on each medium, and of a mark.
assemble one <<<$'PROGRAM ONE, DIRECT_SIMPLE\n.word 0123456701234, .'
load one.roc
mv core one.core
for row in 'tap7 1544 4' 'tap_core 1288 4' 'tap9 1160 4' 'p7b 1536 1'; do
    read -r medium block mark <<<"$row"
    as1107 one.s --medium="$medium" -o "one.$medium"
    expect_status 0 lw-ld "one.$medium" --medium="$medium" -o "aoc.$medium"
    for file in "one.$medium" "aoc.$medium"; do
        (($(wc -c <"$file") == 2 * block + mark)) || fail "$file has another size"
        load "$file"
        expect_same core one.core
    done
done

# Absolute code from Figures 22 to 27: a segment on tape, a table, and the start.
fives=(5{,}{,}{,}{,}{,}{,}{,}{,})
{
    label ABSOLUTE 000002000001 0
    block '*PRORC' 400002001000 0 001000000010 0 400002401000 7 7 \
        000001001000 0 0 0 400001401000 742400001000 \
        200354000000 400354602000 "${fives[@]:0:236}" 777777777777
    block '*TRMRC' "$(fieldata '*TRMRC')" 1000
} >hand.aoc
lw-run hand.aoc --max-steps 1000 --core core --new-tape 2:3=reel
expect_words core 1000 742400001000 0
expect_words core 2353 5 0
expect_bytes reel 0c000000 000000000007 000000000007 0c000000

# Entries that are split between blocks, and each limit at and past its edge.
many() {
    local n
    for ((n = 1; n <= $1; n++)); do echo "${2//N/N$n}"; done
}
limit() {
    { echo "PROGRAM MANY, $1" && many "$2" "$3" && echo ".word $4"; } | assemble many
    { cat many.s && echo "${3//N/EXTRA}"; } >more.s
    expect_error "'EXTRA' is one too many: a program may have $5" as1107 more.s -o more.roc
}
limit DIRECT_SIMPLE 128 'TABLE N, , 1' N128 '128 core tables'
load many.roc
expect_words core 400 100177
limit DIRECT_SIMPLE 128 'DRUM N, , 1' N128 '128 drum tables'
load many.roc
expect_words core 400 177
limit DIRECT_SIMPLE 128 'unit N, 1' N128 '128 input/output references'
limit DIRECT_SIMPLE 16 'SWITCH N, 1' N16 '16 jump switches and channels'
limit DIRECT_COMPLEX 128 '.extern N' N128 '128 system references'

# too_many TYPE-WORD WORDS-AFTER-THE-NAME TEXT
too_many() {
    local n words=()
    # shellcheck disable=SC2206 # several words
    for ((n = 1; n <= 129; n++)); do words+=("23606060606$((n / 129))" $2); done
    {
        label MANY 0 300000000000 000001000201 "$1"
        block '*MODRC' "${words[@]:0:254}"
        ((${#words[@]} <= 254)) || block '*MODRC' "${words[@]:254}"
    } >many.roc
    refused "'N00001' is one too many: a program may have 128 $3" many.roc
    expect_contains stderr 'many.roc: Block '
}
too_many 140000000201 1 'input/output references'
too_many 300000000201 '' 'system references'
too_many 400000000201 '0 1' 'drum tables'
too_many 600000000201 '0 1' 'core tables'

# damaged TEXT WORD...: a complex program with no tables, and these words in its last block.
end=("$(fieldata '*TRMRC')" 0)
damaged() {
    { label BAD 000001000000 300000000000 && block '*TRMRC' "${@:2}"; } >bad.roc
    refused "$1" bad.roc
}
damaged "word 5: a group's identifier starts with the bits 10 or 11, not 00" 0 0 0 0 "${end[1]}"
damaged 'lie outside IBANK' 000001000000 0 0 0 401001400001 0 0 "${end[@]}"
damaged 'the group has 255 words, but the block has only 249 more' 0 0 0 0 577401400000
damaged 'cannot hold 2 program words' 0 0 0 0 400402400000
damaged "the group's indicators run out" 000001000000 0 0 0 400401400000 0 "${end[@]}"
damaged 'block 2, IBANK+0: system reference number 1 is not known' \
    000001000000 0 0 0 401001400000 100 260000000000 "${end[@]}"
damaged 'word 3: drum reference number 0 is not known' 400000000000 0 4000 0
damaged 'word 1: core reference number 5 is not known' 200000000005
damaged 'only a later segment of a complex program can list subroutines' 0 0 0 0 600001000000
damaged 'the label counts 1 segments and 0 tables, but the program has 0 and 0' "${end[@]}"
damaged 'passes the end of core' 000002177777

{ echo 'PROGRAM MANY, DIRECT_SIMPLE' && many 1000 'segment N'; } | assemble many
refused 'a program may have 1000 segments' many.roc

head -c $((2 * 1544)) direct.roc >bad.roc
refused "the tape ends before the *TRMRC block of 'DIRECT'" bad.roc
{ head -c 1544 direct.roc && tail -c 1544 direct.roc; } >bad.roc
refused 'a *TRMRC block stands where *MODRC should' bad.roc
CHECKSUM=5 label SUM 0 0 >bad.roc
refused "block 'SUM' has the checksum 5, but its words give" bad.roc
label BAD 0 100000000000 000002000002 600000000001 000000000001 >bad.roc
refused 'the table of type 0 is out of order' bad.roc

# What Relative Object Code cannot say.
unsayable() {
    printf '%s\n' '.include "univac1107.inc"' "PROGRAM BAD, ${type:-DIRECT_SIMPLE}" 'TABLE T, L, 1' \
        'DRUM D, DL, 1' "${@:2}" >bad.s
    expect_error "$1" as1107 bad.s -o unsaid.roc
    expect_absent unsaid.roc
}
type=''
unsayable 'IBANK+0: an address must be TAG, TAG ± constant or DTAG ± LTAG' '.word T+T'
unsayable 'an address must be' '.word -L'
unsayable 'an LTAG can only be added to a DTAG' '.word T+DL'
unsayable 'with no constant' '.word T+L+1'
unsayable "the constant beside 'T' is 0o100000" '.word T+0100000'
unsayable "'D' takes more than a half word" 'LA A0,D'
unsayable "'DL' takes more than a half word" 'LA,U A1,DL'
unsayable "'D' does not go in a 16-bit field" '.halves D, 0'
unsayable "the constant beside '\$END' is 1" ".extern \$END" "J \$END+1"
unsayable 'the a-field takes only a jump switch or a channel' 'LIC T,0'
unsayable "'SEVENTH' is too long" 'TABLE SEVENTH, , 1'
unsayable 'a simple program takes no subroutines' 'XREF SUB'
unsayable 'only an EXEC program has a DEVICE' 'DEVICE P, PRINTER'
unsayable 'but its minimum length is 1' '.section T' '.word 1, 2'
unsayable 'neither a bank nor a declared TABLE' '.section OTHER' '.word 1'
type=EXEC_SUBROUTINE unsayable 'a subroutine cannot be segmented' 'SEGMENT ONE'
