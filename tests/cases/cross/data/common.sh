# For cases that make objects for another processor, and run what is linked from them under qemu.
# `use MACHINE` chooses the processor for the other functions.

use() {
    machine=$1
    prefix=${machine/32/64}-linux-gnu
    need "$prefix-gcc" "$prefix-as" "qemu-$machine" readelf
    echo "--- $machine"
}

# gnu TOOL ARGUMENT...: that tool of the machine's toolchain.
gnu() {
    "$prefix-$1" "${@:2}"
}

# link_with COMPILER ARGUMENT...: a static link into ./program. A compiler that cannot find our
# linker quietly uses the system's, so the result is checked for our name.
link_with() {
    gnu "$@" -static -B "$LW_BUILD/libexec/linkwright" -o program
    readelf -p .comment program >comment
    expect_contains comment Linkwright
}

# expect_run TEXT: ./program prints that, and ends with status 0.
expect_run() {
    expect_output "$1" "qemu-$machine" ./program
}

# expect_result STATUS ARGUMENT...: lw-ld links a program that ends with that status.
expect_result() {
    lw-ld "${@:2}" -o program
    expect_status "$1" "qemu-$machine" ./program
}

# assemble NAME [OPTION...]: makes NAME.o from standard input, with GNU as.
assemble() {
    local usual=()
    [[ $machine == riscv* ]] && usual=("-march=rv${machine#riscv}gc")
    gnu as "${usual[@]}" "${@:2}" -o "$1.o"
}

# code_of FILE [FUNCTION]: its instructions as objdump spells them, with symbols for addresses.
code_of() {
    gnu objdump -d -z -Mno-aliases --no-addresses --no-show-raw-insn ${2:+"--disassemble=$2"} "$1" |
        sed -En 's/[[:space:]]*(\/\/|# ).*//; s/^\t//p' | tr '\t' ' '
}

# section_start FILE SECTION, with 0x.
section_start() {
    gnu objdump -h "$1" | awk -v name="$2" '$2 == name { print "0x" $4 }'
}

# expect_as_gnu_ld 'SECTION...' ARGUMENT...: once GNU ld is given the same addresses, it makes the
# same bytes in those sections.
expect_as_gnu_ld() {
    local section starts=()
    lw-ld "${@:2}" -o program
    for section in $1; do
        starts+=("--section-start=$section=$(section_start program "$section")")
    done
    [[ $machine == riscv32 ]] && starts+=(-melf32lriscv)
    gnu ld "${starts[@]}" "${@:2}" -o peer
    for section in $1; do
        gnu objdump -s -j "$section" program | tail -n +4 >ours
        gnu objdump -s -j "$section" peer | tail -n +4 | expect_equals ours
    done
}

# readelf finds nothing to complain of.
expect_sound() {
    expect_status 0 readelf --all --wide --debug-dump=frames "$1"
    expect_equals stderr ''
}
