# Members are shown one by one, and an edited archive gets its sizes and its index right.
# shellcheck source=tests/cases/dump/data/common.sh
source "$LW_DATA/common.sh"
need gcc ar llvm-ar llvm-nm
need_host x86_64
need_xml
echo 'int first = 1;' | gcc -c -x c - -o 'a <long> & "odd" name é.o'
echo 'int second = 2;' | gcc -c -x c - -o b.o
printf odd >note
members=(note a\ *.o b.o)
ar rcs gnu.a "${members[@]}"
llvm-ar --format=bsd rcs bsd.a "${members[@]}"
ar rcsT thin.a "${members[@]}"
printf '!<arch>\n' >empty.a
round_trip empty.a

for archive in thin.a bsd.a gnu.a; do
    expect_status 0 lw-dump -s "$archive"
    expect_contains stdout 'archive of 3 members' "$archive(note): text that begins 'odd" \
        "$archive(a <long> & \"odd\" name é.o): object for elf-x86-64" second
done

for archive in bsd.a gnu.a; do
    round_trip "$archive"
    sed 's/<bytes>6f 64 64/& 65 72 20 73 74 69 6c 6c/' file.xml >edited.xml
    expect_status 0 lw-dump --from-xml edited.xml -o longer.a
    expect_status 0 ar p longer.a note
    expect_contains stdout 'odder still'
    expect_status 0 llvm-nm --print-armap longer.a
    expect_contains stdout 'second in b.o' 'first in a <long>'
done

sed '/<member.*b\.o/,/<\/member>/d' file.xml >fewer.xml
expect_error "fewer.xml:2: error: the symbol index finds 'second' in a member with offset" \
    lw-dump --from-xml fewer.xml -o fewer.a
expect_absent fewer.a

expect_status 0 lw-dump --xml thin.a -o thin.xml
expect_contains stderr 'a thin archive only names its members'
expect_status 0 lw-dump --from-xml thin.xml -o rebuilt
expect_same thin.a rebuilt

ar rc unpadded.a note
truncate -s -1 unpadded.a
expect_status 0 lw-dump --xml unpadded.a
expect_contains stderr "not the archive's framing" 'will have 72 bytes for these 71'

head -c -100 gnu.a >cut.a
expect_error 'damaged archive' lw-dump -s cut.a
expect_contains stdout first
