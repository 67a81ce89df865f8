# Lines, symbols and call frames still describe the code after it has shrunk.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_DATA/common.sh"
{
    echo 'int puts(const char *); int counter; __thread int own;'
    for ((i = 2; i < 40; i++)); do
        echo "int f$i(int n) { while (n--) counter += puts(\"$i\") + own; return puts(\"end\") + $i; }"
    done
    echo 'int unused(void) { return puts("never") + 1; }'
    echo "int main(void) { return 0$(printf ' + f%d(1)' {2..39}) == 0; }"
} >main.c

# Where each call of puts is said to be, and the state of the frame there.
describe_calls() {
    gnu objdump -d "$1" | awk '/^[0-9a-f]+ </ { inside = $2 ~ /^<f[0-9]+>/ }
                               inside && /<(_IO_)?puts>/ { sub(":", "", $1); print $1 }' >calls
    gnu addr2line -fsp -e "$1" <calls | sed 's/ (discriminator.*//'
}

# The size of each function, by the symbols and by its call frame.
expect_frames_cover_functions() {
    readelf --debug-dump=frames program >frames
    gnu nm -S program | awk '$4 ~ /^f[0-9]+$/ { print $1, $2 }' >functions
    (($(wc -l <functions) == 38)) || fail 'functions are missing'
    while read -r start size; do
        expect_contains frames "$(printf 'pc=%016x..%016x' $((16#$start)) $((16#$start + 16#$size)))"
    done <functions
}

for machine in riscv64 aarch64; do
    use "$machine"
    for options in -gdwarf-5 '-gdwarf-4 -ffunction-sections -Wl,--gc-sections'; do
        read -ra options <<<"$options"
        gnu gcc -O1 -fno-inline -fasynchronous-unwind-tables "${options[@]}" -c main.c
        link_with gcc "${options[@]}" main.o
        describe_calls program >ours
        for ((i = 2; i < 40; i++)); do printf 'f%d at main.c:%d\n' $i $i $i $i; done | expect_equals ours
        expect_frames_cover_functions
        expect_status 0 readelf --debug-dump program
        expect_equals stderr ''
    done
done
