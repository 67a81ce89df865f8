# The files of the devices: what is read, what is written, and what is never lost.
lw-as -t dos-yes "$LW_DATA/copy.s" -o copy.obj
lw-ld copy.obj -o copy

printf '\xef\xbb\xbfone  \r\n\r\nTWO\t2' >'a=b é.txt'
cards=$'one\n\nTWO     2'
expect_output "$cards" lw-run copy --reader './a=b é.txt' --punch punched
expect_equals punched "$cards"
expect_output '' lw-run -t dos-yes copy --reader punched --punch /dev/null --printer printed
expect_equals printed "$cards"

printf 'first\nsecond ☃\n' >bad
expect_error "bad:2:8: error: the character set ebcdic has no '☃'" \
    lw-run copy --reader bad --punch punched --printer new
expect_equals punched "$cards"
expect_equals new first

expect_output '' lw-run copy --load-only --reader bad --punch punched --printer unmade
expect_equals punched "$cards"
expect_absent unmade

expect_error 'absent' lw-run copy --reader absent --punch unmade
expect_error 'absent/out' lw-run copy --reader bad --punch absent/out --printer unmade
expect_error 'cannot write to standard output' \
    sh -c 'lw-run copy --reader printed --punch /dev/null >/dev/full'

# When the printer's output is lost, the run has failed, and replaces nothing.
echo other >other
expect_status 1 sh -c 'lw-run copy --reader other --punch punched >/dev/full'
expect_equals punched "$cards"

find . -name '.*' -type f >temporaries
expect_equals temporaries ''
expect_absent unmade
