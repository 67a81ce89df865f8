# Bad XML is refused with its line, and the old output stays. Ordinary variations are read.
# shellcheck source=tests/cases/dump/data/common.sh
source "$LW_DATA/common.sh"
need iconv
need_xml
make_deck
lw-dump --xml deck -o deck.xml
echo old >out

refused() {
    expect_error "$1" lw-dump --from-xml bad.xml -o out
    expect_equals out old
}

# `edit PATTERN REPLACEMENT MESSAGE [N]` changes the first line that matches, and expects that line
# to be named, or the one N lines before it, where its record starts.
edit() {
    local line
    line=$(grep -n -m 1 -e "$1" deck.xml | cut -d: -f1)
    sed "${line}s/$1/$2/" deck.xml >bad.xml
    refused "$3"
    expect_contains stderr "bad.xml:$((line - ${4:-0})): error: "
}

edit 'version="1" t' 'version="2" t' "only version 1 is known"
edit 'dos-yes' 'dos-yez' "unknown target 'dos-yez'"
edit 'kind="object"' 'kind="deck"' "dos-yes has no kind of file 'deck'"
edit '"octets"' '"cards"' "unknown medium 'cards'"
edit 'radix="16"' 'radix="7"' 'the radix is 7; allowed 8 or 16'
edit ' radix="16"' '' "<file> needs the attribute 'radix'"
edit 'type="Card"' 'type="Cart"' "'Cart' stands where a record Card belongs"
edit '<number' '<integer' '<integer> cannot stand here (allowed: number text items list)'
edit '<number name' '<number nome' "<number> has no attribute 'nome'"
edit 'value="2"' 'value="two"' 'value="two" is not a number'
edit 'value="2"' 'value="0x100"' 'Card.lead is 0x100; allowed 0..0xff' 1
edit 'value="2"' 'value=2' 'not well-formed XML'
edit 'value="MAIN"' 'value="\&main;"' 'not well-formed XML'
edit 'value="MAIN"' 'value="Ω"' "has no 'Ω'"
edit 'value="MAIN"' 'value="FAR TOO LONG"' 'has 12 characters' 1
edit '<text name="name"' '<number name="colour" value="1"\/>&' "'colour' is not a field"
edit '<text name="name"' 'stray &' "<record> cannot hold text such as 'stray"
edit 'usual="........"' 'usual="yes"' 'to have a field worked out, leave it out'
edit 'bits="8"' 'bits="65"' 'bits is 65; allowed 1..64'
edit '05 c0' '05 1c0' "'1c0' is not an item of 8 bits"

line=$(grep -n '05 c0' deck.xml | cut -d: -f1)
sed 's/05 c0/05\n<!-- a\nremark -->\nzz/' deck.xml >bad.xml
refused "bad.xml:$((line + 3)): error: 'zz'"
head -n 10 deck.xml >bad.xml
refused 'the XML ends inside'
: >bad.xml
refused 'bad.xml:1: error:'
cp deck bad.xml
refused 'not a text file'

echo MAIN >name.txt
sed '1a <!DOCTYPE file [<!ENTITY name SYSTEM "name.txt">]>
     s/>05 c0/>\&name;/' deck.xml >bad.xml
refused 'bad.xml:2: error: a DOCTYPE is not allowed'
{ head -n 2 deck.xml && printf '<record type="a"><list name="b">%.0s' {1..100}; } >bad.xml
refused 'nested more than 200 deep'
truncate -s $((2 ** 30 + 1)) bad.xml
refused 'allowed at most 1073741824'
rm bad.xml

sed 's/$/ \t\r/' deck.xml >crlf.xml
{ printf '\xef\xbb\xbf' && cat deck.xml && printf '\x1a'; } >bom.xml
iconv -t UTF-16 deck.xml >utf16.xml
sed '2i <!-- r\xe9par\xe9 -->' deck.xml >latin1.xml
xmllint --noblanks deck.xml >packed.xml
xmllint --c14n deck.xml >canonical.xml
for variant in crlf bom utf16 latin1 packed canonical; do
    expect_status 0 lw-dump --from-xml "$variant.xml" -o out
    expect_same deck out
done
