"""Links random objects and archives with lw-ld and with GNU ld, and compares the programs.

usage: archives.py FIRST-SEED COUNT

Each definition lies in a section of its own that starts with a number found nowhere else, and goes
on with the addresses that it refers to. Each module has a constructor. A script gives both linkers
the same addresses, so the programs agree byte for byte only if the same members were taken in the
same order, the same definitions won and the same sections were kept.

Where GNU ld fails, lw-ld may link only what it can blame on the order of the archives.
"""
import os
import random
import struct
import subprocess
import sys
from collections import Counter
from pathlib import Path

from elf_files import (ALLOC, COMMON, FUNC, GLOBAL, INIT_ARRAY, OBJECT, UNDEFINED, WEAK, WRITE, Executable,
                       Relocation, Section, Symbol, archive_file, object_file)

Module = tuple[list[Section], list[Symbol]]

COMMONS_START = 0x30000
SCRIPT = """SECTIONS {
    .data 0x10000 : { *(.data.*) }
    .init_array 0x20000 : { KEEP(*(.init_array)) }
    .bss 0x30000 : { *(COMMON) }
}
"""


class Case:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.names = [f"n{i}" for i in range(self.random.randint(3, 16))]
        self.wrapped = [name for name in self.names if self.chance(0.04)]
        self.inline = [f"i{i}" for i in range(self.random.randint(0, 3))]
        self.offered = self.names + [f"__wrap_{name}" for name in self.wrapped]
        self.wanted = self.names + self.inline + [f"__real_{name}" for name in self.wrapped]
        self.weakness = self.random.choice([0.3, 0.7, 0.9])
        self.alias: tuple[str, str] | None = None
        self.assigned: str | None = None
        self.commons: set[str] = set()
        self.sections = 0
        self.files = 0

    def chance(self, odds: float) -> bool:
        return self.random.random() < odds

    def section(self, name: str, group: str | None = None) -> Section:
        self.sections += 1
        targets = self.random.sample(self.wanted, self.random.choice([0, 0, 1, 1, 2]))
        return Section(f".data.{name}", ALLOC | WRITE, struct.pack("<Q", self.sections) + bytes(8 * len(targets)),
                       align=8, group=group,
                       relocations=[Relocation(8 + 8 * i, target) for i, target in enumerate(targets)])

    def define(self, name: str, module: Module) -> None:
        sections, symbols = module
        # GNU ld lays out the commons of one file in the order of its hash table, and keeps them together.
        if self.chance(0.15) and not any(symbol.section == COMMON for symbol in symbols):
            symbols.append(Symbol(name, COMMON, self.random.choice([1, 8, 16]), self.random.choice([1, 8, 24]),
                                  type=OBJECT))
            self.commons.add(name)
            return
        sections.append(self.section(name))
        symbols.append(Symbol(name, sections[-1], binding=WEAK if self.chance(self.weakness) else GLOBAL,
                              type=self.random.choice([OBJECT, FUNC])))

    def module(self, names: list[str]) -> Module:
        sections: list[Section] = []
        symbols: list[Symbol] = []
        for name in names:
            self.define(name, (sections, symbols))
        for name in self.inline:
            if self.chance(0.3):
                sections += [self.section(name, name) for _ in range(self.random.randint(1, 2))]
                symbols.append(Symbol(name, sections[-1], binding=self.random.choice([WEAK, GLOBAL]), type=FUNC))
        listed = {symbol.name for symbol in symbols}
        for name in self.wanted:
            used = any(r.symbol == name for section in sections for r in section.relocations)
            if name not in listed and self.chance(0.2 if used else 0.02):
                symbols.append(Symbol(name, UNDEFINED, binding=WEAK if used else GLOBAL))
        sections.append(Section(".init_array", ALLOC | WRITE, struct.pack("<Q", self.random.getrandbits(64)),
                                INIT_ARRAY, 8))
        self.random.shuffle(symbols)
        return sections, symbols

    def some_module(self) -> Module:
        return self.module(self.random.sample(self.offered, self.random.choice([1, 1, 2, 3])))

    def write(self, ending: str, contents: bytes) -> str:
        self.files += 1
        Path(f"f{self.files}.{ending}").write_bytes(contents)
        return f"f{self.files}.{ending}"

    def archive(self, members: list[Module]) -> str:
        return self.write("a", archive_file([(f"m{i}.o", *member) for i, member in enumerate(members)]))

    def start(self) -> str:
        sections, symbols = self.module([])
        sections.append(self.section("_start"))
        return self.write("o", object_file(sections, symbols + [Symbol("_start", sections[-1])]))

    def options(self) -> list[list[str]]:
        words = [["--wrap", name] for name in self.wrapped]
        words += [["-u", name] for name in self.names if self.chance(0.08)]
        words += [[option] for option, odds in [("--gc-sections", 0.4), ("--allow-multiple-definition", 0.2)]
                  if self.chance(odds)]
        if self.chance(0.25):
            name, base = self.random.sample(self.names, 2)
            if not {name, base} & set(self.wrapped):
                value = self.random.choice([base, base + "+8", "0x1234"])
                self.assigned = name
                self.alias = (name, base) if value.startswith(base) else None
                words.append([f"--defsym={name}={value}"])
        return words

    def group(self, items: list[list[str]]) -> None:
        first = self.random.randrange(len(items))
        end = self.random.randint(first + 1, len(items))
        inner = sum(items[first:end], [])
        if all(word[0] != "-" for word in inner) and self.chance(0.5):
            items[first:end] = [[self.write("ld", f"GROUP({' '.join(inner)})".encode())]]
        else:
            items[first:end] = [["--start-group", *inner, "--end-group"]]

    def command(self) -> list[str]:
        archives = [self.archive([self.some_module() for _ in range(self.random.randint(1, 6))])
                    for _ in range(self.random.randint(1, 4))]
        items = [[name] for name in archives + self.random.choices(archives, k=self.random.randint(0, 2))]
        items += [[self.write("o", object_file(*self.some_module()))] for _ in range(self.random.randint(0, 2))]
        if self.chance(0.1):
            items.append(["--whole-archive", self.archive([self.some_module()]), "--no-whole-archive"])
        items += self.options()
        self.random.shuffle(items)
        items.insert(0 if self.chance(0.7) else self.random.randint(0, len(items)), [self.start()])
        while self.chance(0.3):
            self.group(items)
        if self.chance(0.8):
            items.append([self.defaults()])
        return ["-T", "layout.ld", "-e", "_start", *sum(items, [])]

    def defaults(self) -> str:
        """A last archive that has every name, so that most links succeed."""
        members = []
        for name in self.offered + self.inline:
            section = self.section(name)
            section.relocations = []
            members.append(([section], [Symbol(name, section, binding=WEAK)]))
        return self.archive(members)


