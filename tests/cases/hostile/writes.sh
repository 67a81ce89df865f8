# Whatever stops a write, each tool fails, and leaves the old file and nothing else.
# shellcheck source=tests/cases/hostile/data/common.sh
source "$LW_DATA/common.sh"
need clang python3

for example in cdc6000 dos-yes mobidic-assembly neac2200 univac1107; do
    run_example $example
done
echo 'char data[9000] = {1}; void _start(void) {}' | clang --target=x86_64-linux-gnu -c -x c - -o elf.o
"${LW_CC[@]}" -shared -fPIC "$LW_DATA/interrupt.c" -o interrupt.so
cp "$examples"/dos-yes/{root.s,*.inc,flux.lnk,counts.txt} "$examples"/cdc6000/springs.lke .
cp "$examples/toy18/toy18.lwd" .
dos='lw-ld --control flux.lnk root.obj read.obj list.obj -L relocatable'

# Each command ends in an option that names an output.
commands=(
    'lw-as -t dos-yes root.s -o'
    'lw-as -t dos-yes root.s -o /dev/null -l'
    'lw-ld elf.o -o'
    'lw-ld elf.o --oformat=ihex -o'
    'lw-ld elf.o -o /dev/null --map-format=html -Map'
    "$dos -o"
    "$dos -o /dev/null -Map"
    'lw-ld -t cdc6000 --control springs.lke -Map /dev/null -o'
    'lw-ld primes.caps print.caps -o'
    'lw-ld main.mti show.mti step.mti report.mti --library-tape=library.mti --chain=B:REPORT -o'
    'lw-ld series.roc library.tap --control-routine -o'
    'lw-dump -a rl.cil -o'
    'lw-run rl.cil --reader counts.txt --printer'
    'lw-run rl.cil --reader counts.txt --load-only --core'
    'lw-gen toy18.lwd --registry'
)
if ((${#LW_XML_LIBS[@]})); then
    lw-dump --xml rl.cil -o rl.xml
    commands+=('lw-dump --xml rl.cil -o' 'lw-dump --from-xml rl.xml -o')
fi

# `hindered HOW COMMAND...`. Python can give a limit in bytes, and a pipe that nobody reads.
cat >hinder.py <<'END'
import os, resource, signal, sys
closed, output = os.pipe()
os.dup2(output, 9)
if sys.argv[1] == "disk":
    resource.setrlimit(resource.RLIMIT_FSIZE, (16, 16))
for number in signal.SIGPIPE, signal.SIGXFSZ:
    signal.signal(number, signal.SIG_DFL)
os.execvp(sys.argv[2], sys.argv[2:])
END
hindered() { python3 -S hinder.py "$@" 2>&1 >/dev/null | cat >&2; }

mkdir folder
expect_old() {
    expect_equals folder/out old
    [[ $(ls -A folder) == out ]] || fail "$command left other files: $(ls -A folder)"
}
for command in "${commands[@]}"; do
    read -ra words <<<"$command"
    echo old >folder/out
    expect_error 'folder/out: error: cannot write the file: File too large' \
        hindered disk "${words[@]}" folder/out
    expect_old
    expect_error 'No space left on device' "${words[@]}" /dev/full
    expect_error 'Broken pipe' hindered pipe "${words[@]}" /dev/fd/9
    for signal in HUP INT TERM; do
        number=$(kill -l $signal)
        expect_status $((128 + number)) env --default-signal LW_SIGNAL="$number" \
            LD_PRELOAD="$PWD/interrupt.so" ASAN_OPTIONS=verify_asan_link_order=0 "${words[@]}" folder/out
        expect_old
    done 2>/dev/null
done

# What a tool prints may be lost too.
for command in 'lw-dump rl.cil' 'lw-ld elf.o -M -o /dev/null' 'lw-as --help' \
    'lw-ld -t cdc6000 --control springs.lke -o /dev/null' 'lw-run CHAIN'; do
    expect_error 'standard output' sh -c "$command >/dev/full"
done
