"""Reads and writes the MOBIDIC's host files from the manual alone, as a check on the description.

files.py caps|cards|tape FILE shows a file in octal; files.py punch|record FILE makes a deck or a
tape from lines of octal words, where an empty line is a tape mark, and SUM a card's hashsum.
"""
import struct
import sys

ALL = (1 << 37) - 1


def show(words):
    print(" ".join(("-" if w >> 36 else "") + f"{w & ALL >> 1:012o}" for w in words) or "mark")


def caps(data):
    """The CAPS of a module's only part, which end the file."""
    words = [int.from_bytes(data[i:i + 5], "big") for i in range(0, len(data), 5)]
    for i in range(words.index(0o753112353105) + 1, len(words), 2):  # after ".TEXT"
        show(words[i:i + 2])


def cards(data):
    for at in range(0, len(data), 160):
        columns = struct.unpack_from("<80H", data, at)
        words = [int("".join(str(c >> 11 - row & 1) for c in columns[half:half + 37]), 2)
                 for row in range(12) for half in (0, 37)]
        show(words[:2 + (words[0] >> 15 & 0o7777)])


def tape(data):
    while data:
        size = int.from_bytes(data[:4], "little")
        show([int("".join(f"{f:02o}" for f in data[4 + i:11 + i]), 8) for i in range(0, size, 7)])
        data = data[8 + size + size % 2:] if size else data[4:]


def parse(line):
    fields = line.split()
    words = [0 if f == "SUM" else int(f.lstrip("-"), 8) | f.startswith("-") << 36 for f in fields]
    if "SUM" in fields:
        total = sum(words)
        while total > ALL:
            total = (total & ALL) + (total >> 37)
        words[1] = total
    return words


def punch(words):
    words = words + [0] * (24 - len(words))
    columns = [sum((words[2 * row + c // 37] >> 36 - c % 37 & 1) << 11 - row for row in range(12))
               for c in range(74)]
    return struct.pack("<80H", *columns, *[0] * 6)


def record(words):
    frames = bytes(w >> 6 * n & 63 for w in words for n in range(6, -1, -1))
    size = len(frames).to_bytes(4, "little")
    return size + frames + bytes(len(frames) % 2) + size if words else size


action, path = sys.argv[1:]
if action in ("punch", "record"):
    with open(path, "wb") as file:
        file.write(b"".join(globals()[action](parse(line)) for line in sys.stdin))
else:
    with open(path, "rb") as file:
        globals()[action](file.read())
