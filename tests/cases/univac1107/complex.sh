# Subroutines: their places, common tables and equipment, segments, and who may refer to whom.
# shellcheck source=/dev/null
source "$LW_DATA/lib.sh"

# subroutine NAME TYPE LINE...
subroutine() {
    printf '%s\n' "PROGRAM $1, $2_SUBROUTINE" "${@:3}" | assemble "$1"
}
subroutine OUTERMOST DIRECT 'XREF INNER' '.extern SIDE' 'TABLE COMMON, OWNL, 5' 'DRUM STORE, , 1' \
    'UNIT SHARED, 9' 'UNIT OWN, 4' '.word INNER, SIDE, COMMON+OWNL, STORE, SHARED, OWN, here' \
    '.section DBANK' 'here: .word 0101' '.section COMMON' '.word 0111, 0112'
subroutine INNER NEUTRAL '.global SIDE' 'INNER: .word here' 'SIDE: .word SIDE' \
    '.section DBANK' 'here: .word 0102, 0103'
subroutine UNUSED NEUTRAL '.word 0'
expect_status 0 lw-ld --make-library UNUSED.roc INNER.roc OUTERMOST.roc -o library

# main DECLARATION...
main() {
    printf '%s\n' 'PROGRAM MAIN, DIRECT_COMPLEX' 'XREF OUTERMOST' "$@" \
        'start: .word start, OUTERMOST, here' '.section DBANK' 'here: .word 0104' | assemble main
}
main 'TABLE COMMON, LENGTH, 6' 'DRUM FIRST, , 64' 'DRUM STORE, , 2' 'UNIT SHARED, 1' \
    '.section COMMON' '.space 1' '.word 0113' '.section IBANK'
cards R,LAB,MAIN,T,0,0,512,1024,T,1,1. R,ADD,COMMON/2048. R,TAL,LENGTH/2. R,PER,OWN/5.
load main.roc library --control cards -Map map
expect_words core 1000 1007 1010 4010 100 2 40 2000 2001 1010 1011 1000 2003 -
expect_words core 2000 101 102 103 104 -
expect_words core 4000 111 113 -
expect_contains stdout 'UN  01/SHARED  05/OWN'
expect_contains map 'library(INNER)' SIDE
expect_lacks map UNUSED

# Loose subroutines serve as well, and a library can be made from a library.
mv core library.core
load INNER.roc main.roc OUTERMOST.roc --control cards
expect_same core library.core
expect_status 0 lw-ld --make-library library -o again
expect_same library again
expect_status 0 lw-dump -a library
expect_contains stdout 'library: library for univac1107' subsidiary

refused "undefined symbol 'OUTERM'" main.roc
expect_contains stderr 'referred to at main.roc(MAIN): subroutine list+0'
refused "undefined symbol 'INNER'" main.roc OUTERMOST.roc
expect_contains stderr 'referred to at OUTERMOST.roc(OUTERMOST): subroutine list+0'
refused 'no input has a main program' library
refused 'a library holds only subroutines' --make-library main.roc
refused "'INNER' cannot be told from 'INNER' of library" --make-library library INNER.roc
main 'DRUM STORE, , 2'
refused "library(OUTERMOST): error: 'COMMON' is a core table that the main program 'MAIN' lacks" \
    main.roc library
main 'TABLE COMMON, , 4' 'DRUM STORE, , 0' 'CHANNEL SHARED, 1'
refused "'COMMON' needs 5 words, but the main program 'MAIN' defines this core table with 4" \
    main.roc library
expect_contains stderr "'STORE' needs 1 words" "'SHARED' is equipment of another type"
main 'TABLE COMMON, , 5' 'DRUM STORE, , 1' '.extern ABSENT' '.word ABSENT'
refused "'ABSENT'" main.roc library
main 'TABLE COMMON, , 5' 'DRUM STORE, , 1' ".extern \$XIO, \$END"
refused "'\$XIO' is not a system symbol" main.roc library
expect_contains stderr "'\$END' is in the control routine, which was not asked for"
subroutine OUTERMOST EXEC '.word 0'
refused "is EXEC ROC, but the program is DIRECT ROC" main.roc OUTERMOST.roc
subroutine OUTERMOST DIRECT 'UNIT A, 1' 'UNIT B, 1' 'EQUATE B' '.word 0'
refused "'B' is equated, which only the main program may do" main.roc OUTERMOST.roc
subroutine OUTERMOST DIRECT 'UNIT A, 1' 'CHANNEL C, 1' 'ON_TAPE IBANK, A, C' '.word 0'
refused 'cannot name storage of its own' main.roc OUTERMOST.roc

