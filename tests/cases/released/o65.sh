# The first release's o65 objects and programs, and a memory file of each format.
# shellcheck source=tests/cases/released/data/replay.sh
source "$LW_DATA/replay.sh"
need sim65
opened='*.o65' as_xml='main.o65' exact='moved.*'

translate() {
    for name in main print; do lw-as -t o65 $name.s -o $name.o65; done
}

link_objects() {
    [[ -f part.o65 ]] || lw-ld -r main.o65 -o part.o65
    lw-ld part.o65 print.o65 -o program.o65 -Map map.json
    for format in binary ihex srec memh; do
        lw-ld main.o65 print.o65 -Ttext=0x20f0 -Tdata=0x2200 --section-start=.zero=0x80 \
            --oformat=$format -o moved.$format
    done
}

# sim65 wants a header, with where to load and to start.
run_programs() {
    { printf 'sim65\2\0\0\0\4\0\4' && lw-ld program.o65 --oformat=binary -o -; } >program.sim
    sim65 -x 100000 program.sim
    rm program.sim
}

replay
