# Sections, symbols, fixups and segments are those that readelf shows.
# shellcheck source=tests/cases/dump/data/common.sh
source "$LW_DATA/common.sh"
need g++ readelf
need_host x86_64
cat >in.cc <<'SOURCE'
__thread int count = 1;
extern "C" int absent(int) __attribute__((weak));
__attribute__((visibility("hidden"))) long table[300];
static const char *words[] = {"one", "two"};
template <class T> __attribute__((noinline)) T twice(T x) { return x + x + count; }
extern "C" void _start() { for (;;) table[count] += twice(words[count][0]) + absent(1); }
SOURCE
g++ -c -O2 -g in.cc

# Compares two listings, which must have at least that many lines.
agree() {
    expect_same theirs ours
    (($(wc -l <ours) >= $1)) || fail "only $(wc -l <ours) lines were compared"
}
# For awk: hexadecimal digits without the zeros in front.
bare='function bare(x) { sub(/^(0x)?0*/, "", x); return x == "" ? 0 : x }'

# The description packs frame entries closer than their section asks.
readelf -SW in.o | sed -n 's/^ *\[ *[0-9]*\] //p' |
    awk "$bare"' $2 ~ /PROGBITS|NOBITS|UNWIND/ && $1 != ".note.GNU-stack" {
        flags = NF == 10 ? $7 : ""
        align = $1 == ".eh_frame" ? 4 : sprintf("%x", $NF)
        print $1, bare($5), align, flags ~ /A/, flags ~ /W/, flags ~ /X/, flags ~ /T/ }' >theirs
lw-dump -S in.o | sed '/^Groups/,$d' |
    awk '$1 + 0 { print $6, $3, $4, $5 ~ /a/, $5 ~ /w/, $5 ~ /x/, $5 ~ /t/ }' >ours
agree 10

readelf -sW in.o | awk "$bare"' $1 + 0 {
    kind["FUNC"] = "function"; kind["OBJECT"] = "data"; kind["TLS"] = "per-thread"
    kind["NOTYPE"] = "plain"; kind["FILE"] = "file"; kind["SECTION"] = "section"
    print $8, bare($2), sprintf("%x", $3), tolower($5), kind[$4], $7 == "UND", $6 == "HIDDEN" }' >theirs
lw-dump -s in.o | awk '$1 + 0 { print $7, $2, $3, $4, $5, $6 == "undefined", $8 == "hidden" }' >ours
agree 10

readelf -rW in.o | awk "$bare"' $3 ~ /^R_/ {
    print bare($1), $3, $5 ($7 == "0" ? "" : $6 $7) }' >theirs
lw-dump -r in.o | awk '$2 ~ /^R_/ { sub(/0x/, "", $3); print $1, $2, $3 }' >ours
agree 40

g++ -static -nostdlib in.o -o program
readelf -lW program | awk "$bare"' $1 ~ /^(LOAD|TLS)$/ {
    print $1, bare($2), bare($3), bare($5), bare($6) }' >theirs
lw-dump program | tr -d '\n' | sed 's/ProgramHeader/\n/g; s/=0x/=/g' | tr -s ' ' |
    sed -En 's/.*PT_(LOAD|TLS).* offset=(\w+) vaddr=(\w+) .* filesz=(\w+) memsz=(\w+).*/\1 \2 \3 \4 \5/p' >ours
agree 3