# A directory that tells of another subroutine than the tape has.
subroutine UNUSED NEUTRAL '.word 0, 0'
head -c 1548 library >mixed
cat UNUSED.roc INNER.roc INNER.roc >>mixed
refused "mixed(UNUSED): error: the Program File of 'UNUSED' does not agree" --make-library mixed
head -c 1548 library >short
refused "the library ends before its subroutine 'UNUSED'" main.roc short

# ---- Segments ----

subroutine FIXED NEUTRAL '.word 0201' '.section DBANK' '.word 0211'
subroutine BOTH NEUTRAL 'XREF FIXED' '.word FIXED, here' '.section DBANK' 'here: .word 0212'
subroutine ONLY1 NEUTRAL '.global SIDE1' '.word 0203' 'SIDE1: .word 0204'
subroutine ONLY2 NEUTRAL '.word 0205'
subroutines=(FIXED.roc BOTH.roc ONLY1.roc ONLY2.roc)

# Each variable is a line that a later test changes.
segments() {
    assemble main <<END
        PROGRAM MAIN, DIRECT_COMPLEX
        XREF    FIXED
        CHANNEL DRUMS, 1
        CHANNEL TAPES, 2
        UNIT    REEL, 3
        DRUM    BEFORE, , 8
        ${table:-DRUM STORE, STOREL, 0}
        ON_DRUM IBANK.ONE, STORE, DRUMS
        ON_DRUM DBANK.ONE, STORE, DRUMS
        ON_TAPE IBANK.TWO, REEL, TAPES
        ${storage-ON_TAPE DBANK.TWO, REEL, TAPES}
        LFC     DRUMS,drum
        LIC     DRUMS,first
        LFC     TAPES,tape
        LIC     TAPES,second
        HJ      ${in_main:-one}
        .section DBANK
drum:   .access 1, .+1
        .request READ_DRUM, STORE
tape:   .access 1, .+1
        .request READ_TAPE, REEL
first:  .access STOREL, 03000
second: .access 100, 04000
        SEGMENT ONE
        XREF    BOTH, ONLY1
        EXTERNAL SIDE1
one:    .word   FIXED, BOTH, SIDE1, two, data1
        .section DBANK.ONE
data1:  .word   ${data:-0221}
        SEGMENT TWO
        XREF    ONLY2, BOTH, FIXED
two:    .word   BOTH, ${in_two:-FIXED}
        .section DBANK.TWO
        .word   0222, 0223
END
}
segments
expect_status 0 lw-ld main.roc "${subroutines[@]}" -o main.aoc
expect_equals stderr ''
expect_contains stdout 'DR  0000000/0000019' 'IBANK 00256/00015  DBANK 32768/00010'
lw-run main.aoc --max-steps 1000 --core core
expect_words core 400 201
expect_words core 406 0 0 0
expect_words core 3000 400 413 416 406 100007 400 100010 203 204 221 212 0
expect_words core 4000 411 400 205 400 100011 0

# An absolute program goes through unchanged.
expect_output 'PROGRAM LOADED' lw-ld main.aoc -o again.aoc
expect_same main.aoc again.aoc
refused 'an absolute program cannot be moved' main.aoc --image-base=1000

forbidden() {
    segments
    refused "$1" main.roc "${subroutines[@]}"
}
in_main=ONLY1 forbidden \
    "IBANK+4: error: the main control routine may not refer to 'ONLY1', which belongs to segment 1"
in_two=SIDE1 forbidden \
    "IBANK.2+1: error: segment 2 may not refer to 'SIDE1', which belongs to segment 1"
data=0 forbidden 'segment 1 has subroutines, so its DBANK must have a word that is not zero'
storage='' forbidden 'DBANK.2 must be stored on drum or tape'
storage=$'ON_TAPE DBANK.TWO, REEL, TAPES\nON_TAPE IBANK, REEL, TAPES' forbidden \
    'the main control routine stays in core'
table=$'DRUM STORE, , 10\nSTOREL = 10' forbidden 'has a fixed length of 10, but must store 11 words'
in_two=STORE segments
load main.roc "${subroutines[@]}"
expect_contains stderr "warning: 'STORE' stores segments, so only the main control routine should"

subroutine ONLY2 NEUTRAL '.extern SIDE1' '.word SIDE1'
forbidden "ONLY2.roc(ONLY2): IBANK+0: error: a subroutine of segment 2 may not refer to 'SIDE1'"
subroutine FIXED NEUTRAL '.extern SIDE1' '.word SIDE1'
forbidden "a subroutine of the main control routine may not refer to 'SIDE1'"
