# What a file is on a tape image, as assembly reads it, and what becomes of a tape that is wrong.
# shellcheck source=tests/cases/cobol/data/program.sh
source "$LW_DATA/program.sh"

# copier NAME CLAUSES PICTURE copies cards to tape 1, and lister NAME CLAUSES PICTURE prints it.
copier() {
    program "$1" <<END
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT C ASSIGN READER. SELECT T ASSIGN TAPE.
DATA DIVISION. FILE SECTION. FD C. 01 CARD PIC X(80).
FD T $2.
01 R PIC $3.
PROCEDURE DIVISION. OPEN INPUT C OUTPUT T.
L. READ C AT END STOP RUN. WRITE R FROM CARD. GO TO L.
END
}

lister() {
    program "$1" <<END
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT T ASSIGN TAPE-1.
DATA DIVISION. FILE SECTION.
FD T $2.
01 R PIC $3.
PROCEDURE DIVISION. OPEN INPUT T.
L. READ T AT END STOP RUN. DISPLAY R. GO TO L.
END
}

cat >blocks.s <<'END'
; Prints the length of each block of tape 1, and its characters. A mark has length 0.
START:  RAN     BLOCK,1,511
        SEN     DONE,,EOT
        CLA     BRG
        STR     LENGTH
        WOK     LENGTH,LPR,1
        SHL     21
        ADD     SHOW
        STR     1f
1:      HLT
        TRU     START
DONE:   HLT
        TRU     *-1
SHOW:   WAN     BLOCK,LPR,0
LENGTH: OCT     0
BLOCK:  .space  511
        .end    START
END
lw-as -t mobidic blocks.s
lw-ld blocks.o -o blocks.cards

standard='BLOCK 2 RECORDS LABEL RECORDS STANDARD VALUE OF ID "FRUIT"'
printf '%s\n' APPLES PEARS QUINCES >cards
copier write "$standard" 'X(7)'
lw-run write.cards --reader cards --new-tape 1=fruit.tap

# STOP RUN wrote the short block. The count of records is binary: 3 is the code of #.
expect_status 0 lw-run blocks.cards --tape 1=fruit.tap
expect_equals stdout <<'END'
+000000000016
HDR1  FRUIT                         @@@@@@
+000000000004
APPLES      PEARS
+000000000002
QUINCES
+000000000000
+000000000016
EOF1  FRUIT                         @@@@@#
+000000000000
END

lister list "$standard" 'X(7)'
expect_output "$(cat cards)" lw-run list.cards --tape 1=fruit.tap

# The same programs take text files, which have no labels or blocks.
lw-run write.cards --reader cards --printer 1=fruit.txt
expect_same cards fruit.txt
expect_output "$(cat cards)" lw-run list.cards --reader 1=fruit.txt

stops() {
    expect_error "error code $1" lw-run wrong.cards "${@:3}"
    expect_contains stdout "$2"
}

lister wrong "${standard/FRUIT/NUTS}" 'X(7)'
stops 39 "LINE       8: THE TAPE DOES NOT HAVE THE FILE'S LABEL" --tape 1=fruit.tap
lister wrong "${standard/2/1}" 'X(7)'
stops 30 'LINE       9: A BLOCK DOES NOT HAVE THE SIZE' --tape 1=fruit.tap
lister wrong "$standard" 'X(13)'
stops 30 'A BLOCK DOES NOT HAVE THE SIZE' --tape 1=fruit.tap
stops 35 'THE FILE IS NOT ON THE TAPE' --new-tape 1=blank.tap
expect_error 'unit 1 has no file' lw-run wrong.cards

# A tape that has lost a block, or its end.
cat >spoil.s <<'END'
START:  RAN     BLOCK,2,511
        WAN     BLOCK,1,14
        RAN     BLOCK,2,511
        WAN     BLOCK,1,4
        SEN     DONE,,SFF1
        SKP     2,2
        WAN     BLOCK,1,0
        RAN     BLOCK,2,511
        WAN     BLOCK,1,14
DONE:   HLT
        TRU     *-1
BLOCK:  .space  511
        .end    START
END
lw-as -t mobidic spoil.s
lw-ld spoil.o -o spoil.cards
cp list.cards wrong.cards
lw-run spoil.cards --tape 2=fruit.tap --new-tape 1=short.tap
stops 30 "THE FILE'S ENDING LABEL IS WRONG" --tape 1=short.tap
lw-run spoil.cards --tape 2=fruit.tap --new-tape 1=cut.tap --sense 1
stops 30 'THE TAPE ENDS BEFORE THE FILE DOES' --tape 1=cut.tap
