"""programs.py SEED LINKS DECKS PADDING: writes a random program as LGO, tree.lke and flat.lke, and
what it must print as `expected`. Each link has DECKS routines, each with PADDING words of data."""
import random
import sys

from decks import COMMON, FILL, LOWER, UPPER, address, deck, halves, link, name, table, text, write

ONES = (1 << 60) - 1
PASS = 0o46000


class Code:
    """One instruction to each half word."""

    def __init__(self, words):
        self.halves = [half for word in words for half in divmod(word, 1 << 30)]
        self.local, self.state, self.external = set(), [], {}

    def here(self):
        self.halves += [PASS << 15 | PASS] * (len(self.halves) % 2)
        return len(self.halves) // 2

    def short(self, first, second=PASS):
        self.halves.append(first << 15 | second)

    def long(self, op, k, base=None):
        at = len(self.halves)
        item = address(LOWER if at % 2 else UPPER, at // 2)
        if base == ".":
            self.local.add(at)
        elif base == "/":
            self.state.append(item)
        elif base:
            self.external.setdefault(base, []).append(item)
        self.halves.append(op << 18 | (k if k >= 0 else k + 0o777777))

    def call(self, callee):
        self.long(0o0100, 0, callee)
        self.here()

    def deck(self, title, entry, padding=0):
        self.here()
        words = halves(self.halves) + [0o1234] * padding
        nibbles = [8 * (2 * i in self.local) + 2 * (2 * i + 1 in self.local) for i in range(len(words))]
        tables = [text(i, words[i:i + 15], nibbles[i:i + 15]) for i in range(0, len(words), 15)]
        tables += [table(FILL, halves([COMMON, *self.state])), link(self.external)]
        return deck(title, len(words), {title: entry}, [("STATE", 1)], tables)


def mixed(state, value):
    return (state << 7 | state >> 53) & ONES ^ value


class Routine:
    def __init__(self, title, segment, rng):
        self.title, self.segment, self.calls = title, segment, []
        self.is_run, self.count = rng.random() < 0.5, rng.randrange(11)
        self.values = [rng.getrandbits(60) for _ in range(11)]
        self.reach, self.cost = {segment}, 1

    def run(self, state, arguments):
        for value in arguments[:self.count] + self.values[10:]:
            state = mixed(state, value)
        for callee in self.calls:
            state = mixed(callee.run(state, self.values), self.values[10])
        return state

    def mix(self, code, arguments):
        code.long(0o5150, 0, "/")                       # SA5 STATE
        code.short(0o10655)                             # BX6 X5
        for i in range(arguments + 1):
            if i == arguments:
                code.long(0o5120, 10, ".")              # SA2 value
            elif self.is_run and i < 6:
                code.short(0o56210 + 0o10 * i)          # SA2 Bi
            elif not self.is_run and i == 0:
                code.short(0o53210)                     # SA2 X1
            else:
                code.long(*((0o5120, 21 + i - 6, ".") if self.is_run else (0o5021, i)))
                code.short(0o53220)                     # SA2 X2
            code.short(0o20607, 0o13662)                # LX6 7, BX6 X6-X2
        code.long(0o5160, 0, "/")                       # SA6 STATE

    def deck(self, padding):
        """Its values, a list of their addresses, and then the usual start of a subprogram."""
        code = Code(self.values)
        for i in range(10):
            code.halves.append(0)
            code.long(0, i, ".")
        if self.is_run:
            code.halves += [0, 0] * max(self.count - 6, 0) + [*divmod(name(self.title) | self.count, 1 << 30)]
        entry = code.here()
        code.halves += [0, 0]
        self.mix(code, self.count)
        for callee in self.calls:
            for i in range(callee.count if callee.is_run else 0):
                code.long(0o6110 + 0o10 * i if i < 6 else 0o7160, i, ".")       # SBi or SX6
                if i >= 6:
                    code.long(0o5160, i - callee.count - 1, callee.title)       # SA6
            if not callee.is_run:
                code.long(0o5110, 11, ".")              # SA1 list
            code.call(callee.title)
            self.mix(code, 0)
        code.long(0o0400, entry, ".")
        return code.deck(self.title, entry, padding)


def random_tree(rng, size):
    """For each segment, the cards that start it, its region and its path."""
    segments, region, origins = [("", 0, {0})], 0, {}
    for number in range(1, size):
        cards, parent = "", number - 1
        if rng.random() < 2 / size:
            cards, region, origins, parent = "REGION\n", region + 1, {}, 0
        origin = rng.choice("ABCDE")
        parent = origins.setdefault(origin, parent)
        segments.append((f"{cards}OVERLAY {origin}\n", region, segments[parent][2] | {number}))
    return segments


def random_link(rng, number, count):
    tree = random_tree(rng, 2 + count // 3)
    routines = [Routine(f"R{number}.{i}", i and rng.randrange(len(tree)), rng) for i in range(count)]
    routines[0].count = 0
    for i in reversed(range(count)):
        one = routines[i]
        _, region, path = tree[one.segment]
        for callee in rng.choices(routines[i + 1:], k=5 if i else count) if i + 1 < count else []:
            safe = all(tree[s][1] != region or s in path or one.segment in tree[s][2] for s in callee.reach)
            if safe and (i == 0 or one.cost + callee.cost < 30):
                one.calls.append(callee)
                one.reach |= callee.reach
                one.cost += callee.cost
    cards = ""
    for segment, (start, _, _) in enumerate(tree):
        cards += start + "".join(f"INCLUDE LGO({r.title})\n" for r in routines if r.segment == segment)
    return routines, f"LINK {number}\n{cards}ENTRY {routines[0].title}\nEND\n"


def main_deck(links):
    code = Code([0, 0, 0, 0])                           # an empty text, a number, and their list
    code.halves[7] = 1
    code.local |= {5, 7}
    for number in range(1, links + 1):
        code.long(0o7160, number)                       # SX6 number
        code.long(0o5160, 1, ".")
        code.long(0o5110, 3, ".")
        code.call("LINK")
        code.long(0o5150, 0, "/")
        code.short(0o43014, 0o15650)                    # MX0 12, BX6 -X0*X5
        code.long(0o5160, 1, ".")
        code.long(0o5110, 2, ".")
        code.call("PRINTI")
    code.call("EXIT")
    return code.deck("MAIN", 4)


def main(seed, links, count, padding):
    rng = random.Random(seed)
    cards = (f"LINKEDIT PARAM(2)={links * count + 1},PARAM(4)={links + 1}\nLIBRARY LGO\nLINK 0\n"
             f"RENAME LINK=LINK{'$' * (seed % 3)}\nINCLUDE LGO(MAIN)\nENTRY MAIN\nEND\n")
    library, state, expected = [main_deck(links)], 0, ""
    for number in range(1, links + 1):
        routines, link_cards = random_link(rng, number, count)
        library += [routine.deck(padding) for routine in routines]
        cards += link_cards
        state = routines[0].run(state, [])
        expected += f"{state % (1 << 48)}\n"
    write("LGO", *library)
    cards += "ENDLINKS\n"
    flat = "".join(c for c in cards.splitlines(True) if not c.startswith(("OVERLAY", "REGION")))
    for path, contents in ("tree.lke", cards), ("flat.lke", flat), ("expected", expected):
        with open(path, "w") as file:
            file.write(contents)


main(*map(int, sys.argv[1:]))
