# The overlay planner on 5,000 and 50,000 sections, beside the plain link of the same objects.
# shellcheck disable=SC2154 # `measure` sets the arrays
need_host x86_64
need as python3

# Links take milliseconds, so each is timed ten times over.
ten() {
    for _ in {1..10}; do lw-ld "$@" || return; done
}

for count in 5000 50000; do
    mkdir "$count"
    (cd "$count" && python3 "$LW_DATA/call_graph.py" "$count" && for part in part*.s; do as "$part" -o "${part%s}o"; done)
    expect_error 'the smallest that can is' lw-ld "$count"/*.o --overlay-budget=1
    least=$(sed -n 's/.*the smallest that can is \([0-9]*\).*/\1/p' stderr)
    measure "$count plain" ten "$count"/*.o -o flat
    measure "$count, the smallest budget" ten "$count"/*.o -o tight --overlay-budget="$least"
    measure "$count, a quarter of the code" ten "$count"/*.o -o roomy --overlay-budget=$((count * 60))
    ./tight
    ./roomy
done

for budget in 'the smallest budget' 'a quarter of the code'; do
    echo "$budget"
    ratio "50,000 planned / plain" "${seconds[50000, $budget]}" "${seconds[50000 plain]}" 3
    ratio "50,000 / 5,000 planned" "${seconds[50000, $budget]}" "${seconds[5000, $budget]}" 15
done
