# The first release's ELF objects, programs and overlay plans, for every processor.
# shellcheck source=tests/cases/released/data/replay.sh
source "$LW_DATA/replay.sh"
need ar gcc {riscv64,aarch64}-linux-gnu-gcc qemu-{x86_64,aarch64,riscv64,riscv32}
need_host x86_64
opened='*-greeting.o *.elf' as_xml='riscv32-greeting.o aarch64.elf x86-64.a'
processors=(x86-64 aarch64 riscv64 riscv32)

translate() {
    local flags=(-O1 -fno-pie -fno-asynchronous-unwind-tables -ffunction-sections -c -x c main.c.in)
    gcc "${flags[@]}" -o x86-64-main.o
    aarch64-linux-gnu-gcc "${flags[@]}" -o aarch64-main.o
    riscv64-linux-gnu-gcc "${flags[@]}" -mabi=lp64d -o riscv64-main.o
    riscv64-linux-gnu-gcc "${flags[@]}" -march=rv32imc -mabi=ilp32 -o riscv32-main.o
    for name in "${processors[@]}"; do
        lw-as -t "elf-$name" -D BITS="${name: -2}" greeting.s -o "$name-greeting.o"
    done
    ar rcD x86-64.a x86-64-greeting.o
}

# A plan that is there already is followed.
overlay() {
    local plan=(--overlay-budget="$2" --save-overlay-plan="$1.plan")
    [[ ! -f $1.plan ]] || plan=(--overlay-plan="$1.plan")
    lw-ld "$1"-{main,greeting}.o "${plan[@]}" -o "$1.overlaid.elf"
    expect_contains "$1.overlaid.elf" overlay
}

link_objects() {
    for name in "${processors[@]}"; do
        lw-ld "$name"-{main,greeting}.o --build-id --gc-sections -z max-page-size=0x1000 -o "$name.elf"
    done
    lw-ld x86-64-main.o x86-64.a -T board.ld -o x86-64.scripted.elf -Map map.json
    lw-ld x86-64-main.o x86-64.a -T board.ld -o x86-64.scripted.elf -Map map.xml
    overlay x86-64 1100
    overlay riscv32 1800
}

run_programs() {
    for program in *.elf; do
        local processor=${program%%.*}
        chmod +x "$program"
        "qemu-${processor/-/_}" "$program"
    done
}

replay
