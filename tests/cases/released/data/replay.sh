# A case of this area is a user's build, written as three functions:
#   translate     makes objects from the sources
#   link_objects  makes programs, libraries and maps from those
#   run_programs  prints what the programs print
# data/CASE/sources holds its inputs. data/CASE/written holds all that the first release made of
# them, and never changes. Today's tools must be able to take over at each of the three steps.
#
# The case also lists, as patterns, the files that lw-dump must open (`opened`), those whose XML is
# kept (`as_xml`), and the memory files that a link must still make byte for byte (`exact`).
kept=$LW_DATA/$(basename "$LW_CASE" .sh)
opened='' as_xml='' exact=''

# Makes a folder with copies of the kept folders, and goes there.
enter() {
    local folder
    mkdir "$1"
    for folder in "${@:2}"; do cp -R "$kept/$folder/." "$1"; done
    chmod -R u+w "$1"
    cd "$1" || exit
}

# With LW_RECORD set, a case that has no written/ yet gets one, from the tools that it is run with.
record() (
    enter recording sources
    translate
    link_objects >/dev/null
    run_programs >printed
    for file in $as_xml; do lw-dump --xml "$file" -o "$file.xml"; done
    (cd "$kept/sources" && find . -type f) | xargs rm
    find . -type d -empty -delete
    cp -R . "$kept/written"
)

open_whole() {
    expect_status 0 lw-dump --all --contents --disassemble "$1"
    expect_equals stderr ''
    lw-dump --xml "$1" -o today.xml
    lw-dump --from-xml today.xml -o rebuilt
    expect_same rebuilt "$1"
}

open_files() (
    enter opening written
    for file in $opened; do open_whole "$file"; done
    for file in $as_xml; do
        lw-dump --from-xml "$file.xml" -o rebuilt
        expect_same rebuilt "$file"
    done
)

expect_same_run() {
    run_programs >printed
    expect_equals printed <"$kept/written/printed"
}

# A reader of the old map must find each of its fields in the new one.
expect_same_fields() {
    local fields='[paths | map(strings) | join(".")] | unique'
    expect_output '[]' jq -c --slurpfile old "$kept/written/$1" \
        "(\$old[0] | $fields) - ($fields)" "$1"
}

expect_same_link() {
    local file
    link_objects >/dev/null
    expect_same_run
    for file in $exact; do expect_same "$file" "$kept/written/$file"; done
    [[ ! -f $kept/written/map.json ]] || expect_same_fields map.json
}

translate_and_link() {
    translate
    expect_same_link
}

take_over() (
    enter "$1" "${@:3}"
    "$2"
)

replay() {
    need jq xmllint
    [[ -z ${LW_RECORD:-} || -d $kept/written ]] || record
    open_files
    [[ ! -f $kept/written/map.xml ]] || expect_status 0 xmllint --noout \
        --relaxng "$LW_SOURCE/runtime/report/map.rng" "$kept/written/map.xml"
    take_over running expect_same_run sources written
    take_over linking expect_same_link sources written
    take_over translating translate_and_link sources
}
