# Each limit is refused with a message, before it costs much time or memory.
build_tool as "$LW_DATA/octet.lwd"
[[ ${LW_CFLAGS[*]} == *-fsanitize* ]] || ulimit -v 1000000 -t 20

refuses() {
    cat >case.s
    expect_error "$1" ./octet-as case.s
}

refuses 'nested more than 100 deep' <<<'.include "case.s"'
refuses 'nested more than 100 deep' <<<$'.macro m\nm\n.endm\nm'
refuses 'more than 2000000 lines' <<<$'.rept 0x7fffffffffffffff\nnop\n.endr'
refuses 'more than 2000000 lines' <<<$'.rept 2000\n.rept 2000\n\n.endr\n.endr'
refuses 'more than 32 MiB' <<<$'.macro m a\nm \\a\\a\n.endm\nm x'
refuses 'more than 100000 sections' <<<$'.macro m\n.section s\\@\n.endm\n.rept 100001\nm\n.endr'
refuses 'more than 16777216 cells' <<<'.fill 0x7fffffffffffffff, 1'
refuses 'passes the end of memory' <<<'.space 0x7fffffffffffffff'
refuses 'nested more than 100 deep' <<<".byte $(printf -- '-%.0s' {1..200})1"
refuses "no file '/dev/zero'" <<<'.include "/dev/zero"'

# One fault is reported once, however often its line is repeated.
refuses "'absent' is not defined" <<<$'.rept 10000\n.byte absent\n.endr'
[[ $(grep -c error: stderr) == 1 ]] || fail "the error is repeated"

# Just inside the limits.
printf '.byte %s1%s\n' "$(printf '(%.0s' {1..100})" "$(printf ')%.0s' {1..100})" >deep.s
printf '.macro m n\n.if \\n\nm \\n-1\n.endif\n.endm\nm 99\n' >>deep.s
expect_status 0 ./octet-as deep.s
