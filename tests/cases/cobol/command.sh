# The command line, and the form of a message.
# shellcheck source=tests/cases/cobol/data/program.sh
source "$LW_DATA/program.sh"

expect_status 0 lw-cobol --help
expect_contains stdout 'Usage: lw-cobol' 'Examples:' '--std' '1.3  Procedure Division'
expect_status 0 lw-cobol --version
expect_matches stdout '^lw-cobol \(Linkwright\) [0-9]'

echo 'PROCEDURE DIVISION. DISPLAY "HELLO".' | program hello
expect_output HELLO lw-run hello.cards
lw-cobol -t mobidic - -o piped <hello.cob
expect_same piped hello.cards

for usage in '' 'hello.cob hello.cob' '--std=74 hello.cob' '--print-run=9 hello.cob' \
    'hello.cob -o hello.cob' 'hello.cob -o x -l x' 'hello.cob -o x -l ./x' \
    '-t cdc6000 hello.cob' '--stt=61 hello.cob'; do
    read -ra words <<<"$usage"
    expect_status 2 lw-cobol "${words[@]}"
    expect_contains stderr 'error: '
done
expect_error 'absent.cob' lw-cobol absent.cob

write_program letters <<'END'
DATA DIVISION. WORKING-STORAGE SECTION. 77 N PIC 999.
PROCEDURE DIVISION. MOVE " -12.5" TO N.
    MOVE "ABC" TO N.
END
expect_status 0 lw-cobol letters.cob
expect_contains stderr 'letters.cob:5:17: warning: this literal is moved to a number, but is not one'
expect_lacks stderr letters.cob:4
expect_error 'this literal is moved to a number' lw-cobol letters.cob --fatal-warnings

# Messages come in the order of the source, whichever run finds them, and the old deck stays.
write_program hello <<'END'
PROCEDURE DIVISION.
    ADD 1 TO "A".
    DISPLAY NOTHING. GO TO NOWHERE.
END
expect_status 1 lw-cobol hello.cob
expect_equals stderr <<'END'
hello.cob:4:21: error: only an item can receive a result
             ADD 1 TO "A".
                      ^
hello.cob:5:20: error: 'NOTHING' is not defined
             DISPLAY NOTHING. GO TO NOWHERE.
                     ^
hello.cob:5:35: error: there is no paragraph or section 'NOWHERE'
             DISPLAY NOTHING. GO TO NOWHERE.
                                    ^
END
expect_same piped hello.cards
