# A program may keep imports for its loader, and may do without its exports.
need xa ldo65 file65
printf '%s\n' 'main jsr late' ' lda #<late+3' ' jmp helper' >main.a65
printf '%s\n' 'helper jmp late' ' jsr later' >helper.a65
printf '%s\n' 'late rts' 'later rts' >late.a65
for name in main helper late; do
    xa -R -c $name.a65 -o $name.o65
done

expect_error "undefined symbol 'late'" lw-ld main.o65 helper.o65
lw-ld --unresolved-symbols=ignore-all main.o65 helper.o65 -o open.o65
expect_status 0 file65 -V open.o65
expect_contains stdout 'executable file' 'Undefined Labels: 2' $'late\tlater'
lw-ld -r main.o65 helper.o65 -o partial.o65
expect_status 0 file65 partial.o65
expect_contains stdout 'object file'

ldo65 -o peer.o65 main.o65 helper.o65 late.o65
ldo65 -o in-two-steps.o65 partial.o65 late.o65
expect_same peer.o65 in-two-steps.o65

lw-ld -s main.o65 helper.o65 late.o65 -o stripped.o65
ldo65 -o peer.o65 -G main.o65 helper.o65 late.o65
expect_same peer.o65 stripped.o65

# An import that --wrap renames keeps its new name, with or without the list of exports.
for option in -X -s; do
    lw-ld -r $option --wrap=later main.o65 helper.o65 -o wrapped.o65
    expect_status 0 file65 -V wrapped.o65
    expect_contains stdout $'late\t__wrap_later'
done
