"""Writes decks and tapes, and reads the editor's output, without any of Linkwright's code."""
import struct

DISPLAY = ":ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.#"
PIDL, ENTR, TEXT, FILL, REPL, LINK, XFER = 0o3400, 0o3600, 0o4000, 0o4200, 0o4300, 0o4400, 0o4600
LOWER, MIDDLE, UPPER = 0, 1, 2
PROGRAM, MINUS_PROGRAM, COMMON = 1, 2, 3


def name(text, length=7):
    value = 0
    for letter in text.ljust(length, ":"):
        value = value << 6 | DISPLAY.index(letter)
    return value << 60 - 6 * length


def table(code, body, low=0):
    return [code << 48 | len(body) << 36 | low, *body]


def halves(items):
    items = items + [0] * (len(items) % 2)
    return [a << 30 | b for a, b in zip(items[::2], items[1::2])]


def address(position, offset, base=PROGRAM):
    return 1 << 29 | position << 27 | base << 18 | offset


def text(offset, words, nibbles=(), base=PROGRAM):
    flags = sum(nibble << 56 - 4 * i for i, nibble in enumerate(nibbles))
    return table(TEXT, [flags, *words], base << 18 | offset)


def link(references):
    """`references` gives the addresses for each name."""
    items = []
    for symbol, addresses in references.items():
        items += [*divmod(name(symbol), 1 << 30), *addresses]
    return table(LINK, halves(items))


def deck(title, length, entries=None, commons=(), tables=(), prefix=True):
    words = table(0o7700, [name(title)] + [0] * 13) if prefix else []
    words += table(PIDL, [name(n) | size for n, size in [(title, length), *commons]])
    entries = {title: 0} if entries is None else entries
    if entries:
        words += table(ENTR, [w for n, at in entries.items() for w in (name(n), PROGRAM << 18 | at)])
    return words + [word for each in tables for word in each]


def caller(title, length, calls=(), **others):
    """A deck whose word n + 1 is a return jump to calls[n]."""
    tables = [text(1 + i, [0o0100 << 48]) for i in range(len(calls))]
    tables.append(link({callee: [address(UPPER, 1 + i)] for i, callee in enumerate(calls)}))
    return deck(title, length, tables=tables, **others)


def packed(words, tail=""):
    digits = "".join(f"{word:015x}" for word in words) + tail
    return bytes.fromhex(digits + "0" * (len(digits) % 2))


def write(path, *decks):
    with open(path, "wb") as file:
        file.write(packed([word for each in decks for word in each]))


def write_tape(path, records, style):
    """`style` is 7 or 9, the tracks; or "I"."""
    blocks = []
    for words in records:
        for start in range(0, len(words) + (style == "I"), 512):
            part = words[start:start + 512]
            if style == 7:
                blocks.append(bytes(word >> shift & 63 for word in part for shift in range(54, -1, -6)))
            elif style == 9:
                blocks.append(packed(part))
            else:
                trailer = f"{5 * len(part) + 4:03x}{len(blocks):06x}000" + "000" * (len(part) % 2)
                blocks.append(packed(part, trailer))
    with open(path, "wb") as file:
        for block in blocks:
            count = struct.pack("<I", len(block))
            file.write(count + block + b"\0" * (len(block) % 2) + count)
        file.write(bytes(8))


def records(path):
    """The records of a random file."""
    with open(path, "rb") as file:
        digits = file.read().hex()
    words = [int(digits[i:i + 15], 16) for i in range(0, len(digits) - 14, 15)]
    count = words[0] & 0o777777
    return [words[1 + count + (item >> 24):][:item & 0xFFFFFF] for item in words[1:1 + count]]
