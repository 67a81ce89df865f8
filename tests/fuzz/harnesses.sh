# The harnesses. Each runs in an empty folder, puts its seeds in seeds/ and what else the command
# needs beside that, and sets `command`, in which the fuzzer's file is called "input". It may set
# `target` if that file is one of the target's, and `longest` for inputs of over 8 KiB.
# shellcheck disable=SC2034,SC2154 # tests/fuzz/run shares its variables

examples=$LW_SOURCE/examples
cases=$LW_SOURCE/tests/cases

list_harnesses() {
    lw-ld --list-targets | awk '{ print "read-" $1 }'
    declare -F | sed -n 's/^declare -f harness_//p' | tr _ -
}

set_up() {
    case $1 in
    read-*) read_files "${1#read-}" ;;
    *) "harness_${1//-/_}" ;;
    esac
}

# ---- Files of each target, made once ----

compile_samples() {
    local machine=${1#elf-} source=$LW_SOURCE/tests/fuzz/data/sample
    local clang=(clang --target="${machine/x86-64/x86_64}-linux-gnu" -c -fno-addrsig -fno-ident)
    "${clang[@]}" -Os "$source.c" -o plain.o
    "${clang[@]}" -O1 -g -gz -fPIC -fcommon -ffunction-sections "$source.c" -o debugging.o
    "${clang[@]}" -O1 "$source.cc" -o groups.o
    clang-19 "${clang[@]:1}" -O1 -Wa,--crel,--allow-experimental-crel "$source.cc" -o compact.o
    if [[ $machine == x86-64 ]]; then
        gcc -c -Os -fcf-protection -Wa,--gsframe "$source.cc" -o traced.o
    fi
    lw-ld plain.o --unresolved-symbols=ignore-all -o program
}

# Its example needs a simulator too.
assemble_o65() {
    lw-as -t o65 "$examples/o65/main.s" -o main.o65
    lw-as -t o65 "$examples/o65/print.s" -o print.o65
    lw-ld main.o65 print.o65 -o program.o65
}

make_samples() {
    case $1 in
    elf-*) compile_samples "$1" ;;
    mobidic) bash "$examples/mobidic-assembly/run" ;;
    o65) assemble_o65 ;;
    *) bash "$examples/$1/run" ;;
    esac
}

# Copies them into the current folder.
samples() {
    local folder=$work/samples/$1
    if [[ ! -d $folder ]]; then
        rm -rf "$folder.new"
        mkdir -p "$folder.new"
        (cd "$folder.new" && make_samples "$1") >"$folder.log" 2>&1
        mv "$folder.new" "$folder"
    fi
    cp -r "$folder"/. .
}

# ---- What is generated from descriptions, and the emulators ----

read_files() {
    samples "$1"
    find . -maxdepth 1 -type f -size -64k -printf '%P\n' | { xargs lw-dump 2>/dev/null || true; } |
        sed -n "s/^\([^ ]*\): [a-z_]* for $1, on .*/\1/p" | xargs cp -t seeds
    command="lw-parts readers $1" target=$1 longest=32768
}

# `emulate TARGET 'SEED...' [OPTIONS]`
emulate() {
    samples "$1"
    xargs cp -t seeds <<<"$2"
    cp "$examples/dos-yes/counts.txt" cards
    command="lw-run -t $1 input --max-steps 30000${3:+ $3}" target=$1 longest=65536
}

harness_run_cdc6000() { emulate cdc6000 'CHAIN FLAT'; }
harness_run_dos_yes() { emulate dos-yes 'rl.cil standard.cil' '--reader cards'; }
harness_run_mobidic() { emulate mobidic 'primes.cards mirror.cards systems.tap' '--reader cards'; }
harness_run_neac2200() { emulate neac2200 'low.mti short.mti'; }
harness_run_univac1107() { emulate univac1107 'first.aoc second.aoc tables.aoc'; }

# ---- Hand-written parsers ----

harness_descriptions() {
    ln -s input input.lwd
    cp "$LW_SOURCE"/descriptions/*.lwd .
    cp --backup=numbered "$cases"/{gen,policy,*/data}/*.lwd "$examples"/*/*.lwd s360.lwd mobidic.lwd seeds
    command='lw-gen --check input.lwd' longest=16384
}

