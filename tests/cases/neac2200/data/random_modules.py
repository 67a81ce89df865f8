"""Random relocatable modules, with every kind of field and address that ACARTG tells apart."""

from tapes import I, W, field, number, text

ORIGIN, REGION_1, COMMON_ORIGIN = 0o10000, 0o10017, 0o50000
COMMON_SIZE = 100
BRANCH, PDT, PCB = 0o65, 0o66, 0o64
CHAIN_CALL = 0o704435
STANDARD = {
    "ACBFPR": 0o4753, "ACBFXR": 0o4754, "ACBFPP": 0o4755, "ACBFXP": 0o4756,
    "DAOIO": 0o4761, "ACBOIO": 0o4757,
}  # fmt: skip


class Module:
    """`cells` load at ORIGIN. It calls each of `required`, and may call `callable_names`."""

    def __init__(self, rng, callable_names, required, chains, by_range):
        self.rng, self.chains = rng, chains
        self.standard = [STANDARD[name] for name in callable_names if name in STANDARD]
        others = rng.sample(callable_names, rng.randint(0, min(3, len(callable_names))))
        self.names = list(dict.fromkeys(required + others))
        rng.shuffle(self.names)
        region_1 = self.data() if rng.random() < 0.8 else []
        # With an empty region 1, ACARTG still has the delta 1 of the module before.
        self.has_delta_1 = bool(region_1)
        self.may_index = by_range or self.has_delta_1
        self.p1 = REGION_1 + len(region_1)
        self.p2 = self.p1 + 6 * len(self.names)

        # Addresses are chosen once the size is known; until then, each is three places.
        self.sites = []
        code = [c for name in required for c in field([BRANCH] + number(self.name_address(name)))]
        # Enough calls for their patches to meet the end of a record.
        for _ in range(rng.choice([0, 0, 30]) if self.names else 0):
            call = number(self.name_address(rng.choice(self.names)))
            call[2] |= rng.choice([0, I])
            code += field(rng.choice([[], [BRANCH]]) + call)
        for _ in range(rng.choice([1, 3, 10, 25, 60])):
            p3 = self.p2 + len(code)
            code += self.instruction(len(code))
            if chains and rng.random() < 0.03:
                code += self.chain_call()
                p3 = self.p2 + len(code)
                code += field([0o40])
        constants = rng.choice([0, 0, 1, 4])
        for _ in range(constants):
            self.sites.append((len(code), False, True))
            code += field([0, 0, 0] + self.variants(rng.choice([0, 0, 1, 5])))
        p4 = self.p2 + len(code) - 1 if constants else p3
        if rng.random() < 0.7:
            code += field(self.data())
        self.p5 = self.p2 + len(code)
        for offset, may_call, may_mark_last in self.sites:
            for i, cell in enumerate(self.address(may_call, may_mark_last)):
                code[offset + i] |= cell

        pointers = [c for p in (self.p1, self.p2, p3, p4, self.p5) for c in field(number(p))]
        region_2 = [c for name in self.names for c in field(text(name, 6))]
        region_6 = rng.choice([[], [0o15], field([0o21, 0o22])])
        self.cells = pointers + region_1 + region_2 + code + region_6

    def name_address(self, name):
        return self.p1 + 6 * self.names.index(name)

    def data(self):
        rng, cells = self.rng, []
        for _ in range(rng.choice([1, 1, 2, 5, 12])):
            if rng.random() < 0.5:
                part = [rng.choice([0, 0, 0o15, 0o21])] * rng.choice([14, 15, 16, 29, 30, 31, 45, 70])
            else:
                part = self.variants(rng.randint(1, 20))
            part[0] |= rng.choice([0, W, W, I, W | I])
            cells += part
        return cells

    def variants(self, count):
        return [self.rng.randrange(64) | (I if self.rng.random() < 0.1 else 0) for _ in range(count)]

    def chain_call(self):
        return field([BRANCH] + number(CHAIN_CALL)) + field(text(self.rng.choice(self.chains), 1))

    def instruction(self, offset):
        rng = self.rng
        opcode = rng.choice([0o14, 0o15, 0o24, 0o33, 0o34, 0o40, 0o54, 0o77])
        kind = rng.choice("short constant marked branch branch one hidden device two two".split())
        address = [0, 0, 0]
        if kind == "short":
            cells = self.variants(rng.randint(1, 2))
        elif kind == "constant":
            self.sites.append((offset, True, True))
            return field(address)
        elif kind == "marked":
            self.sites.append((offset, False, True))
            return field(address + self.variants(rng.randint(0, 2)) + [rng.randrange(64) | I])
        elif kind == "branch":
            self.sites.append((offset + 1, True, True))
            cells = [BRANCH] + address + self.variants(rng.choice([0, 0, 1, 2]))
        elif kind in ("one", "hidden"):
            tail = [rng.randrange(64) for _ in range(rng.choice([0, 1, 2]))]
            self.sites.append((offset + 1, False, bool(tail)))
            cells = [opcode if kind == "one" else 0] + address + tail
        elif kind == "device":
            self.sites.append((offset + 1, False, True))
            cells = [rng.choice([PDT, PCB])] + address + self.variants(rng.randint(3, 5))
        else:
            self.sites += [(offset + 1, False, True), (offset + 4, False, True)]
            cells = [rng.choice([opcode, BRANCH, 0])] + address * 2
            cells += self.variants(rng.choice([0, 0, 1, 2, 12, 64]))
        cells[0] |= I if rng.random() < 0.05 else 0
        return field(cells)

    def address(self, may_call, may_mark_last):
        rng = self.rng
        modifier = rng.choice([0, 0, 0, 7, rng.randint(1, 6) if self.may_index else 0])
        marks = [I if rng.random() < 0.15 else 0, 0, I if may_mark_last and rng.random() < 0.2 else 0]
        values = [0, ORIGIN - 1, rng.randrange(0o4400), self.p5, 0o47777, self.p2, self.p5 - 1]
        values += [rng.randrange(self.p2, self.p5)] * 4
        if self.has_delta_1:
            values += [ORIGIN, self.p1 - 1] + [rng.randrange(REGION_1, self.p1)] * 3
        if self.names:
            values += [self.name_address(rng.choice(self.names))] * 6
            values += [] if may_call else [self.p2 - 1]
        if self.standard:
            values += [rng.choice(self.standard)] * 3
        value = rng.choice(values)
        if rng.random() < 0.15:
            value, marks[1] = COMMON_ORIGIN + rng.randrange(COMMON_SIZE), I
            marks[0] = rng.choice([0, I])
            modifier = 0 if modifier == 6 else modifier  # 65 would read as a branch
        return [c | mark for c, mark in zip(number(modifier << 15 | value), marks)]