def summary(path: str, names: list[str]) -> dict[str, object]:
    program = Executable(path)
    facts: dict[str, object] = {s.name: (s.address, s.size, s.data.hex()) for s in program.sections
                                if s.flags & ALLOC and s.size}
    for name in names:
        symbol = program.symbols.get(name)
        if symbol and symbol.section != UNDEFINED:
            facts[name] = symbol.value
    return facts | {"entry": program.entry}


def link(linker: str, words: list[str], output: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([linker, *words, "-o", output], capture_output=True, text=True, check=False)


def assignment_meets_common(case: Case, facts: dict[str, object]) -> bool:
    base = facts.get(case.alias[1]) if case.alias else None
    return case.assigned in case.commons or isinstance(base, int) and base >= COMMONS_START


def judge(seed: int) -> str:
    case = Case(seed)
    words = case.command()
    theirs, ours = link("ld.bfd", words, "theirs"), link("lw-ld", ["--threads", str(1 + seed % 2), *words], "ours")
    problem = None
    if ours.returncode not in (0, 1) or ours.returncode and not theirs.returncode:
        problem = f"lw-ld ended with status {ours.returncode}: {ours.stderr}"
    elif theirs.returncode and ours.returncode:
        return "refused by both"
    elif theirs.returncode:
        if not any(word in theirs.stderr for word in ("undefined", "multiple definition", "unresolvable")):
            problem = f"only GNU ld failed: {theirs.stderr}"
        else:
            return "linked in spite of their order"
    else:
        wanted, got = summary("theirs", case.offered + case.inline), summary("ours", case.offered + case.inline)
        if case.alias and case.alias[1] not in wanted:
            # GNU ld has removed the alias's target, and gives the alias an address near 0 all the same.
            if case.alias[0] in got:
                return "with an alias in use that GNU ld breaks"
            wanted.pop(case.alias[0], None)
        differing = [f"  {key}: {got.get(key)}, not {wanted.get(key)}" for key in sorted(wanted.keys() | got.keys())
                     if wanted.get(key) != got.get(key)]
        problem = "\n".join(differing)
        if problem and assignment_meets_common(case, wanted):
            return "with a --defsym that a common keeps GNU ld from obeying in time"
    if problem:
        print(f"seed {seed}: {' '.join(words)}\n{problem}")
    return "different" if problem else "the same"


def main() -> None:
    first, count = map(int, sys.argv[1:])
    os.makedirs("links", exist_ok=True)
    os.chdir("links")
    Path("layout.ld").write_text(SCRIPT)
    tally = Counter(judge(seed) for seed in range(first, first + count))
    print(", ".join(f"{number} {verdict}" for verdict, number in tally.most_common()))
    sys.exit(tally["different"] > 0 or tally["the same"] < count // 2)


main()
