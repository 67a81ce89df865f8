# The first release's CDC decks and programs on every medium, with a profile and a planned deck.
# shellcheck source=tests/cases/released/data/replay.sh
source "$LW_DATA/replay.sh"
opened='*.o main.*[i79] CHAIN PLANNED chain.*[i79]' as_xml='main.o main.tap_i chain.tap9'
decks=(main finish model solve loads static springs stretch table show sum8 report)
tapes=(tap_i tap9 tap7)

translate() {
    for deck in "${decks[@]}" brief; do lw-as -t cdc6000 "$deck.s" -o "$deck.o"; done
    for medium in "${tapes[@]}"; do lw-as -t cdc6000 main.s --medium="$medium" -o "main.$medium"; done
}

link_objects() {
    cat "${decks[@]/%/.o}" >LGO
    cat {finish,model,solve,loads,static,springs,stretch,table,show,sum8,report}.o >REST
    for medium in "${tapes[@]}"; do
        sed "s/(R)/(S)/; s/^LIBRARY LGO/&=main.$medium,REST/" springs.lke |
            lw-ld -t cdc6000 --control /dev/stdin --medium="$medium" -o "chain.$medium"
    done
    lw-ld -t cdc6000 --control springs.lke -Map map.json
    [[ -f profile ]] || lw-run --profile profile CHAIN
    lw-ld -t cdc6000 --control springs.lke --overlay-budget=0o2360 --overlay-profile=profile \
        --save-overlay-plan=new.plan -o PLANNED
    [[ -f plan ]] || cp new.plan plan
    lw-ld -t cdc6000 --overlay-plan=plan -o PLANNED
    rm LGO REST new.plan
}

run_programs() {
    for program in CHAIN PLANNED "${tapes[@]/#/chain.}"; do lw-run "$program"; done
    cp CHAIN UPDATED
    sed s/CHAIN/UPDATED/g update.lke | lw-ld -t cdc6000 --control /dev/stdin >/dev/null
    lw-run UPDATED
    rm UPDATED
}

replay
