# tests/run counts each way in which a case can end.
mkdir -p area/data
echo 'expect_absent mine; touch mine' | tee area/passes.sh >'area/passes too.sh'
echo 'false; true' >area/command-fails.sh
echo '(fail inside) || true' >area/subshell-fails.sh
echo 'exit 77' >area/exits.sh
printf '# time limit: 1\nsleep 30\n' >area/hangs.sh
echo 'need no-such-tool; false' >area/lacks-tool.sh
echo 'need_shared no-such-file; false' >area/lacks-shared.sh
echo false | tee area/stray.txt >area/data/helper.sh

export LW_SCRATCH=$PWD/scratch
runner=(bash "$LW_SOURCE/tests/run" -b "$LW_BUILD")

CI=false expect_status 1 "${runner[@]}" area
tail -n 1 stdout >last
expect_equals last '2 passed, 5 failed, 2 skipped'
expect_contains stdout 'the time limit of 1 s has passed' 'command-fails.sh:1: status 1 from: false' \
    'lacks-tool.sh: needs no-such-tool' "no kind of case '.txt'"

CI=true expect_status 1 "${runner[@]}" area/lacks-*
expect_contains stdout '0 passed, 1 failed, 1 skipped' 'add its package to packages.txt'

expect_status 0 "${runner[@]}" area/passes.sh
expect_contains stdout '1 passed, 0 failed, 0 skipped'

printf '%s\n' '# a comment' 'area/passes.sh  and why' >omitted
expect_status 0 "${runner[@]}" -x omitted area/passes*
expect_contains stdout 'passes too.sh' '1 passed, 0 failed, 0 skipped'
echo gone >omitted
expect_status 2 "${runner[@]}" -x omitted area
expect_contains stderr "no test is called 'gone'"

expect_status 2 "${runner[@]}" no-such-area
expect_contains stderr "no test is called 'no-such-area'"
