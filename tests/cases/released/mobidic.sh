# The first release's CAPS, binary cards, systems tape, and a tape that a COBOL program wrote.
# shellcheck source=tests/cases/released/data/replay.sh
source "$LW_DATA/replay.sh"
opened='*.caps *.cards systems.tap' as_xml='mirror.caps mirror.cards systems.tap' exact='primes.memh'

translate() {
    for name in primes mirror; do lw-as -t mobidic $name.s -o $name.caps; done
    lw-as -t mobidic print.s --medium=octal -o print.caps
    lw-cobol save.cob -o save.cards
    lw-run save.cards --new-tape 2=data.tap
    rm save.cards
}

link_objects() {
    lw-ld primes.caps print.caps -o primes.cards -Map map.json
    lw-ld primes.caps print.caps --oformat=memh -o primes.memh
    lw-ld mirror.caps print.caps -o mirror.cards
    [[ -f series.cards ]] || lw-ld -t mobidic --control-cards primes.cards mirror.cards -o series.cards
    lw-ld -t mobidic --systems-tape --date='7 SEP 1962' series.cards -o systems.tap
    lw-cobol show.cob -o show.cards
}

run_programs() {
    lw-run primes.cards --word-switches 30
    lw-run systems.tap --program PRIMES --word-switches 200
    lw-run systems.tap --program MIRROR --reader cards.txt
    lw-run show.cards --tape 1=data.tap
}

replay
