# The command line: outputs, definitions, include folders, and what is refused.
build_tool as "$LW_DATA/octet.lwd"
mkdir -p 'sub folder' library
cat >'sub folder/main.s' <<'END'
        .include "beside.s"
        .include "shared.s"
        .byte FLAG, SIZE, BESIDE, SHARED
END
echo 'BESIDE = 3' >'sub folder/beside.s'
echo 'BESIDE = 9' >library/beside.s
echo 'SHARED = 4' >library/shared.s

expect_status 0 ./octet-as -D FLAG -DSIZE=1+1 -I library 'sub folder/main.s'
expect_contains main.o 'module main' 'run 0: 01 02 03 04'

echo old >kept
expect_error "main.s:2:18: error: there is no file 'shared.s'" \
    ./octet-as 'sub folder/main.s' -o kept
expect_equals kept old

echo 'SHARED = 1 +' >library/shared.s
expect_error 'library/shared.s:1:13: error: expected an expression' \
    ./octet-as -D FLAG -D SIZE -I library 'sub folder/main.s'

echo '.byte 7' | ./octet-as - -o piped
expect_contains piped 'run 0: 07'

: >empty.s
expect_status 0 ./octet-as empty.s
expect_equals empty.o 'module empty'

printf '.warning "careful"\n.drop 1\n' >warns.s
expect_status 0 ./octet-as warns.s
expect_contains stderr 'warns.s:1:1: warning: careful' 'not in use as a base'
expect_error careful ./octet-as --fatal-warnings warns.s -o strict
expect_absent strict

printf '.extern *\nlda there\n' >open.s
expect_status 0 ./octet-as open.s
expect_contains open.o 'fixup 1 ADD there 0' 'global there undefined'

expect_error 'absent.s' ./octet-as absent.s
expect_error 'not a text file' ./octet-as octet-as

expect_status 2 ./octet-as
expect_status 2 ./octet-as empty.s warns.s
expect_status 2 ./octet-as -D 1x empty.s
expect_status 2 ./octet-as -t other empty.s
expect_status 2 ./octet-as warns.s -o ./warns.s
expect_status 2 ./octet-as warns.s -l warns.s
expect_status 2 ./octet-as warns.s -l same -o same
expect_contains warns.s careful
expect_status 0 ./octet-as --help
expect_contains stdout '--listing' Examples
