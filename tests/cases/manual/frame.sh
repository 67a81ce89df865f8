# The follower itself fails on each kind of page that is wrong.
# time limit: 300
# shellcheck disable=SC2016 # the back quotes are Markdown's
follow_page() {
    printf '%b\n' "$1" >page.md
    LW_RESULT=$PWD/result bash -c 'source "$LW_SOURCE/tests/lib.sh"
        source "$LW_DATA/follow.sh"; eval "$0"; follow "$PWD/page.md"' "${2:-}"
}

expect_status 0 follow_page 'Save this as `a`:\n\n```\none\n```\nAdd this to `a`:\n```\ntwo\n```\n```\n$ cat \\\n a\none\n…\n```'
expect_equals a $'one\n\ntwo'
expect_error 'does not show what was printed' follow_page '```\n$ echo one\ntwo\n```'
expect_error 'does not show what was printed' follow_page '```\n$ seq 2\n1\n```'
expect_error 'page.md:3: status 1 from: lw-ld absent.o' follow_page 'Text.\n```\nlw-ld absent.o\n```'
expect_error 'status 0 from' follow_page '```\n$ echo "error: none"\nerror: none\n```'
expect_error 'this description is refused' follow_page '```\nlanguage 1\nmachine { cell = 99 }\n```'
expect_error 'page.md:1: put this between' follow_page '    lw-ld absent.o'
expect_error 'a test cannot run this' follow_page '```sh\necho sudo make\n```'
expect_status 0 follow_page '```sh\nfalse\n```' 'not_run false "it fails"'
expect_error 'no longer shows' follow_page 'Nothing.' 'not_run false "it fails"'
expect_status 0 follow_page '```sh\ntest -s b\n```\n```\nfirst\n```' 'save_block first b'
