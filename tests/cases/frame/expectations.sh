# Every expectation of lib.sh holds when it should, and fails when it should not.
holds() {
    (LW_RESULT=result "$@") || fail "should hold: $*"
}
fails() {
    rm -f result
    ! (LW_RESULT=result "$@") 2>complaint || fail "should fail: $*"
    [[ $(<result) == '0 1 0' ]] || fail "does not count as a failure: $*"
    grep -q '^expectations.sh:[0-9]*: ' complaint || fail "does not name its line: $*"
}

printf 'one *\ntwo\n' >text
holds expect_status 3 sh -c 'exit 3'
fails expect_status 0 false
holds expect_output 'a b' echo a b
holds expect_output '' true
fails expect_output 'a' echo a b
fails expect_output 'a' sh -c 'echo a; exit 1'
holds expect_error 'bad' sh -c 'echo too bad >&2; exit 1'
fails expect_error 'bad' sh -c 'echo too bad; exit 1'
fails expect_error 'bad' sh -c 'echo too bad >&2; exit 2'
holds expect_equals text $'one *\ntwo'
holds expect_equals text <<<$'one *\ntwo'
fails expect_equals text <<<'one *'
fails expect_equals absent ''
holds expect_contains text 'e *' $'*\ntw'
fails expect_contains text one 'o*o'
holds expect_lacks text three
fails expect_lacks text three two
fails expect_lacks absent three
holds expect_matches text '^t.o$'
fails expect_matches text '^ne'
holds expect_same text ./text
fails expect_same text stderr
holds expect_absent absent
fails expect_absent text

write_bytes bytes <<'END'
00 0A   # a comment
5cff
END
printf '\0\n\\\377' >wanted
expect_same bytes wanted
holds expect_bytes bytes 000a 5C FF
fails expect_bytes bytes 000a5c
fails write_bytes bytes 123

reports() {
    printf '%s\n' "$@" >&2
    return 1
}
printf '%s\n' 'fine' 'x # error: unknown name # error: too wide' 'y ; error: odd' >input
errors=('input:2:1: error: an unknown name here' 'input:2:9: error: too wide')
holds expect_marked_errors input reports "${errors[@]}" 'input:3:1: error: odd'
fails expect_marked_errors input reports "${errors[@]}"
fails expect_marked_errors input reports "${errors[@]}" 'input:31:1: error: odd'
fails expect_marked_errors input reports "${errors[@]}" 'input:3:1: error: other' '  y ; error: odd'
fails expect_marked_errors input reports "${errors[@]}" 'input:3:1: error: odd' 'tool: error: more'
