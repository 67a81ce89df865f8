"""Writes and reads Binary Run Tapes in the .mti form, with no help from the description."""

W, I = 0o100, 0o200
END_OF_RECORD = bytes([0o300])
LOAD_NEXT = 0o202
CHARACTERS = "0123456789'=: >&+ABCDEFGHI;.)%■?-JKLMNOPQR#$*\"≠!</STUVWXYZ@,(₢□¢"


def number(value, size=3):
    return [value >> 6 * i & 0o77 for i in reversed(range(size))]


def text(string, size):
    return [CHARACTERS.index(c) for c in string.ljust(size)]


def field(characters):
    return [characters[0] | W] + characters[1:]


def parse(words):
    """Cells from octal pairs, where W or I marks the next: 'W34 I010021'."""
    cells, marks, digits = [], 0, ""
    for c in words:
        if c in "WI":
            marks |= W if c == "W" else I
        elif c.isdigit():
            digits += c
            if len(digits) == 2:
                cells.append(marks | int(digits, 8))
                marks, digits = 0, ""
    return cells


def load(address, cells):
    """The orders that put the cells at the address."""
    orders, start = [[0o60] + number(address)], 0
    while start < len(cells):
        end = start + 1
        while end < min(len(cells), start + 15) and cells[end - 1] < W and cells[end] < W:
            end += 1
        if cells[start] >= W:
            end = start + 1
        orders.append([end - start] + [c & 0o77 for c in cells[start:end]])
        orders += [[control] for mark, control in ((W, 0o63), (I, 0o64)) if cells[start] & mark]
        start = end
    return orders


def unit(name, orders, start=LOAD_NEXT, segment="01", revision="000", key=0o40 << 30):
    bodies = [[]]
    for order in orders + [[0o61] + number(start)]:
        if len(bodies[-1]) + len(order) > 225:
            bodies[-1].append(0o77)
            bodies.append([])
        bodies[-1] += order
    tape = b""
    for index, body in enumerate(bodies):
        last = index == len(bodies) - 1
        if index == 0:
            banner, sequence = (0o54 if last else 0o50), 0
            body = [24] + text(revision, 3) + text(name, 6) + text(segment, 2) + number(key, 6) + body
        else:
            banner, sequence = (0o44 if last else 0o41), index + 1
            body = [7] + body
        tape += bytes([banner] + number(6 + len(body)) + number(sequence, 2) + body) + END_OF_RECORD
    return tape


def records(tape):
    """Each record up to its stated length."""
    return [r[: r[1] << 12 | r[2] << 6 | r[3]] for r in tape.split(END_OF_RECORD) if r]


def octal(record):
    return "".join(f"{c:02o}" for c in record)
