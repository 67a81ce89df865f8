# The first release's UNIVAC Program Files and library tapes, on every medium.
# shellcheck source=tests/cases/released/data/replay.sh
source "$LW_DATA/replay.sh"
opened='*.roc *.aoc *.library' as_xml='cube.roc tap9.aoc p7b.library' exact='series.memh'
media=(tap7 tap_core tap9 p7b)

assemble() {
    lw-as -t univac1107 -I "$LW_BUILD/share/linkwright/descriptions" "$@"
}

translate() {
    for name in tables deciml print square cube root; do assemble $name.s -o $name.roc; done
    for medium in "${media[@]}"; do assemble series.s --medium="$medium" -o "$medium.roc"; done
}

# A library that is there already is used as it is.
link_objects() {
    for medium in "${media[@]}"; do
        [[ -f $medium.library ]] || lw-ld --make-library {deciml,print,square,cube,root}.roc \
            --medium="$medium" -o "$medium.library"
        lw-ld "$medium".{roc,library} --control first.cards --medium="$medium" -o "$medium.aoc"
    done
    lw-ld tap7.{roc,library} --control second.ptape --oformat=memh -o series.memh
    lw-ld tables.roc tap7.library --control tables.job -o tables.aoc -Map map.json
}

run_programs() {
    for name in "${media[@]}" tables; do lw-run "$name.aoc" --max-steps 100000; done
}

replay
