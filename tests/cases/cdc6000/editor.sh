# Libraries, renaming, common blocks, LET, the PARAMs and the listings.
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

mkdir lib
with_decks <<'END'
data = lambda value: [text(0, [value], base=COMMON)]
write("lib/old", deck("MAIN", 2, commons=[("ZERO", 4)]), deck("A", 0o70), deck("B", 3), deck("B", 0o71),
      deck("LOST", 1), deck("D1", 1, commons=[("C", 2)], tables=data(5)),
      deck("D2", 1, commons=[("C", 6)], tables=data(6)), deck("WIDE", 1, commons=[("ZERO", 5)]),
      deck("TWIN", 1, {"A": 0}), deck("HUGE", 1, commons=[("H", 0o377000)]), caller("BIG", 5001, ["A"]),
      caller("R", 4, ["SORT", "B", "SQRT"]), caller("S", 4, ["SORT", "R"]), caller("T", 3, ["A"]),
      caller("U", 3, ["T"]), caller("V", 3, ["B"]))
write("lib/NEW.o", deck("A", 4))
write("M1", deck("SQRT", 5))
write("M2", deck("SQRT", 6), deck("EXIT", 7))
END

# link1 OPTIONS CARD...: edits a program whose link 1 has those cards.
link1() {
    printf '%s\n' "linkedit $1" 'library L=new, * the first file wins' '  old/LINKLIB=M1,M2' 'LINK 0' \
        $'INCLUDE\xc2\xa0L(MAIN)\r' $'\tENTRY MAIN' END 'LINK 1' "${@:2}" END ENDLINKS | edit -L lib -o out
}
sections() {
    rows 'STORAGE MAP FOR LINK 1' stdout | awk '{ printf "%s:%s=%d ", $1, $2, $4 } END { print "." }' >sections
    expect_equals sections "$1 ."
}

expect_status 0 link1 'NOMAP,XREF OUTFILE=X(R)' 'RENAME SORT(S)=EXIT' 'RENAME SORT=A' 'INCLUDE L(R,S,A)' \
    'INSERT B' 'OVERLAY X' 'INCLUDE L(B)' 'OVERLAY X' 'INSERT B,SQRT' 'ENTRY R'
sections '1:/SEGTAB$/=5 1:R=4 1:S=4 1:A=4 1:EXIT=7 1:/ENTAB$/=6 3:B=3 3:SQRT=5'
rows 'REFERENCES FROM EACH SUBPROGRAM IN LINK 1' stdout | sed -E 's/ 00[1-7][0-7]{3}//' >table
expect_equals table $'R A 000001\nB 000002\nSQRT 000003\nS EXIT 000001\nR 000002'
rows 'REFERENCES TO EACH ENTRY POINT IN LINK 1' stdout | sed -E 's/ 00[1-7][0-7]{3}//' >table
expect_equals table $'R S 000002\nS ---NONE---\nA R 000001\nB R 000002\nSQRT R 000003\nEXIT S 000001'
expect_contains stdout '   10  RENAME SORT=A' XLOADER
lw-run --load-only out

expect_status 0 link1 'XREF,NOLIST,PARAM(7)=1' 'INCLUDE L(A)' 'ENTRY A'
expect_contains stdout 'REFERENCES FROM' ENDLINKS 'old/LINKLIB'
expect_lacks stdout 'REFERENCES TO' INCLUDE
expect_status 0 link1 'NOMAP' 'INCLUDE L(A)' 'ENTRY A'
expect_lacks stdout 'STORAGE MAP'
expect_status 0 link1 'PARAM(1)=100,PARAM(4)=10,PARAM(5)=1' 'INCLUDE L(A)' 'ENTRY A'
expect_matches stdout '/LINK0\$/ +000101 +000170$'

# A common block goes to the root with its largest length, and keeps the first data.
expect_status 0 link1 '' 'INCLUDE L(A)' 'OVERLAY X' 'INCLUDE L(D1,D2)' 'INSERT ZERO,NONE' 'ENTRY A'
sections '1:/SEGTAB$/=4 1:A=4 1:/C/=6 2:D1=1 2:D2=1'
expect_contains stderr 'lib/old(D2): warning: its data for /C/ is ignored, because that of lib/old(D1) came first' \
    'card 12: INSERT cannot move /ZERO/, which link 0 holds' "INSERT names 'NONE', which is not in this link"
with_decks <<<'assert records("out")[4][-7:] == [name("C") | 6, 5, 0, 0, 0, 0, 0]'

# U calls T in the root, which calls A over U; V calls B over itself.
expect_status 0 link1 '' 'INCLUDE L(T)' 'OVERLAY X' 'INCLUDE L(U,V)' 'OVERLAY X' 'INCLUDE L(A,B)' 'ENTRY T'
expect_equals stderr <<'END'
lib/old(U): U+1: warning: link 1: the call of 'T' loads A (segment 3) over its caller U (segment 2), and so cannot return
  it leads to the call of 'A' at lib/old(T): T+1
lib/old(V): V+1: warning: link 1: the call of 'B' loads B (segment 3) over its caller V (segment 2), and so cannot return
END

while IFS='|' read -r let options cards message; do
    IFS=';' read -ra cards <<<"INCLUDE L(A);$cards"
    rm -f out
    expect_error "$message" link1 "$options" "${cards[@]}"
    expect_absent out
    expect_status "$let" link1 "LET,$options NOLIST" "${cards[@]}"
    expect_contains stderr "$message"
    ((let)) || lw-run --load-only out
done <<'END'
0||INCLUDE L(V);ENTRY A|undefined symbol 'B'
0||INCLUDE L(LOSS);ENTRY A|card 10: library L has no deck 'LOSS'; did you mean 'LOST'?
0||INCLUDE L(BLKDATA(C));ENTRY A|library L has no BLOCK DATA deck whose first common block is 'C'
0||INCLUDE L(A);ENTRY A|card 10: a link includes a subprogram once
0||INCLUDE L(TWIN);ENTRY A|'A' is defined twice in link 1
0||INCLUDE L(WIDE);ENTRY A|lib/old(WIDE) wants 0o5 words of /ZERO/, but link 0 holds it, with 0o4
0||INCLUDE L(BIG);ENTRY A|has text and is 5001 words long, but PARAM(6) is 5000
0|PARAM(2)=19|ENTRY A|the libraries hold 20 decks, but PARAM(2) is 19
0|PARAM(3)=13|ENTRY A|has a table of 14 words, but PARAM(3) is 13
1|PARAM(5)=1|OVERLAY X;ENTRY A|card 8: this link has 2 segments, but PARAM(5) is 1
1|PARAM(4)=2|ENTRY A;END;LINK 2;INCLUDE L(A);ENTRY A|card 12: a link's number must be below PARAM(4), which was 2
1||ENTRY MAIN|card 10: the entry point 'MAIN' is undefined in link 1
1||OVERLAY X;INSERT A;ENTRY A|card 12: the entry must be in the root segment, and 'A' is in segment 2
1||INCLUDE L(HUGE);ENTRY A|but the last address that it may use is 0o377676
END

# Both messages say where.
expect_error 'referred to at lib/old(V): V+1 of link 1' link1 '' 'INCLUDE L(A,V)' 'ENTRY A'
expect_error 'in lib/NEW.o(A): A+0' link1 '' 'INCLUDE L(A,TWIN)' 'ENTRY A'
expect_contains stderr 'and in lib/old(TWIN): TWIN+0'
