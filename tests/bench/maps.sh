# Links with each form of map, beside GNU ld with its own; and the page in Chromium.
# shellcheck disable=SC2154 # measure sets cpu
need_host x86_64
need as ld chromium python3
data=$LW_SOURCE/tests/cases/maps/data

for count in 10000 100000; do
    awk -v count=$count -f "$data/functions.awk" | as -o $count.o
    lw-ld $count.o -e f0 -Map $count.html --map-format=html
done
measure 'GNU ld' ld 100000.o -e f0 -Map map
for form in text json xml html; do
    measure $form lw-ld 100000.o -e f0 -Map map --map-format=$form
    ratio "CPU time, $form / GNU ld" "${cpu[$form]}" "${cpu[GNU ld]}"
done

PYTHONPATH=$data python3 -B - >page.times <<'END'
import time
from browser import Browser

def best(action):
    times = []
    for _ in range(3):
        start = time.monotonic()
        action()
        times.append(time.monotonic() - start)
    return min(times)

with Browser() as browser:
    for count in 10000, 100000:
        opening = best(lambda: (browser.open(f"{count}.html"), browser.boxes("main")))
        print(count, opening, best(lambda: browser.search("#symbols", "f1 text")))
END
awk '{ printf "%-40s %8.3f s to open %8.3f s to search\n", "the page, " $1 " symbols", $2, $3 }' page.times
ratio "opening, for ten times the symbols" "$(awk 'NR == 2 { print $2 }' page.times)" "$(awk 'NR == 1 { print $2 }' page.times)" 15
