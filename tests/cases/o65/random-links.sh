# Random programs link to the same file as with ldo65, and to the same bytes from lw-as's objects.
# time limit: 300
need xa ldo65 reloc65 file65 python3

# assemble SEED [full]: leaves objects from xa in theirs/, and from lw-as in ours/.
assemble() {
    rm -rf module* theirs ours
    mkdir theirs ours
    python3 "$LW_DATA/programs.py" "$@"
    for source in module*.s; do
        xa -R -c "${source%.s}.a65" -o "theirs/${source%.s}.o65" 2>/dev/null
        lw-as -t o65 "$source" -o "ours/${source%.s}.o65"
    done
}

# All but the exports, whose order is the assembler's choice; then those, sorted.
describe() {
    lw-dump "$1" | sed '/^ *exports:/,$d'
    file65 -V "$1" | grep segID | sort
}

expect_same_program() {
    describe "$1" | tail -n +2 >first
    describe "$2" | tail -n +2 | expect_equals first
}

moved=(-Ttext=0x81f3 -Tdata=0x207 -Tbss=0xc0ff --section-start=.zero=0x71)
moved_by_peer=(-bt $((0x81f3)) -bd $((0x207)) -bb $((0xc0ff)) -bz $((0x71)))
usual_by_peer=(-bt $((0x400)) -bd $((0x3000)) -bb $((0x6000)) -bz 2)

for seed in $(seq "${O65_PROGRAMS:-20}"); do
    assemble "$seed"
    ldo65 "${usual_by_peer[@]}" -o peer.o65 theirs/*
    lw-ld -Tdata=0x3000 -Tbss=0x6000 theirs/* -o linked.o65
    # ldo65 always gives the zero segment's length as 0. The comparison with xa checks ours.
    dd if=linked.o65 of=peer.o65 bs=1 skip=22 seek=22 count=2 conv=notrunc status=none
    expect_same peer.o65 linked.o65

    # Moving our program gives what linking it elsewhere does.
    reloc65 "${moved_by_peer[@]}" -o peer-moved.o65 linked.o65 >/dev/null
    lw-ld "${moved[@]}" theirs/* -o moved.o65
    expect_same peer-moved.o65 moved.o65

    # So does linking the program again, or in two steps.
    lw-ld "${moved[@]}" peer.o65 -o again.o65
    expect_same moved.o65 again.o65
    objects=(theirs/*)
    lw-ld -r "${objects[@]:0:2}" -o partial.o65
    lw-ld "${moved[@]}" partial.o65 "${objects[@]:2}" -o again.o65
    expect_same moved.o65 again.o65

    # ldo65 reads our objects.
    ldo65 "${usual_by_peer[@]}" -o peer-of-ours.o65 ours/*
    ldo65 "${usual_by_peer[@]}" -o peer.o65 theirs/*
    expect_same_program peer.o65 peer-of-ours.o65

    # For what ldo65 cannot link, the judge is xa, given all the modules as one.
    assemble "$seed" full
    xa -R "${moved_by_peer[@]}" whole.a65 -o whole.o65 2>/dev/null
    for maker in theirs ours; do
        lw-ld "${moved[@]}" "$maker"/* -o linked.o65
        expect_same_program whole.o65 linked.o65
    done
done
