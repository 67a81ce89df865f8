# Programs are added to a systems tape, replaced, removed, listed and run by name (report, 4.5).
need python3
# shellcheck source=tests/cases/mobidic/data/common.sh
source "$LW_DATA/common.sh"
# sayer FILE TEXT [WORDS]: its text lies beyond that many words, and a minus sign must survive.
sayer() {
    build "$1" <<END
        CLA     TEXT-1
        TRP     DONE
        WAN     TEXT,LPR,1
        .data
        .space  ${3:-0}
        MZE
TEXT:   .chars  "$2"
END
}
for name in spina cdir sl02 m13n; do sayer $name $name; done
sayer first OLD 3500
generate() { lw-ld -t mobidic --systems-tape --date='7 SEP 1962' "$@"; }
generate spina.cards cdir.cards sl02.cards m13n.cards -o four.tap
generate four.tap --name=M10N first.cards -o five.tap

files tape five.tap >blocks
awk '{ print $1 == "mark" ? 0 : NF }' blocks | uniq -c | awk '{ print $2 ($1 > 1 ? "x" $1 : "") }' | xargs >lengths
expect_equals lengths '8 23 10 8 10 0 10 8 10 0 10 8 10 0 10 8 10 0 10 256x13 180 10 0x2'
zeros=$(printf ' 000000000000%.0s' {1..7})
grep -c "^226160230505 000001600005 000000000037$zeros\$" blocks >count
expect_equals count 2
expect_matches blocks '^226163230505 000000100004 '
expect_matches blocks '^222407161116 .* 670530122505 617166620505$'

expect_output SPINA lw-run five.tap
expect_output OLD lw-run five.tap --program m10n
expect_output M13N lw-run five.tap --program M13N
expect_error "no program 'M11N' on the tape, only SPINA, CDIR, SL02, M13N, M10N" lw-run five.tap --program M11N
expect_error 'needs a systems tape' lw-run first.cards --program M10N

sayer new NEW
generate five.tap --name=cdir new.cards --remove=SL02 -o changed.tap
expect_output NEW lw-run changed.tap --program CDIR
lw-ld -t mobidic --list changed.tap >listed
expect_equals listed <<'END'
Systems tape of 7 SEP 1962
File  Name    First   Last
   1  SPINA   00037  00046
   2  CDIR    00037  00046
   3  M13N    00037  00046
   4  M10N    00037  06722
END

# Control cards name the programs; each deck transfers to 1, and the last to 2.
lw-ld -t mobidic --control-cards m13n.cards spina.cards -o series.cards
files cards series.cards | cut -d ' ' -f 1,3 >shown
expect_equals shown <<'END'
000000137777 226163230505
000001000037 400000000040
000000000001
000000137777 302516230605
000001000037 400000000040
000000000002
END
generate series.cards -o series.tap
expect_output SPINA lw-run series.tap --program SPINA
expect_output M13N lw-run series.cards

head -c 480 series.cards >short.cards
expect_error 'promises another' generate short.cards -o out
printf '%s\n' '137777 0 226163230505' '100100 SUM 100000000000' '2 SUM' | files punch untransferred
expect_error "the lowest word of 'M13N', at 0o100, must be a TRU" generate untransferred -o out
printf '%s\n' '267777 SUM 1 2' '67777 SUM' | files punch high
expect_error 'too large' generate high -o out
generate new.cards --remove=NEW -o empty.tap
expect_error 'the tape holds no program' lw-run empty.tap
expect_error "'TOOLONG' is not 1 to 6 characters" generate --name=toolong new.cards -o out
expect_error "no program 'NONE'" generate five.tap --remove=NONE -o out
expect_error 'no deck without a control card is left' generate five.tap --name=X -o out
expect_error 'link them into a deck' generate new.caps -o out
lw-ld new.caps --image-base=8 -o low.cards
expect_error 'the systems loader needs all below 0o40' generate low.cards -o out
expect_error 'for each of the 2 decks' generate first.cards --name=X new.cards -o out
expect_error 'say what to write' lw-ld -t mobidic --name=X new.cards -o out
expect_absent out

damaged() {
    sed "s/mark//; $1" blocks | files record bad.tap
    expect_error "$2" lw-run bad.tap
}
damaged '5s/^302516/302517/' "the trailer of 'SPINA' is not the same as its header"
damaged '3,6d' "'CDIR' is file 1, but its header says 2"
damaged '2s/^[0-7]*/400000000000/' "the tape's loader started no program"

lw-dump five.tap >dumped
expect_contains dumped 'tape for mobidic' 'blocks=0o16 number=5'
