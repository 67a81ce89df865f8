# With the wrong -t, each tool says what the file looks like.
# shellcheck source=tests/cases/input/data/common.sh
source "$LW_DATA/common.sh"
need clang

for example in cdc6000 dos-yes mobidic-assembly neac2200 univac1107; do
    run_example $example
done
echo 'int x;' | clang --target=x86_64-linux-gnu -c -x c - -o x.o
declare -A objects=([cdc6000]=main.o [dos-yes]=root.obj [mobidic]=print.caps [neac2200]=main.mti
    [univac1107]=series.roc [elf-x86-64]=x.o)
declare -A programs=([cdc6000]=CHAIN [dos-yes]=rl.cil [mobidic]=primes.cards [neac2200]=low.mti
    [univac1107]=first.aoc)

for wrong in $(lw-ld --list-targets | cut -d ' ' -f 1); do
    for right in "${!objects[@]}"; do
        [[ $wrong != "$right" ]] || continue
        expect_error "an object for $right" lw-ld -t "$wrong" "${objects[$right]}" -o out
        lw-dump -t "$wrong" "${objects[$right]}" >stdout 2>stderr || true
        expect_contains stderr "an object for $right"
        [[ ${programs[$wrong]:-} && ${programs[$right]:-} ]] || continue
        expect_error "for $right, not a program for $wrong" lw-run -t "$wrong" "${programs[$right]}"
    done
done
expect_absent out

# A description is not a target until it has been compiled.
cp "$examples/toy18/toy18.lwd" .
for target in toy18 other.lwd; do
    expect_status 2 lw-as -t $target main.s
    expect_contains stderr 'lw-gen NAME.lwd -o DIR'
done

# The assembler is given an object, and the linker a source.
expect_error 'not a text file' lw-as -t dos-yes root.obj -o out
expect_error 'text that begins' lw-ld "$examples/dos-yes/root.s" -o out
