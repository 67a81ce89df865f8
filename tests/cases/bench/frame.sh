# The benchmark frame measures, compares, and reports what fails or misses its target.
need /usr/bin/time
bench() {
    LW_SCRATCH=$PWD/scratch RUNS=2 bash "$LW_SOURCE/tests/bench/run" -b "$LW_BUILD" "$@"
}

cat >good.sh <<'END'
measure nap sleep 0.1
measure large dd if=/dev/zero of=/dev/null bs=32M count=1
count() { echo run >>runs; }
measure counted count
expect_equals runs $'run\nrun'
ratio 'nap over 0.1 s' 0.1 "${seconds[nap]}" 1
ratio '32 MiB over the peak' 32768 "${memory[large]}" 1
ratio plain 6 '1 + 3'
END
expect_status 0 bench good.sh
expect_matches stdout '^plain +1.50 times$'
expect_matches stdout '^large .* MiB$'

printf '%s\n' 'ratio slow 5 2 2' 'echo went on' >missed.sh
echo 'measure broken false' >broken.sh
expect_status 1 bench missed.sh broken.sh good.sh
expect_contains stdout '2.50 times   target: at most 2, MISSED' 'went on' 'FAIL missed' \
    'FAIL broken' '== good'
expect_lacks stdout 'FAIL good'
expect_status 2 bench absent
