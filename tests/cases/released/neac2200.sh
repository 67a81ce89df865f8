# The first release's NEAC units and run tapes, on every medium.
# shellcheck source=tests/cases/released/data/replay.sh
source "$LW_DATA/replay.sh"
opened='*.mti *.tap7 *.pcd' as_xml='step.mti main.pcd job.tap7'
media=(mti tap7 pcd)

translate() {
    for name in show step report acbcch acboio acbfxp; do lw-as -t neac2200 $name.s -o $name.mti; done
    for medium in "${media[@]}"; do lw-as -t neac2200 main.s --medium="$medium" -o "main.$medium"; done
}

link_objects() {
    cat acbcch.mti acboio.mti acbfxp.mti >library.mti
    for medium in "${media[@]}"; do
        lw-ld "main.$medium" show.mti step.mti report.mti --chain=B:REPORT --integer-precision=10 \
            --library-tape=library.mti --medium="$medium" -o "job.$medium" -Map map.json
    done
}

run_programs() {
    for medium in "${media[@]}"; do lw-run "job.$medium"; done
}

replay
