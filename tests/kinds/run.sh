# examples/NAME/run: prints what is in `expected`, or exits with 77 on a host that cannot run it.
status=0
"$LW_CASE" >stdout || status=$?
((status != 77)) || skip "cannot run on this host"
((status == 0)) || fail "status $status"
expect_equals stdout <"${LW_CASE%/*}/expected"
