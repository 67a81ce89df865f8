# NAME.cob: COBOL that gives just the errors marked in it, or else prints its "*= " lines, or what
# GnuCOBOL's build of it prints. "*< " lines are its input; "*: " ones give options to lw-cobol,
# and "*! " ones to lw-run.
marked() {
    sed -n "s/^      \*$1 \{0,1\}//p" "$LW_CASE"
}

read -ra compile_options < <(marked : && echo)
read -ra run_options < <(marked ! && echo)
marked '<' >input
marked '=' >expected

# They are among the comments at the top, which the copy lacks, since --std=61 would refuse them.
sed '0,/^       /s/^      \*.*//' "$LW_CASE" >program.cob
compile=(lw-cobol "${compile_options[@]}" -I "$LW_DATA" program.cob -o program.cards)
if has_marked_errors program.cob; then
    expect_marked_errors program.cob "${compile[@]}"
    expect_absent program.cards
    exit
fi

if [[ ! -s expected ]]; then
    need cobc
    expect_status 0 cobc -x -O0 -I "$LW_DATA" program.cob -o peer
    ./peer <input | sed 's/ *$//' >expected
    [[ -s expected ]] || fail "the program prints nothing to compare"
fi
expect_status 0 "${compile[@]}"
expect_status 0 lw-run program.cards --console input --max-steps 100000000 "${run_options[@]}"
expect_equals stdout <expected
