# A statement that is out of order or malformed gets its card's number and the rule.
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

head='LINKEDIT;LIBRARY L'
zero='LINK 0;INCLUDE L(A);ENTRY A;END'
while IFS='|' read -r cards message; do
    tr ';' '\n' <<<"$cards" >input
    expect_error "$message" edit -o out <input
    expect_absent out
done <<END
LIBRARY L|card 1: LINKEDIT must be the first statement
LINKEDIT;LINK 0|card 2: LIBRARY must be the second statement
$head;LINKEDIT|card 3: a run has one LINKEDIT
$head;LIBRARY M|card 3: a run has one LIBRARY
$head;* a comment;;INCLUDE L(A)|card 5: INCLUDE must stand between LINK and END
$head;END|card 3: END must stand between LINK and END
$head;LINK 1|card 3: the first link must be LINK 0
$head;$zero;LINK 0|card 7: LINK 0 must be the first link
$head;$zero;LINK 1;ENTRY B;END;LINK 1|card 10: a run describes a link once, and link 1 began on card 7
$head;LINK 0;LINK 1|card 4: END must close a link before LINK
$head;LINK 0;ENDLINKS|card 4: END must close a link before ENDLINKS
$head;LINK 0;OVERLAY A|card 4: OVERLAY cannot be used in link 0
$head;LINK 0;REGION|card 4: REGION cannot be used in link 0
$head;LINK 0;END|card 4: a link must have an ENTRY
$head;LINK 0;ENTRY A;ENTRY B|card 5: a link has one ENTRY, and this link's is on card 4
$head;$zero|card 6: the cards end here, but the last statement must be ENDLINKS
$head;$zero;ENDLINKS|card 7: a program must have link 0 and at least one other link
$head;$zero;ENDLINKS;LINK 1|card 8: only LINKEDIT or CATLOG may follow ENDLINKS
$head;A.CATLOG(B)|card 3: CATLOG must come before LINKEDIT or after ENDLINKS
$head;LINK 0;INCLUDE L(A,;B)|card 4: this card ends in a comma, but only LINKEDIT and LIBRARY may be continued
$head;LINK 0;INCLUDE M(A)|card 4: INCLUDE needs a library that LIBRARY names, not 'M'
$head;LINK 0;INCLUDE L(A|card 4: expected ')', but the card ends
$head;LINK 0;INCLUDE L(ABCDEFGH)|card 4: 'ABCDEFGH' is longer than a name's 7 characters
$head;LINK 0;RENAME A=B,C=D|card 4: a RENAME card changes only one name
$head;LINK 0;INCLIDE L(A)|card 4: 'INCLIDE' is not a control statement; did you mean 'INCLUDE'?
$head;LINK -1|card 3: expected a link's number from 0 to 4095, not '-1'
$head;$zero 1|card 6: expected the end of the card, not '1'
LINKEDIT LET,;MAP|card 2: 'MAP' is not INFILE, OUTFILE, LET
LINKEDIT PARAM(9)=1|card 1: expected a subscript from 1 to 8, not '9'
LINKEDIT PARAM(7)=4|card 1: expected a value from 1 to 3, not '4'
LINKEDIT OUTFILE=A(X)|card 1: a file's status is S or T (sequential), or R or C (random)
LINKEDIT INFILE=A(S),OUTFILE=A(R)|card 1: a file that is both INFILE and OUTFILE must have one status
LINKEDIT INFILE=A(S);LIBRARY L;LINK 0|card 3: link 0 of an INFILE cannot be replaced
LINKEDIT;LIBRARY L/L|card 2: the library 'L' may be named only once
$head;$zero;LINK 1;ENTRY B;END;ENDLINKS|card 2: there is no file 'L' in the current folder or any -L folder
|there are no control statements
END
