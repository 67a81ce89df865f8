# A plan can be read, edited and given back; one that is unsafe or malformed is refused.
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
need_x86_64
make_start
gcc -O1 -ffunction-sections -c "$LW_DATA/small.c"
link=(lw-ld start.o small.o)
"${link[@]}" -o flat
./flat >flat.out

# A budget that cannot be met names the smallest that can, and the chain that sets it.
echo old | tee program >plan
least=$(smallest_budget "${link[@]}" --overlay-budget=2000 --save-overlay-plan=plan -o program)
sed -n '/heaviest chain/,/goes to/s/^    .*  //p' stderr >chain
expect_equals chain <<<$'main\nprint\nsay'
expect_equals program old
expect_equals plan old

# With room for everything, the file is that of a plain link.
"${link[@]}" --overlay-budget=100000 --save-overlay-plan=plan -o program
expect_same program flat
expect_resident plan solve 'free to move, but there is room for it'

# follow LOADS: the plan on standard input gives a program that loads so often.
follow() {
    cat >plan
    "${link[@]}" --overlay-plan=plan -o program
    expect_status "$1" ./program
    expect_same stdout flat.out
}
follow 3 <<'END'
# What is left out stays resident.
overlay input
    read
OVERLAY "the work"        # any symbol or section will do
    .text.solve
    small.o:.text.step
overlay output
    print
END
readelf -SW program >sections
expect_contains sections '.overlay.the work' .overlay.input
"${link[@]}" --overlay-plan=plan --save-overlay-plan=saved -o first
"${link[@]}" --overlay-plan=saved -o second
expect_same first second
printf '%s\r\n' 'overlay a' solve 'overlay b after a' step 'overlay c at 0x480' check | iconv -t utf-16 | follow 101

refuse() {
    cat >plan
    expect_marked_errors plan "${link[@]}" --overlay-plan=plan "$@"
}
refuse <<'END'
overlay 1
    solve       # error: the call of check loads overlay 3 over solve, in overlay 1, which is active
overlay 2 after 1
    step
overlay 3 at 0x3c0
    check
END
expect_contains stderr '  solve calls check'

# The chain may pass through resident code.
printf '%s\n' 'overlay 1' outer 'overlay 2' inner >plan
echo 'int inner(void) { return 1; } int middle(void) { return inner() + 1; }
      int outer(void) { return middle() + 1; } int main(void) { return outer(); }' |
    gcc -ffunction-sections -c -x c - -o chain.o
expect_error 'the call of inner loads overlay 2 over outer' lw-ld start.o chain.o --overlay-plan=plan
expect_contains stderr '  outer calls middle' '  middle calls inner'

refuse --overlay-pin=solve <<'END'
overlay 1
    main        # error: main must be resident: it holds the main function
    _start      # error: _start must be resident: start-up code
    check       # error: check must be resident: called by solve (it is pinned)
END
refuse <<'END'
overlay 1
    solv        # error: no function or section of code is called 'solv'; did you mean 'solve'?
    read
resident
    .text.read  # error: line 3 puts this section elsewhere
END
refuse <<'END'
read                    # error: a name must stand under 'resident' or 'overlay'
overlay                 # error: write this as: overlay NAME
overlay 1 after 2       # error: no overlay called '2' stands before this one
overlay 1               # error: there is already an overlay called '1'
overlay 3 at -1         # error: an offset must be a number from 0 to
overlay 4 near 3        # error: expected 'at' or 'after'
    read print          # error: a line is one name
    "re\ad"             # error: a backslash must start
    a b c d e           # error: this line has too many words
    "read               # error: this quotation mark has no partner
END
: >plan
expect_error "this plan has no 'resident' and no 'overlay'" "${link[@]}" --overlay-plan=plan
printf '%s\n' 'overlay 1' read >plan
expect_error "but the budget is $least" "${link[@]}" --overlay-plan=plan --overlay-budget="$least"
expect_error 'absent' "${link[@]}" --overlay-plan=absent
