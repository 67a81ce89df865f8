# Where COPY looks, where it may not, and how deep it goes.
# shellcheck source=tests/cases/cobol/data/program.sh
source "$LW_DATA/program.sh"

mkdir source library
echo '           DISPLAY "BESIDE".' >source/greet.cpy
echo '           DISPLAY "LIBRARY".' | tee library/greet.cpy library/OTHER >secret.cpy
echo 'PROCEDURE DIVISION. COPY GREET. COPY OTHER.' | write_program main
mv main.cob source
expect_error "there is no file 'OTHER' or 'other.cpy' to copy" lw-cobol source/main.cob
lw-cobol -I library source/main.cob
expect_output $'BESIDE\nLIBRARY' lw-run main.cards
expect_error 'would be overwritten' lw-cobol -I library source/main.cob -l library/OTHER
expect_same library/OTHER secret.cpy

for name in '"../secret"' '"library/OTHER"' '"/secret"' '".."' '""'; do
    echo "PROCEDURE DIVISION. COPY $name." | write_program outside
    mv outside.cob source
    expect_error 'COPY takes a plain file name' lw-cobol source/outside.cob
done

for n in {1..16}; do echo "           COPY L$((n + 1))." >"l$n.cpy"; done
echo '           DISPLAY "DEEP".' >l17.cpy
echo 'PROCEDURE DIVISION. COPY L2.' | program deep
expect_output DEEP lw-run deep.cards
echo 'PROCEDURE DIVISION. COPY L1.' | write_program deeper
expect_error 'l16.cpy:1:17: error: a file copies itself, or COPY is nested deeper than 16' \
    lw-cobol deeper.cob

sed -i 's/COPY.*/& & &/' l?.cpy l1[0-6].cpy
expect_error 'COPY statements is more than 1000' lw-cobol deep.cob

echo '           MOVE 1 TO NOWHERE.' >l17.cpy
echo 'PROCEDURE DIVISION. COPY L17.' | write_program wrong
expect_error "l17.cpy:1:22: error: 'NOWHERE' is not defined" lw-cobol wrong.cob
