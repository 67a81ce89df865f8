# An invented 18-bit format links from its description alone, and follows a change in its rules.
toy=$LW_SOURCE/examples/toy18
words() {
    tail -n +2 "$1" | while read -r word; do printf '%06o ' "0x$word"; done
    echo
}

build_linker "$toy/toy18.lwd"
expect_status 0 ./toy18-ld "$toy/main.obj" "$toy/twice.obj" --image-base=0o100 --oformat=memh -o out
# TWICE is at 104 and TABLE at 105. The branch at 101 skips two words.
expect_output '100106 600002 200103 000000 340000 000103 000025 ' words out

# The same objects, for a machine that counts a branch from the branch itself.
sed 's/S + A - (P + 1)/S + A - P/' "$toy/toy18.lwd" >changed.lwd
build_linker changed.lwd
expect_status 0 ./changed-ld "$toy/main.obj" "$toy/twice.obj" --image-base=0o100 --oformat=memh -o out
expect_output '100106 600003 200103 000000 340000 000103 000025 ' words out

# A value that does not fit gives itself, the range and the rule's line, and the old output stays.
{ echo 010400 && printf '0\n%.0s' {1..256}; } >gap.obj
cp out old
expect_status 1 ./toy18-ld "$toy/main.obj" gap.obj "$toy/twice.obj" -o out
expect_contains stderr "code+1: error: BRANCH of 'TWICE' does not fit branch.distance" \
    'value 0o402, allowed -0o400..0o377' "toy18.lwd:$(grep -n 'relocation BRANCH' "$toy/toy18.lwd" | cut -d: -f1)"
expect_same out old

expect_error 'goes 3 cells beyond the last address, 0o7777' \
    ./toy18-ld "$toy/main.obj" "$toy/twice.obj" --image-base=0o7774 -o out

head -n 3 "$toy/main.obj" >cut.obj
expect_error 'cut.obj: Item 1, offset 0: error: Item.words is cut short: it needs 4 cells, and has 2 cells' \
    ./toy18-ld cut.obj -o out
{ cat "$toy/twice.obj" && echo 770000; } >strange.obj
expect_error 'strange.obj: Item 5, offset 0o15: error: there is no record of kind 0o77' ./toy18-ld strange.obj -o out
