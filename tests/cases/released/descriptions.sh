# Descriptions written for the first release: whole ones, ones that import its parts, and copies.
# time limit: 300
# shellcheck source=tests/cases/released/data/replay.sh
source "$LW_DATA/replay.sh"
need_host x86_64
exact='*.memh *.bin'
tools=$PWD/tools
PATH=$tools:$PATH

build() (
    mkdir -p "$tools/$1"
    cd "$tools/$1" || exit
    for tool in "${@:3}"; do build_tool "$tool" "$kept/sources/$2.lwd"; done
)
build . toy18 ld
build . finch as ld dump
build . bare360 as ld
build . port ld
build copies copies/port ld
build copies copies/o65 ld
lw-gen --check "$kept/sources/my-riscv.lwd"
cp "$kept/sources/copies/o65.lwd" imports-mos6502.lwd
lw-gen --check imports-mos6502.lwd

translate() {
    for name in main print; do finch-as $name.s; done
    bare360-as bare360.s
    finch-dump --xml print.o -o print.o.xml
}

link_objects() {
    toy18-ld main.obj twice.obj --image-base=0o100 --oformat=memh -o toy18.memh
    finch-dump --from-xml print.o.xml -o rebuilt.o
    expect_same rebuilt.o print.o
    rm rebuilt.o
    finch-ld -T finch.ld main.o print.o --oformat=memh -o finch.memh
    bare360-ld bare360.o -o bare360.bin
    "$tools/copies/o65-ld" "$LW_DATA"/o65/written/{main,print}.o65 -Tdata=0x500 --oformat=binary -o o65.bin
    port-ld "$LW_DATA"/elf/written/x86-64{-main.o,.a} --build-id --eh-frame-hdr -o port
    "$tools/copies/port-ld" "$LW_DATA"/elf/written/x86-64{-main.o,.a} --gc-sections -o copied-port
}

run_programs() {
    chmod +x port copied-port
    ./port
    ./copied-port
}

replay