# `assemble TARGET SOURCE...`
assemble() {
    cp "$examples"/*/*.inc "$LW_SOURCE"/descriptions/*.inc .
    cp "$cases"/as/*.s seeds
    cp "${@:2}" seeds
    command="lw-as -t $1 input -o output -l listing"
}

harness_assembly_o65() { assemble o65 "$examples"/o65/*.s; }
harness_assembly_riscv() { assemble elf-riscv64 "$LW_SOURCE/tests/fuzz/data/riscv.s"; }
harness_assembly_cdc6000() { assemble cdc6000 "$examples"/cdc6000/*.s; }
harness_assembly_dos_yes() { assemble dos-yes "$examples"/dos-yes/*.s; }
harness_assembly_mobidic() { assemble mobidic "$examples"/mobidic-assembly/*.s; }
harness_assembly_neac2200() { assemble neac2200 "$examples"/neac2200/*.s; }
harness_assembly_univac1107() { assemble univac1107 "$examples"/univac1107/*.s; }

harness_dos_statements() {
    samples dos-yes
    cp "$examples/dos-yes/flux.lnk" "$LW_SOURCE/tests/fuzz/data/statements.lnk" seeds
    dd conv=ebcdic cbs=80 status=none <"$examples/dos-yes/flux.lnk" | cat - root.obj >seeds/cards
    command='lw-ld --control input root.obj read.obj list.obj -L relocatable -o output -Map map'
}

harness_linkedit_decks() {
    samples cdc6000
    cp "$examples"/cdc6000/*.lke "$LW_SOURCE/tests/fuzz/data/options.lke" seeds
    command='lw-ld -t cdc6000 --control input'
}

harness_location_input() {
    samples univac1107
    cp "$examples"/univac1107/{first.cards,second.ptape} seeds
    command='lw-ld series.roc library.tap --control input -o output -Map map'
}

harness_job_request() {
    samples univac1107
    cp "$examples/univac1107/tables.job" seeds
    command='lw-ld tables.roc library.tap --control input -o output -Map map'
}

harness_configuration() {
    samples univac1107
    printf 'X,%s.\n' DRM,0,0,9000 CHN,6,PRINTER,0,1 CHN,2,IIA,3 SWI,1,2 COR,256,30000 >seeds/free
    command='lw-ld tables.roc library.tap --configuration=input -o output'
}

harness_linker_scripts() {
    samples elf-x86-64
    echo 'PROVIDE(outside = 0x12000); risk = outside + 4; /* a comment */' >symbols.ld
    ar rc libnothing.a
    cp "$LW_SOURCE"/tests/fuzz/data/*.ld seeds
    command='lw-ld -T input plain.o --unresolved-symbols=ignore-all --gc-sections -o output -Map map'
}

harness_cobol() {
    cp "$examples"/mobidic/*.cpy .
    find "$cases/cobol" "$examples/mobidic" -name '*.cob' -size -7k -exec cp -t seeds {} +
    command='lw-cobol input -o output -l listing --caps caps --print-run=all'
}

# Sets `link` and `budget` for a small program that needs overlays, and saves its plan.
overlaid_program() {
    python3 "$cases/overlay/data/random_program.py" 1 16 |
        clang --target=x86_64-linux-gnu -O1 -ffunction-sections -c -x c - -o program.o
    link='program.o -e main --defsym say=0 -o output'
    # shellcheck disable=SC2086 # these are words
    budget=$({ lw-ld $link --overlay-budget=1 2>&1 || true; } | sed -n 's/.*smallest that can is \([0-9]*\).*/\1/p')
    # shellcheck disable=SC2086
    lw-ld $link --overlay-budget="$budget" --save-overlay-plan=plan
}

harness_overlay_plans() {
    overlaid_program
    cp plan seeds
    command="lw-ld $link --overlay-plan=input -Map map"
}

harness_overlay_profiles() {
    overlaid_program
    printf '%s\n' '# calls' '12 f3' '9 f4 2' '0x100 main' >seeds/profile
    command="lw-ld $link --overlay-budget=$budget --overlay-profile=input" longest=1024
}

harness_overlay_objects() {
    overlaid_program
    cp program.o seeds
    command="lw-ld ${link/program.o/input} --overlay-budget=$budget" target=elf-x86-64 longest=32768
}

harness_xml() {
    local file
    samples dos-yes
    samples neac2200
    samples univac1107
    samples cdc6000
    samples mobidic
    ar rc archive.a relocatable/print.obj "$examples/dos-yes/counts.txt"
    for file in read.obj acbcch.mti cube.roc finish.o print.caps archive.a; do
        lw-dump --xml "$file" -o "seeds/$file.xml"
    done
    command='lw-dump --from-xml input -o output' longest=16384
}

harness_archives() {
    samples elf-x86-64
    cp groups.o a-member-with-a-long-name.o
    ar rc seeds/gnu.a plain.o a-member-with-a-long-name.o
    ar rcT thin.a plain.o a-member-with-a-long-name.o
    llvm-ar rc --format=bsd seeds/bsd.a plain.o a-member-with-a-long-name.o
    SYM64_THRESHOLD=0 llvm-ar rc seeds/wide.a plain.o
    cp thin.a seeds
    command='lw-parts archive'
}

harness_inflate() {
    python3 - "$examples/dos-yes/dos.inc" <<'PYTHON'
import sys, zlib
text = open(sys.argv[1], "rb").read()
for name, data, level in ("stored", text[:99], 0), ("fixed", b"ab" * 40, 9), ("dynamic", text, 9):
    open("seeds/" + name, "wb").write(len(data).to_bytes(2, "little") + zlib.compress(data, level))
PYTHON
    command='lw-parts inflate'
}

harness_response_files() {
    printf '%s\n' '-o "a b" main.o' "'c d' e\\ f @inner" >seeds/words
    echo '-L . -lm' >inner
    iconv -t UTF-16 seeds/words >seeds/wide
    command='lw-parts responses' longest=1024
}
