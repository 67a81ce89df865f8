# The tutorial, from an empty folder. examples/tutorial has just the files that its reader ends with.
# time limit: 600
# shellcheck source=tests/cases/manual/data/follow.sh
source "$LW_DATA/follow.sh"
need make iverilog vvp

follow docs/tutorial.md
for file in finch.lwd main.s print.s finch.ld finch.v; do
    expect_same "$file" "$LW_SOURCE/examples/tutorial/$file"
done

lines=$(wc -l <finch.lwd)
((lines <= 120)) || fail "the description has $lines lines"
expect_contains "$LW_SOURCE/docs/tutorial.md" "the description has $lines lines"

# What the page says in passing.
lw-gen finch.lwd -o tools
make -n -C tools | grep -c -e ' -c ' >compiled
(($(cat compiled) <= 3)) || fail "a change of the description compiles $(cat compiled) files again"
ar rcs libprint.a print.o
finch-ld -T finch.ld main.o -L. -lprint --oformat=memh -o again.memh
expect_same program.memh again.memh
