# Builds the PIC16's assembler and linker, and assembles main.o and delay.o.
build_tool as "$LW_DATA/pic16.lwd"
build_linker "$LW_DATA/pic16.lwd"
PATH=$PWD:$PATH
pic16-as "$LW_DATA/main.s"
pic16-as "$LW_DATA/delay.s"

# assemble NAME LINE...
assemble() {
    printf '%s\n' "${@:2}" | pic16-as - -o "$1.o"
}

# layout ARGUMENT...: links, and prints the name, space, address and size of each section.
layout() {
    pic16-ld "$@" --space=code -Map layout.json
    jq -r '.sections[] | "\(.name) \(.space) \(.address) \(.size)"' layout.json
}
