# Sequential and random output, CATLOG, several runs in a job, and the replacement of one link.
# shellcheck source=tests/cases/cdc6000/data/common.sh
source "$LW_DATA/common.sh"

python3 "$LW_DATA/programs.py" 5 3 12 600
cards() {
    sed "1s/\$/,NOMAP,$1/" tree.lke
}

{ cards 'OUTFILE=SEQ(T)' && echo 'SEQ.CATLOG(COPY).' && cards 'OUTFILE=RAN(C)'; } | edit >listing
expect_same COPY RAN
for file in SEQ RAN; do
    lw-run $file >printed
    expect_same printed expected
done
for medium in tap7 tap9; do
    cards 'OUTFILE=OTHER(S)' | edit --medium=$medium >listing
    cmp -s OTHER SEQ && fail "$medium is written as I format"
    lw-run OTHER >printed
    expect_same printed expected
done

assemble new <<'END'
        .include "calls.inc"
        .common STATE, 1
        subprogram NEW
        SX6     77
        SA6     STATE
        EQ      NEW
END
update() {
    printf '%s\n' "LINKEDIT $1" 'LIBRARY NEW' "LINK $2" "INCLUDE NEW($3)" 'ENTRY NEW' END ENDLINKS | edit "${@:4}"
}

mkdir store
cp RAN store/DISK
update 'INFILE=DISK(R),OUTFILE=DISK(R)' 2 NEW -L store >listing
expect_absent DISK
lw-run store/DISK >printed
[[ $(sed -n 2p printed) == 77 ]] || fail "link 2 was not replaced"
with_decks <<'END'
def links(path):
    found = {}
    for record in records(path):
        if record and record[0] >> 18 == name("LINKDIR") >> 18:
            number = record[0] & 0o777777
        found.setdefault(number, []).append(record)
    return found

old, new = links("RAN"), links("store/DISK")
assert [old[n] == new[n] for n in range(4)] == [True, True, False, True] and len(new) == 4
END
update 'INFILE=SEQ(S),OUTFILE=SECOND(R)' 2 NEW >listing
expect_same SECOND store/DISK

# A failed or interrupted update leaves INFILE whole.
cp SEQ before
expect_error "no deck 'OLD'" update 'INFILE=SEQ(S)' 2 OLD
expect_same SEQ before
if (ulimit -f 8 && update 'INFILE=SEQ(S)' 2 NEW >listing); then
    fail "the update was not cut short"
fi
expect_same SEQ before
expect_error 'PARAM(4), which was 4 when link 0 was made' update 'INFILE=SEQ(S)' 4 NEW

cp new.o before
expect_error 'this input would be overwritten by the output' update 'INFILE=SEQ(S)' 2 NEW -o new.o
expect_error 'this input would be overwritten by the map' update 'INFILE=SEQ(S)' 2 NEW -Map new.o
expect_same new.o before
expect_error 'this is not a whole file that the linkage editor wrote' update 'INFILE=LGO(R)' 2 NEW
head -c 3000 RAN >CUT
expect_error 'CUT' update 'INFILE=CUT(R)' 2 NEW
expect_error 'CUT' lw-run CUT

# A deck has only capitals, so -e may spell a name as the source did.
printf '.global go\ngo: .word 0\n PS\n' | lw-as -t cdc6000 - -o go.o
lw-ld go.o -e GO -o capitals
lw-ld go.o -e go -o small
expect_same small capitals
