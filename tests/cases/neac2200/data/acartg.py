"""acartg.py THESIS SETS: relocates random sets of modules with the original ACARTG, on lw-run, and
with lw-ld, and compares the two tapes."""

import collections
import random
import re
import subprocess
import sys
from pathlib import Path

from random_modules import COMMON_ORIGIN, COMMON_SIZE, ORIGIN, STANDARD, Module
from tapes import W, field, load, number, octal, parse, records, text, unit

ENTRY, INDEX_FLAG, LABELLED_CONSTANT, BASE, SEQUENCE = 0o31420, 0o36124, 0o6717, 0o6725, 0o6733
COMMON_BASE, EXIT = 0o4547, 0o126


def listing_unit(thesis):
    lines = re.findall(r"^\| (3[0-7]{4}) \| W \| ([0-7]+)", thesis, re.MULTILINE)
    assert len(lines) == 581, len(lines)
    return unit("ACARTG", [o for at, code in lines for o in load(int(at, 8), field(parse(code)))])


class Job:
    """Its units are in the order that the thesis gives: standard routines, the user's, others."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.by_range = rng.random() < 0.3
        self.chains = "AB" if rng.random() < 0.3 else ""
        self.base = rng.randint(COMMON_BASE + 2 * COMMON_SIZE, 0o50000)
        standard = [name for name in STANDARD if rng.random() < 0.3]
        self.resident = [name for name in standard if rng.random() < 0.6]
        self.own = [f"SUB{i}" for i in range(rng.randint(0, 3))]
        self.own += [name for name in standard if name not in self.resident]
        rng.shuffle(self.own)
        self.own.insert(0, "MAIN")
        self.functions = [f"FUN{i}" for i in range(rng.randint(0, 2))]
        self.functions += ["ACBCCH"] if self.chains else []
        self.headings, self.units = {}, {}
        for name in self.resident + self.own + self.functions + ["UNUSED"]:
            callable_names = self.resident + self.own + self.functions
            if name in self.resident:  # what it calls must be there in every chain
                callable_names = self.resident + ([] if self.chains else self.own)
            required = self.resident + self.functions if name == "MAIN" else []
            chains = "" if name in self.resident + ["ACBCCH"] else self.chains
            cells = Module(rng, callable_names, required, chains, self.by_range).cells
            self.headings[name] = {"segment": rng.choice(["01", "XY"]), "revision": rng.choice(["000", "12A"])}
            self.units[name] = unit(name, load(ORIGIN, cells), **self.headings[name])
        self.library = self.functions + ["UNUSED"]
        for name in self.resident:
            self.library.insert(rng.randint(0, len(self.library)), name)

    def relocating(self, names):
        """Each module comes after a unit that clears memory, and before one that starts ACARTG."""
        clear = unit("CLEAR", [[0o62] + number(ORIGIN) + number(0o14777) + [0]])
        return b"".join(
            clear + self.units[name] + unit(name, [], ENTRY, **self.headings[name]) for name in names
        )

    def original(self, program):
        settings = load(BASE, field(number(self.base)))
        settings += load(LABELLED_CONSTANT, field(number(COMMON_ORIGIN - COMMON_BASE - COMMON_SIZE)))
        settings += load(INDEX_FLAG, [0o40 | (W if self.by_range else 0)])
        tape = program + unit("JOB", settings) + self.relocating(self.resident)
        if self.chains:  # here lw-ld writes a unit of one record, which heads the chain
            tape += unit("CHAIN", load(SEQUENCE, field(number(2, 2))))
        tape += self.relocating(self.own + self.functions) + unit("END", [], EXIT)
        Path("job.mti").write_bytes(tape)
        run("lw-run", "-t", "neac2200", "job.mti", "--new-tape", "1=original.tap")
        return [r[: r[1] << 12 | r[2] << 6 | r[3]] for r in blocks(Path("original.tap").read_bytes())]

    def linked(self):
        own = b"".join(self.units[name] for name in self.own)
        options = [f"--image-base={self.base}", f"--blank-common={COMMON_SIZE}"]
        options += ["--indexed-by-range"] if self.by_range else []
        if self.chains:
            own += unit("SECOND", load(ORIGIN, parse("W010017" * 4 + "W010020 W40")))
            options += ["--chain=A:MAIN", "--chain=B:SECOND"]
        Path("own.mti").write_bytes(own)
        Path("library.mti").write_bytes(b"".join(self.units[name] for name in self.library))
        run("lw-ld", "-t", "neac2200", "own.mti", "--library-tape=library.mti", "-o", "linked.mti", *options)
        tape = records(Path("linked.mti").read_bytes())
        end = next(i for i, record in enumerate(tape) if is_unit(record, "START"))
        return [record for record in tape[:end] if not is_unit(record, "CHAIN")]


def is_unit(record, name):
    return record[0] == 0o54 and list(record[10:16]) == text(name, 6)


def blocks(tape):
    while tape:
        size = int.from_bytes(tape[:4], "little")
        yield tape[4 : 4 + size]
        tape = tape[8 + size + size % 2 :]


def run(*command):
    subprocess.run(command, check=True)


def count_orders(record, counts):
    at = record[6]
    while record[at] not in (0o61, 0o77):
        control = record[at]
        counts[control if control >= 0o60 else control & 0o60] += 1
        at += 1 + {0o60: 3, 0o62: 7, 0o64: 0}.get(control, control & 0o17)
    counts[record[at]] += 1


def main():
    program = listing_unit(Path(sys.argv[1]).read_text(encoding="utf-8")) + Path("frame.mti").read_bytes()
    counts = collections.Counter()
    for seed in range(int(sys.argv[2])):
        job = Job(seed)
        original, linked = job.original(program), job.linked()
        for index, (wanted, got) in enumerate(zip(original, linked)):
            assert wanted == got, f"seed {seed}, record {index + 1}\nACARTG {octal(wanted)}\nlw-ld  {octal(got)}"
            count_orders(wanted, counts)
        assert len(original) == len(linked) > 0, f"seed {seed}: {len(original)} and {len(linked)} records"
    assert sorted(counts) == [0, 0o20, 0o40, 0o60, 0o61, 0o62, 0o64, 0o77], counts
    print(f"{sys.argv[2]} sets, {counts[0o61]} modules, {counts[0o61] + counts[0o77]} records")


main()
