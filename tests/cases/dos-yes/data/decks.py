"""Punches object decks and reads core image libraries, sharing no code with the product."""

SD, LD, ER, PC, CM, WX = 0, 1, 2, 4, 5, 10


def ebcdic(text, width):
    return text.ljust(width).encode("cp037")


def number(value, size):
    return (value % 256**size).to_bytes(size, "big")


def card(kind, address=None, esd_id=None, data=b"", counted=True):
    return (b"\x02" + ebcdic(kind, 4) + (ebcdic("", 3) if address is None else number(address, 3))
            + ebcdic("", 2) + (number(len(data), 2) if counted else ebcdic("", 2)) + ebcdic("", 2)
            + (ebcdic("", 2) if esd_id is None else number(esd_id, 2)) + data).ljust(80, b"\x40")


class Section:
    def __init__(self, name, origin, text, labels=None):
        self.name = name
        self.origin = origin
        self.text = text
        self.labels = labels or {}  # name: offset
        self.constants = []  # (offset, length, subtracts, name)


def deck(sections, externals=(), weak=(), commons=None, entry=None):
    """`entry` is (section name, offset). The text already holds each constant's assembled value."""
    ids = {}
    cards = []

    def item(name, kind, address, last):
        if kind != LD:
            ids[name] = len(ids) + 1
        cards.append(card("ESD", None, None if kind == LD else ids[name],
                          ebcdic(name, 8) + bytes([kind]) + number(address, 3) + b"\x40"
                          + number(last, 3)))

    for section in sections:
        item(section.name, SD if section.name else PC, section.origin, len(section.text))
        for label, offset in section.labels.items():
            item(label, LD, section.origin + offset, ids[section.name])
    for name in externals:
        item(name, ER, 0, 0x404040)
    for name in weak:
        item(name, WX, 0, 0x404040)
    for name, size in (commons or {}).items():
        item(name, CM, 0, size)
    for section in sections:
        for at in range(0, len(section.text), 56):
            cards.append(card("TXT", section.origin + at, ids[section.name], section.text[at:at + 56]))
    for section in sections:
        for offset, length, subtracts, name in section.constants:
            cards.append(card("RLD", data=number(ids[name], 2) + number(ids[section.name], 2)
                              + bytes([(length - 1) << 2 | subtracts << 1])
                              + number(section.origin + offset, 3)))
    if entry:
        origin = next(section.origin for section in sections if section.name == entry[0])
        return b"".join(cards) + card("END", origin + entry[1], ids[entry[0]], counted=False)
    return b"".join(cards) + card("END", counted=False)


def read_library(path):
    """Gives {name: (load address, entry field, stored bytes)}."""
    with open(path, "rb") as file:
        data = file.read()
    phases = {}
    for at in range(20, len(data), 20):
        entry = data[at:at + 20]
        name = entry[:8].decode("cp037").rstrip()
        if name.startswith("*"):
            return phases
        start = ((entry[15] * 20 + entry[16]) * 4 + entry[17] - 1) * 1728
        length = (entry[11] - 1) * 1728 + int.from_bytes(entry[18:20], "big")
        phases[name] = (int.from_bytes(entry[8:11], "big"), int.from_bytes(entry[12:15], "big"),
                        data[start:start + length])
    raise ValueError("the directory has no end")


def read_core(path, address, size):
    """Those bytes of a memh file."""
    memory = bytearray(size)
    with open(path, encoding="ascii") as file:
        for run in file.read().split("@")[1:]:
            start, _, cells = run.partition("\n")
            cells = bytes.fromhex(cells)
            shift = int(start, 16) - address
            part = cells[max(0, -shift):max(0, size - shift)]
            memory[max(0, shift):max(0, shift) + len(part)] = part
    return bytes(memory)
