# What the dumper's cases share.

need_xml() {
    need xmllint
    ((${#LW_XML_LIBS[@]})) || need "libxml2's development files"
}

# `round_trip FILE [OPTION...]`: the XML, left in file.xml, is valid, is written without a complaint,
# and gives the same bytes back. DUMP may name another dumper.
round_trip() {
    local file=$1 dump=${DUMP:-lw-dump}
    shift
    expect_status 0 "$dump" --xml "$@" "$file" -o file.xml
    expect_equals stderr </dev/null
    expect_status 0 xmllint --noout --relaxng "$LW_SOURCE/runtime/report/dump.rng" file.xml
    expect_status 0 "$dump" --from-xml file.xml -o rebuilt
    expect_equals stderr </dev/null
    expect_same "$file" rebuilt
}

# A deck of four cards: ESD, TXT, RLD and END.
make_deck() {
    cat >deck.s <<'SOURCE'
        .section MAIN, executable
        .global START, DATA
        .extern SUB
START:  balr 12,0
        .using *,12
        l 15,DATA
        bcr 15,15
        .half 0x4700
DATA:   .word SUB+4
        .end START
SOURCE
    lw-as -t dos-yes deck.s -o deck
}
