# Command lines and images that lw-run refuses.
lw-as -t dos-yes "$LW_DATA/copy.s" -o copy.obj
lw-ld copy.obj -o copy
echo card >cards
ln -s cards link

expect_usage() {
    expect_status 2 lw-run "${@:2}"
    expect_contains stderr "$1"
}
expect_usage 'no image to run'
expect_usage "'cards' is a second" copy cards
expect_usage "did you mean '--trace'" copy --trase
expect_usage "'many' is not a number" copy --max-steps many
expect_usage "unknown target 'dos'" -t dos copy
expect_usage 'there is no emulator for elf-x86-64' -t elf-x86-64 copy
expect_usage '--reader 9=cards: dos-yes has no such unit; it has --reader' copy --reader 9=cards
expect_usage 'no such unit' copy --paper-reader cards
expect_usage "the file's name is missing" copy --reader SYS004=
expect_usage 'already has a file' copy --reader SYS004=cards --reader sys004=cards
expect_usage 'another use' copy --reader cards --punch link
expect_usage 'another use' copy --punch out --printer out
expect_usage 'another use' copy --punch out --printer ./out
expect_usage 'another use' copy --core ./copy
expect_equals cards card

: >empty
expect_error 'absent' lw-run absent
expect_error 'no emulator runs this file: it is an empty file' lw-run empty
expect_error 'no emulator runs this file: it is an object for dos-yes' lw-run copy.obj
expect_error 'this is an object for dos-yes, not a program' lw-run -t dos-yes copy.obj

expect_status 0 lw-run --help
expect_contains stdout '--max-steps N' 'For dos-yes:' '--partition'
