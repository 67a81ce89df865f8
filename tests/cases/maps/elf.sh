# The map of a program with the C library agrees with binutils.
# shellcheck source=tests/cases/maps/data/common.sh
source "$LW_DATA/common.sh"
need_host x86_64
need gcc nm readelf
need_file libc.a

through_gcc() {
    gcc -static -B "$LW_BUILD/libexec/linkwright" main.o -o program "-Wl,--gc-sections,$1,$2,$3"
}

echo 'int printf(const char *, ...); int main(int count) { printf("%d", count); }' | gcc -c -x c - -o main.o
all_maps program through_gcc
nm -S program >defined
readelf -SW program >sections
readelf -lW program >segments
nm -A "$(gcc -print-file-name=libc.a)" >libc 2>/dev/null
python3 - <<'END'
import os, re
from maps import *
map_ = load("program")
found = {(symbol["name"], symbol["address"], symbol["size"]) for symbol in symbols(map_)}
functions = {(name, int(address, 16), int(size, 16))
             for address, size, name in re.findall(r"(\w{16}) (\w{16}) [Tt] (\S+)", open("defined").read())}
assert len(functions) > 500
expect(functions - found, set())

headers = re.findall(r"\] (\S+) +\w+ +(\w{16}) \w+ (\w+) \w+ +([A-Z]*A[A-Z]*) ", open("sections").read())
expect([(each["name"], each["address"], each["size"], each["executable"], each["writable"])
        for each in map_["sections"] if each["loaded"]],
       [(name, int(address, 16), int(size, 16), "X" in flags, "W" in flags) for name, address, size, flags in headers])
loads = re.findall(r"LOAD +\w+ (\w+) \w+ \w+ (\w+)", open("segments").read())
expect([(region["origin"], region["length"]) for region in map_["regions"]],
       [(int(address, 16), int(size, 16)) for address, size in loads])

# Each step of each chain is a name that one file lacks and the next defines.
libc = {(f"libc.a({member})", name): kind
        for member, kind, name in re.findall(r"libc\.a:(\S+?):[0-9a-f ]{16} (\w) (\S+)", open("libc").read())}
members = [member for member in map_["members"] if "libc.a(" in member["file"]]
for member in members:
    assert libc[os.path.basename(member["file"]), member["symbol"]] != "U"
    if "libc.a(" in member["wanted_by"]:
        expect(libc[os.path.basename(member["wanted_by"]), member["symbol"]], "U")
        expect(map_["members"][member["wanted_by_member"]]["file"], member["wanted_by"])
    assert "(" not in chain(map_, member)[0][0]
assert max(len(chain(map_, member)) for member in members) > 4
END
