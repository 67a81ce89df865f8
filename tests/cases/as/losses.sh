# What a source says, and the target's object format cannot hold, draws a warning.
# assembled TARGET LINE...: a module whose one section the lines may add to.
assembled() {
    local start=('.text' '.cell 0')
    case $1 in
    neac2200) start=('.text' 'NOP') ;;
    univac1107) start=('.section IBANK' '.cell 0') ;;
    esac
    printf '%s\n' '.module M' "${start[0]}" "M: ${start[1]}" "${@:2}" >source.s
    expect_status 0 lw-as -t "$1" source.s
}
lost() {
    assembled "$1" "${@:3}"
    expect_contains stderr warning "$2"
}

for target in dos-yes cdc6000 neac2200 univac1107 o65; do
    assembled $target
    expect_equals stderr ''
    section=.text
    [[ $target != univac1107 ]] || section=IBANK
    lost $target 'is retained' ".section $section, retained"
    lost $target 'is in a group' ".section $section, group=G"
    lost $target 'is per thread' ".section $section, per_thread"
    lost $target "'M' is an indirect function" '.global M' '.type M, indirect'
    [[ $target != o65 ]] || continue
    lost $target 'is aligned to 16' ".section $section, align=16"
    lost $target 'is unloaded' ".section $section, unloaded"
    lost $target "'M' is a weak definition" '.weak M'
done
lost mobidic "'M' is an indirect function" '.global M' '.type M, indirect'
lost dos-yes "'C' is aligned to 16" '.common C, 4, 16'
lost dos-yes 'only a PHASE statement' '.section LOW, address=0x100' '.cell 0'
for target in dos-yes cdc6000 o65; do
    lost $target "no property 'colour'" '.property colour, 1'
done
lost o65 'no entry point' 'N: nop' '.end N'

assembled dos-yes '.align 8'
expect_equals stderr ''
assembled o65 '.property stack, 16' '.end M'
expect_equals stderr ''
