# The trace, the step limit, the count of instructions and the core file.
cat >count.s <<'END'
start:  LA      3,2
        .using  start,15
loop:   BCT     3,loop
        MVC     flag(1),start
        SVC     14
flag:   .byte   0xee
        .end    start
END
lw-as -t dos-yes count.s -o count.obj
lw-ld count.obj -o count

expect_status 0 lw-run count --trace --stats
expect_equals stdout ''
grep -v -e '^--' -e ' instructions in ' stderr | tr -s ' ' >trace
expect_equals trace <<'END'
006000 LA 3,2 cc=0 r15=6000
006004 BCT 3,4(,15) cc=0 r3=2 r15=6000
006004 BCT 3,4(,15) cc=0 r3=1 r15=6000
006008 MVC 0x10(1,15),0(15) cc=0 r15=6000
00600e SVC 0xe cc=0 r15=6000
END
expect_matches stderr '^5 instructions in [0-9.]+ s: [0-9.]+ million a second$'

# The first line of a core file is "@0", and then each has a cell.
expect_flag() {
    sed -n "$((0x6010 + 2))p" core >flag
    expect_equals flag "$1"
}
expect_output '' lw-run count --max-steps 5 --core core
expect_flag 41
expect_output '' lw-run count --load-only --core core
expect_flag ee
expect_error 'count: error: at 0x600e: the program has not ended after 4 instructions' \
    lw-run count --max-steps 4 --core core
expect_flag 41
expect_error 'at 0x6000' lw-run count --max-steps 0
expect_error 'absent/core' lw-run count --core absent/core

# A limit past the frame's own batches is exact too.
printf 'start: BR 15\n.end start\n' >endless.s
lw-as -t dos-yes endless.s -o endless.obj
lw-ld endless.obj -o endless
expect_status 1 lw-run endless --max-steps 5000001 --stats
expect_matches stderr '^5000001 instructions in '

# A trace that cannot be written ends the run.
expect_status 1 sh -c 'lw-run endless --trace 2>/dev/full'
