# Planned overlays are in the map with their tree, and with the addresses at which they are stored.
# shellcheck source=tests/cases/maps/data/common.sh
source "$LW_DATA/common.sh"
need_host x86_64
need as nm objdump

# routine NAME FILLER CALLEE...: its code ends in 4096 bytes of the filler.
routine() {
    printf '.section .text.%s, "ax"\n.globl %s\n.type %s, @function\n%s:\n' "$1" "$1" "$1" "$1"
    (($# == 2)) || printf 'call %s\n' "${@:3}"
    printf 'ret\n.fill 4096, 1, %s\n.size %s, . - %s\n' "$2" "$1" "$1"
}
{
    printf '.globl _start\n_start: call left\ncall right\n'
    routine left 1 left_a left_b
    routine right 2 right_a
    routine left_a 3
    routine left_b 4
    routine right_a 5
} | as -o main.o
all_maps planned lw-ld main.o -o program --overlay-budget=10000
nm program >defined
objdump -h program >sections

python3 - <<'END'
import re
from maps import *
map_ = load("planned")
homes = {symbol["name"]: (section, symbol) for section in map_["sections"] if section["overlay"]
         for part in section["parts"] for symbol in part["symbols"]}
parents = {name: tree(map_)[homes[name][0]["name"]] for name in ("left", "left_a", "left_b")}
expect(parents, {"left": None, "left_a": homes["left"][0]["name"], "left_b": homes["left"][0]["name"]})

addresses = {name: int(address, 16) for address, name in re.findall(r"(\w{16}) \w (\S+)", open("defined").read())}
headers = [[int(number, 16) for number in row] for row in re.findall(r" (\w{8})  \w{16}  (\w{16})  (\w{8})", open("sections").read())]
for filler, name in enumerate(["left", "right", "left_a", "left_b", "right_a"], 1):
    section, symbol = homes[name]
    expect(symbol["address"], addresses[name])
    last = section["load_address"] + symbol["address"] - section["address"] + symbol["size"] - 1
    (offset,) = [start + last - address for size, address, start in headers if 0 <= last - address < size]
    expect(open("program", "rb").read()[offset - 4095:offset + 1], bytes([filler]) * 4096)
END
expect_matches planned.text '^ *[0-9a-f]+ +[0-9a-f]+   \.overlay\.[0-9]+ \(stored at [0-9a-f]+\)$'
