# Whatever a name or a text holds, it stays text: on the terminal, in XML and JSON, and in the C and
# the Makefile that lw-gen writes. The HTML map has its own cases.
# shellcheck disable=SC2016 # these dollars are meant as they stand
# shellcheck source=tests/cases/hostile/data/common.sh
source "$LW_DATA/common.sh"
need clang llvm-objcopy python3 xmllint make

# Each file is UTF-8, with no character that a terminal obeys or that turns the line around.
expect_plain() {
    python3 - "$@" <<'END' || fail "that is not plain text"
import re, sys
for path in sys.argv[1:]:
    found = re.search("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", open(path, "rb").read().decode())
    if found:
        sys.exit(f"{path} has {found.group()!r} after {found.string[:found.start()][-60:]!r}")
END
}
shown() {
    expect_status "$@"
    expect_plain stdout stderr
    cat stdout stderr >both
    expect_contains both '\x1b'
}

nasty=$'\e[2J\e]0;t\a\r\n\x7f\xc2\x9b\xff\xe2\x80\xae]]></file><!--"\'&%s%n\\'
echo 'int wanted(void); int given(void) { return wanted(); }' |
    clang --target=x86_64-linux-gnu -O1 -c -x c - -o plain.o
llvm-objcopy plain.o object.o --redefine-sym "wanted=w$nasty" --redefine-sym "given=g$nasty" \
    --rename-section ".text=.t$nasty"
cp object.o $'\e[2J.o'
ar rc archive.a $'\e[2J.o'

shown 0 lw-dump -a -x -d $'\e[2J.o' archive.a
shown 1 lw-ld $'\e[2J.o' archive.a -e "g$nasty" -o out
shown 1 lw-ld object.o object.o -o out
shown 1 lw-ld $'absent\e[2J'
shown 2 lw-ld $'--\e[2J'
shown 2 lw-dump -t $'\e[2J' object.o
link=(lw-ld object.o -e "g$nasty" --warn-unresolved-symbols -o out)
shown 0 "${link[@]}" -M
"${link[@]}" -Map map.json --map-format=json 2>/dev/null
"${link[@]}" -Map map.xml --map-format=xml 2>/dev/null
python3 -m json.tool map.json >/dev/null
xmllint --noout map.xml
expect_plain map.json map.xml
if ((${#LW_XML_LIBS[@]})); then
    for file in object.o archive.a; do
        lw-dump --xml $file -o file.xml
        xmllint --noout file.xml
        expect_plain file.xml
        lw-dump --from-xml file.xml -o again
        expect_same again $file
    done
fi

# Listings quote their input.
printf '.word 1 ; \e[2J\n' >comment.s
shown 0 lw-as -t dos-yes comment.s -l -
printf ' ACTION MAP \e[2J\n PHASE A,S \e[2J\n' >statements
shown 0 lw-ld --control statements comment.o -o out
run_example cdc6000
sed $'s/^END$/END * \e[2J/' "$examples/cdc6000/springs.lke" >cards
shown 0 lw-ld -t cdc6000 --control cards

# A description's texts, and the names of its files, reach the tools unchanged through C.
folder=$'a */ $(error made) `b`\\'
mkdir -p "$folder"
cat >"$folder/odd.lwd" <<'END'
language 1
import "*$(error made)\"??).lwd"
machine { cell = 8, summary = "*/ \" \\ ??/ %s%n $(error made) \u{1b}\n#error" }
instruction "a*/??/%n\"\\" = cell { value = 1 }
END
cat >"$folder/*\$(error made)\"??).lwd" <<'END'
language 1
file object { read { error "*/ \" \\ ??/ %s%n \n#error {size(input)}" } }
END
build_tool dump "$folder/odd.lwd"
expect_error '*/ " \ ??/ %s%n \x0a#error 3' ./odd-dump -s <(printf abc)
expect_contains stderr '(described at *$(error made)"??).lwd:2)'
shown 0 ./odd-dump --list-targets
expect_contains stdout '*/ " \ ??/ %s%n $(error made)'
lw-gen "$folder/odd.lwd" -o tree
expect_status 0 make -n -C tree
cp "$folder/odd.lwd" "$folder/\$(error made).lwd"
lw-gen "$folder/\$(error made).lwd" -o tree
expect_status 0 make -n -C tree
