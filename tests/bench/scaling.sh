# What ten times the objects, the symbols or the relocations cost, in each format. Every program is
# also run, and checks a sum that depends on each of its references.
# FORMATS='dos-yes mobidic' chooses some.
need_host x86_64
need python3 ar qemu-riscv64 /usr/bin/time
export PYTHONDONTWRITEBYTECODE=1
data=$LW_DATA/scaling

"${LW_CC[@]}" "${LW_CFLAGS[@]}" "${LW_LDFLAGS[@]}" -I"$LW_SOURCE/runtime" -o assemble_all \
    "$data/assemble_all.c" "$LW_BUILD/generated/registry.o" \
    "$LW_BUILD"/lib/lib{tools,targets,loaders,runtime,base}.a

# make_job FOLDER TARGET GROUPS UNITS SYMBOLS REFERENCES
make_job() (
    mkdir "$1"
    cd "$1" || exit
    python3 "$data/programs.py" "${@:2}" | ../assemble_all "$2" "$data" "$LW_SOURCE/descriptions"
    if [[ -s members ]]; then
        xargs cat <members >library.o # ar takes minutes over thousands of members
        ar rcS library.a library.o
    fi
)

run_program() {
    case $1 in
    elf-x86-64) expect_status 0 "$2/program" ;;
    elf-riscv64) expect_status 0 qemu-riscv64 "$2/program" ;;
    dos-yes) expect_status 0 lw-run --partition-size=512K "$2/program" ;;
    *) expect_status 0 lw-run "$2/program" ;;
    esac
}

expect_relaxed() (
    cd "$1" || exit
    lw-ld @arguments --no-relax -o unrelaxed
    (($(wc -c <program) < $(wc -c <unrelaxed))) || fail "no call in $1 was shortened"
)

# grow TARGET WHAT SMALL LARGE [REMARK]: SMALL and LARGE are GROUPSxUNITSxSYMBOLSxREFERENCES.
# The least link shows what start-up costs; nothing is subtracted.
grow() {
    local target=$1 size
    local -A shape=([least]=1x2x1x1 [small]=$3 [large]=$4) spent peak
    [[ " ${FORMATS:-$target} " == *" $target "* ]] || return 0
    echo "-- $target, $2${5:+: $5}"
    for size in least small large; do
        # shellcheck disable=SC2086 # a word for each count
        make_job $size "$target" ${shape[$size]//x/ }
    done
    python3 "$data/costs.py" "${RUNS:-7}" least small large
    for size in least small large; do
        run_program "$target" $size
        [[ $target != elf-riscv64 || $size == least ]] || expect_relaxed $size
        read -r "spent[$size]" "peak[$size]" <$size/cost
        printf '%-40s %8.1f ms of CPU %8.1f MiB\n' "$size: ${shape[$size]}" "${spent[$size]}" \
            "$(calculate "${peak[$size]} / 1024")"
    done
    ratio 'CPU time, small / least' "${spent[small]}" "${spent[least]}"
    ratio 'CPU time, large / small' "${spent[large]}" "${spent[small]}" 12
    ratio 'memory, large / small' "${peak[large]}" "${peak[small]}" 12
    rm -r least small large
}

# Prints a description with that many instructions, whose operands a relocation can fill.
instructions() {
    printf 'language 1\nmachine { cell = 8 }\nformat word { op: 16  address: 16 }\n'
    echo 'relocation ADDRESS { word.address = S + A }'
    seq "$1" | sed 's/.*/instruction "op& {address}" = word { op = & }/'
}

# The least CPU time, in milliseconds, of a few checks of that description.
time_generator() {
    local TIMEFORMAT='%3U %3S' run
    instructions "$1" >many.lwd
    for ((run = 0; run < ${RUNS:-7}; run++)); do
        { time lw-gen --check many.lwd; } 2>>"times.$1"
    done
    awk '{ print ($1 + $2) * 1000 }' "times.$1" | sort -n | sed -n 1p
}

if [[ " ${FORMATS:-lw-gen} " == *" lw-gen "* ]]; then
    echo '-- lw-gen, 2,000 and 20,000 instructions'
    few=$(time_generator 2000)
    many=$(time_generator 20000)
    echo "$few and $many ms of CPU"
    ratio 'CPU time, large / small' "$many" "$few" 12
fi

echo 'A shape is groups x objects in a group x symbols in an object x references in an object.'

grow elf-x86-64 objects 1x1000x1x1 1x10000x1x1
grow elf-x86-64 symbols 1x20x1000x10 1x20x10000x10
grow elf-x86-64 relocations 1x20x10x15000 1x20x10x150000

grow elf-riscv64 objects 1x1000x1x1 1x10000x1x1
grow elf-riscv64 symbols 1x20x1000x10 1x20x10000x10
grow elf-riscv64 relocations 1x20x10x2500 1x20x10x25000

grow dos-yes objects 2x500x1x1 2x5000x1x1
grow dos-yes symbols 2x10x1000x10 2x10x10000x10
grow dos-yes relocations 10x5x10x1000 10x5x10x10000

grow neac2200 objects 4x250x1x1 4x2500x1x1 'each chain is nearly full'
grow neac2200 symbols 10x70x8x8 10x70x80x80 'calls must grow with the names; chains are full'
grow neac2200 relocations 30x5x1x120 30x5x1x1200 'each chain is nearly full'

grow univac1107 objects 4x200x1x1 4x2000x1x1 'each segment links its own copy of the same objects'
grow univac1107 symbols 100x20x6x6 100x20x60x6 "the same, with 122 of a subroutine's 128 names"
grow univac1107 relocations 28x5x6x500 28x5x6x5000 'the same, with a bank and the drum nearly full'

grow cdc6000 objects 2x1000x1x1 2x10000x1x1
grow cdc6000 symbols 4x40x200x10 4x40x2000x10
grow cdc6000 relocations 8x5x10x2000 8x5x10x20000

grow mobidic objects 1x700x1x1 1x7000x1x1 'memory is full'
grow mobidic symbols 1x20x1000x10 1x20x10000x10
grow mobidic relocations 20x4x7x700 20x4x7x7000 'one group fills memory; 19 more are only read'
