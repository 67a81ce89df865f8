"""change.py IN OUT section|symbol|file NAME FIELD VALUE: copies a 64-bit object with one field changed."""
import struct
import sys

FIELDS = {
    "file": {"version": (6, "B"), "os_abi": (7, "B")},
    "section": {"type": (4, "I"), "flags": (8, "Q"), "link": (40, "I"), "info": (44, "I"), "entsize": (56, "Q")},
    "symbol": {"info": (4, "B"), "shndx": (6, "H")},
}

source, result, kind, name, field, value = sys.argv[1:]
data = bytearray(open(source, "rb").read())


def number(code, offset):
    return struct.unpack_from("<" + code, data, offset)[0]


def find(items, strings):
    start = number("Q", strings + 24)
    return next(at for at in items if data.startswith(name.encode() + b"\0", start + number("I", at)))


headers = [number("Q", 40) + 64 * i for i in range(number("H", 60))]
place = 0
if kind == "section":
    place = find(headers, headers[number("H", 62)])
elif kind == "symbol":
    table = next(at for at in headers if number("I", at + 4) == 2)
    first = number("Q", table + 24)
    place = find(range(first, first + number("Q", table + 32), 24), headers[number("I", table + 40)])
offset, code = FIELDS[kind][field]
struct.pack_into("<" + code, data, place + offset, int(value, 0))
open(result, "wb").write(data)
