# lw-cobol compiling and linking 1,000 lines, beside GnuCOBOL only translating them to C; and the
# emulator running the result.
# shellcheck disable=SC2154 # measure sets seconds
need cobc

each_of_40() {
    local text n
    text=$(cat)
    for n in {1..40}; do printf '%s\n' "${text//#/$n}"; done
}

{
    cat <<'END'
IDENTIFICATION DIVISION.
PROGRAM-ID. ACCOUNTS.
ENVIRONMENT DIVISION.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT JOURNAL ASSIGN TO PRINTER.
DATA DIVISION.
FILE SECTION.
FD  JOURNAL LABEL RECORDS ARE OMITTED.
01  JOURNAL-LINE PIC X(60).
WORKING-STORAGE SECTION.
77  TURN PIC 9(4) COMP.
77  MONTH PIC 99 VALUE 1.
77  INTEREST PIC S9(7)V99.
77  TOTAL PIC S9(13)V99 VALUE ZERO.
77  SPACES-SEEN PIC 9(9) VALUE ZERO.
01  DETAIL-LINE.
    02  NAME-SHOWN PIC X(20).
    02  BALANCE-SHOWN PIC $$$,$$$,$$9.99CR.
    02  REMARK PIC X(12).
END
    each_of_40 <<'END'
01  ACCOUNT-#.
    02  OWNER-# PIC X(20) VALUE "ACCOUNT NUMBER #".
    02  BALANCE-# PIC S9(7)V99 VALUE #00.25.
        88  OVERDRAWN-# VALUE -9999999 THRU -0.01.
    02  RATE-# PIC V9(5) VALUE .00#.
    02  MONTHLY-# PIC S9(7)V99 OCCURS 12 TIMES VALUE ZERO.
END
    cat <<'END'
PROCEDURE DIVISION.
BEGIN.
    OPEN OUTPUT JOURNAL.
    PERFORM ONE-TURN VARYING TURN FROM 1 BY 1 UNTIL TURN > 500.
    CLOSE JOURNAL.
    DISPLAY TOTAL " " SPACES-SEEN.
    STOP RUN.
ONE-TURN.
    PERFORM POST-1 THRU POSTED-40.
    ADD 1 TO MONTH.
    IF MONTH > 12
        MOVE 1 TO MONTH.
PRINT-LINE.
    INSPECT DETAIL-LINE TALLYING SPACES-SEEN FOR ALL SPACE.
    IF TURN = 0
        WRITE JOURNAL-LINE FROM DETAIL-LINE AFTER 1 LINE.
    MOVE SPACES TO DETAIL-LINE.
PRINTED.
    EXIT.
POSTING.
END
    each_of_40 <<'END'
POST-#.
    COMPUTE INTEREST ROUNDED = BALANCE-# * RATE-# / 12
        ON SIZE ERROR MOVE ZERO TO INTEREST.
    ADD INTEREST TO BALANCE-# MONTHLY-# (MONTH) TOTAL.
    SUBTRACT #.75 FROM BALANCE-#.
    MOVE OWNER-# TO NAME-SHOWN.
    MOVE BALANCE-# TO BALANCE-SHOWN.
    IF OVERDRAWN-# AND MONTH NOT = 12
        MOVE "OVERDRAWN" TO REMARK
        MULTIPLY -2.5 BY BALANCE-# ROUNDED
    ELSE IF MONTHLY-# (MONTH) > 10 OR TURN < #
        MOVE "IN CREDIT" TO REMARK
    ELSE
        GO TO POSTED-#.
    DIVIDE 1.001 INTO BALANCE-#.
    PERFORM PRINT-LINE THRU PRINTED.
POSTED-#.
    EXIT.
END
} | sed 's/^/       /' >accounts.cob
(($(wc -l <accounts.cob) == 1000)) || fail "the program has $(wc -l <accounts.cob) lines"

twenty_times() {
    for _ in {1..20}; do "$@"; done
}

measure 'lw-cobol, 20 times' twenty_times lw-cobol accounts.cob
measure 'cobc -C, 20 times' twenty_times cobc -x -C accounts.cob
ratio 'time, lw-cobol / cobc -C' "${seconds['lw-cobol, 20 times']}" \
    "${seconds['cobc -C, 20 times']}" 1

cobc -x accounts.cob -o peer
emulator_rate 'the compiled program' accounts.cards
./peer | expect_equals stdout
