# For the cases on maps.
need python3 xmllint
export PYTHONPATH=$LW_DATA PYTHONDONTWRITEBYTECODE=1

# all_maps NAME COMMAND...: links once for each form of the map, into NAME.FORM. The XML must be
# valid, and must say what the JSON says, as must the data in the page.
all_maps() {
    local form
    for form in text json xml html; do
        expect_status "${LINK_STATUS:-0}" "${@:2}" -Map "$1.$form" --map-format="$form"
    done
    xmllint --noout --relaxng "$LW_SOURCE/runtime/report/map.rng" "$1.xml"
    python3 "$LW_DATA/maps.py" "$1"
}

# assemble_example TARGET: assembles all of an example's sources, each into NAME.o.
assemble_example() {
    local folder=$LW_SOURCE/examples/$1 source
    while read -r source; do
        lw-as -t "$1" -I "$folder" -I "$LW_SOURCE/descriptions" "$source" -o "$(basename "$source" .s).o"
    done < <(find "$folder" -name '*.s')
}

link_cdc_example() {
    assemble_example cdc6000
    cat {main,finish,model,solve,loads,static,springs,stretch,table,show,sum8,report}.o >LGO
    all_maps cdc lw-ld -t cdc6000 --control "$LW_SOURCE/examples/cdc6000/springs.lke"
}
