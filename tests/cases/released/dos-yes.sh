# The first release's DOS decks and core image libraries.
# shellcheck source=tests/cases/released/data/replay.sh
source "$LW_DATA/replay.sh"
opened='*.obj *.cil' as_xml='print.obj rl.cil' exact='print.srec'

translate() {
    for name in root read list print; do lw-as -t dos-yes $name.s -o $name.obj; done
}

link_objects() {
    local link=(lw-ld --control flux.lnk root.obj read.obj list.obj -L .)
    "${link[@]}" --action=RL,MAP -o rl.cil -Map map.json
    "${link[@]}" --catalog -o standard.cil -Map map.xml
    lw-ld print.obj --oformat=srec -o print.srec
}

run_programs() {
    lw-run rl.cil --partition=F1@0x20000 --reader counts.txt
    lw-run standard.cil --reader counts.txt
}

replay
