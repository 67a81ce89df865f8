# The command line, and files that are not what they should be.
# shellcheck source=tests/cases/dump/data/common.sh
source "$LW_DATA/common.sh"
make_deck
misused() {
    expect_status 2 lw-dump "${@:2}"
    expect_contains stderr "$1"
}
expect_status 0 lw-dump --help
expect_contains stdout --from-xml Examples
misused 'no input files'
misused 'needs -o' --from-xml deck.xml
misused 'the XML tells the rest' --from-xml deck.xml -o out deck
misused 'takes one file' --xml deck deck
misused 'no part can be chosen' --xml -d deck
misused "no kind of file 'tape'" -t dos-yes --kind=tape deck
misused 'would be overwritten' deck -o ./deck

echo 'just words' >words
echo old >out
expect_error "text that begins 'just words'" lw-dump words -o out
expect_equals out old
expect_error 'absent' lw-dump absent deck
expect_contains stdout 'deck: object for dos-yes'
expect_error 'it is an object for dos-yes' lw-dump -t elf-x86-64 deck
expect_error 'cannot write to standard output' bash -c 'lw-dump deck >/dev/full'

# A name cannot reach the terminal with control characters in it.
need gcc
need_host x86_64
printf '.globl "a\033[31mb"\n"a\033[31mb": .quad "a\033[31mb"\n' | gcc -c -x assembler - -o escape.o
expect_status 0 lw-dump -a -x -d escape.o
expect_contains stdout 'a\x1b[31mb'
expect_lacks stdout $'\033'

need readelf
expect_status 0 readelf -d "$(command -v lw-ld)"
expect_lacks stdout libxml2
