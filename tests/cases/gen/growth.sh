# Short descriptions that multiply out to a great deal end in good time.
describe() {
    printf 'language 1\nmachine { cell = 8 }\n'
    cat
}
echo "function f(x: text) = x$(printf '[1..]%.0s' {1..40})" | describe >slices.lwd
expect_error 'more than 4 MiB of C' lw-gen --check slices.lwd

# 16,384 forms of one instruction, all with the same bits.
{
    for i in {1..14}; do echo "mode m$i { \"a{m$((i + 1))}\" \"b{m$((i + 1))}\" }"; done
    echo 'mode m15 { "" }  instruction "{m1} {value}" = cell { when value > 1 }'
} | describe >modes.lwd
expect_status 0 lw-gen --check modes.lwd
