# Real ELF files come back from XML byte for byte.
# shellcheck source=tests/cases/dump/data/common.sh
source "$LW_DATA/common.sh"
need gcc g++ ar
need_host x86_64
need_xml
cat >c.c <<'SOURCE'
__thread int count = 1;
int common, zero[100];
static const char *words[] = {"a<b", "c&d"};
void _start(void) { for (;;) common += zero[count] + words[count][0]; }
SOURCE
echo 'template <class T> T twice(T x) { if (!x) throw x; return x + x; }
int f(int x) { try { return twice(x); } catch (int) { return 0; } }' >cc.cc
gcc -c -O2 -g -fcommon c.c
gcc -c -g -gz c.c -o compressed.o
g++ -c -g cc.cc
gcc -static -nostdlib c.o -o theirs
lw-ld c.o -o ours
for file in c.o compressed.o cc.o theirs ours; do
    round_trip "$file"
    expect_lacks file.xml '<raw'
    expect_contains file.xml 'meaning="STT_FUNC"'
done
[[ -x rebuilt ]] || fail 'a rebuilt image cannot be run'

# Every twentieth member of the C library, as an archive of its own.
libc=$(gcc -print-file-name=libc.a)
need_file "$libc"
mapfile -t members < <(ar t "$libc" | awk 'NR % 20 == 0')
ar x "$libc" "${members[@]}"
ar rcs some.a "${members[@]}"
round_trip some.a
expect_lacks file.xml '<raw' '<bytes'
expect_output "${#members[@]}" grep -c '<file target="elf-x86-64"' file.xml
