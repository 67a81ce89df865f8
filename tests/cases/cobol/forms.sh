# However a program with own code was saved or punched, it gives the same deck.
# shellcheck source=tests/cases/cobol/data/program.sh
source "$LW_DATA/program.sh"

# The tab stops are at columns 9, 17 and 25.
cat >plain.cob <<'END'
       IDENTIFICATION DIVISION.
       PROGRAM-ID. FORMS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
      * A comment.
        77      N       PICTURE 99 COMPUTATIONAL VALUE 20.
        77      T       PICTURE X(40) VALUE "TO THE MARGIN
      -         "AND ON".
       PROCEDURE DIVISION.
       BEGIN.
                ENTER MODAL.
      HERE   ADB    N,0,22  A REMARK
             ENTER COBOL.
                DISPLAY N " " T.
END
lw-cobol plain.cob
expect_output "42 TO THE MARGIN              AND ON" lw-run plain.cards

same() {
    cat >"$1.cob"
    expect_status 0 lw-cobol "$1.cob"
    expect_equals stderr ''
    expect_same "$1.cards" plain.cards
}

sed 's/$/\r/' plain.cob | same crlf
{ printf '\xef\xbb\xbf' && cat plain.cob; } | same bom
iconv -t UTF-16 crlf.cob | same utf-16
iconv -t UTF-16BE plain.cob | same utf-16-unmarked
unexpand -a plain.cob | same tabs
grep -c $'\t' tabs.cob >/dev/null
sed 's/$/  \t /' plain.cob | same trailing-blanks
sed 's/$/\n\n   /' plain.cob | same blank-lines
printf %s "$(cat plain.cob)" | same no-last-newline
{ cat crlf.cob && printf '\x1a'; } | same ctrl-z
sed 's/A comment/Gr\xf6\xdfe \xd8/; s/A REMARK/CAF\xc9/' plain.cob | same latin-1
tr '[:upper:]' '[:lower:]' <plain.cob | same small
awk '{ printf "%06d%-66sFORM%04d\n", NR * 100, substr($0, 7), NR }' plain.cob | same numbered
sed 's/^....../Ø-Δ-Ø-/' numbered.cob | same any-sequence

for change in 's/DISPLAY N/DISPLAY NØ/' 's/AND ON/AND ØN/' 's/ADB    N/ADB    Ø/' 's/E 99/E 9Ø/'; do
    sed "$change" plain.cob >slashed.cob
    expect_error "'Ø' (U+00D8, which old listings print for the letter O or for zero)" \
        lw-cobol slashed.cob
done

awk '{ printf "%-72s%s\n", $0, NR == 14 ? "DISPLAY N." : "" }' plain.cob >long.cob
expect_status 0 lw-cobol long.cob
expect_contains stderr 'long.cob:14:73: warning: the program ends at column 72'

sed 's/^ *//' plain.cob >free.cob
expect_error 'the program starts in column 8' lw-cobol free.cob
grep ': error: ' stderr >errors
expect_equals errors "free.cob:1:7: error: column 7 has 'F', but may have only a blank, '-', '*', '/' or 'D'; free format is not supported"
sed -i '1i\       >>SOURCE FORMAT IS FREE' free.cob
expect_error 'a directive, such as one for free format, is not supported' lw-cobol free.cob
expect_lacks stderr 'column 7'
sed 1d plain.cob >headless.cob
expect_error "unexpected 'PROGRAM-ID'; expected IDENTIFICATION" lw-cobol headless.cob
: >empty.cob
expect_error 'the file is empty' lw-cobol empty.cob
expect_error 'not a text file' lw-cobol plain.cards -o again
