"""Makes a few random objects, and a random linker script and options for them.

Where a choice is left out because the two linkers are known to differ, a comment quotes the row of
"Differences from GNU ld" in docs/scripts.md.
"""
import random
import struct

import elf_files as elf
from elf_files import ALLOC, EXEC, NOBITS, PROGBITS, TLS, WRITE, Relocation, Section, Symbol

# For each family of input sections: its flags, its type and its names.
FAMILIES = {
    "code": (ALLOC | EXEC, PROGBITS, [".text", ".text.a", ".text.b", ".boot"]),
    "constants": (ALLOC, PROGBITS, [".rodata", ".rodata.a", ".rodata.b", ".settings"]),
    "data": (ALLOC | WRITE, PROGBITS, [".data", ".data.a", ".data.b", ".shared"]),
    "zeros": (ALLOC | WRITE, NOBITS, [".bss", ".bss.a", ".bss.b", ".noinit"]),
    "writable code": (ALLOC | WRITE | EXEC, PROGBITS, [".ramcode"]),
    "thread data": (ALLOC | WRITE | TLS, PROGBITS, [".tdata", ".tdata.a"]),
    "thread zeros": (ALLOC | WRITE | TLS, NOBITS, [".tbss", ".tbss.a"]),
    "notes": (ALLOC, elf.NOTE, [".note.a", ".note.b"]),
    "unloaded": (0, PROGBITS, [".info", ".spacer"]),
    "constructors": (ALLOC | WRITE, elf.INIT_ARRAY, [".init_array", ".init_array.5", ".init_array.00100"]),
    "old constructors": (ALLOC | WRITE, PROGBITS, [".ctors", ".ctors.65435", ".ctors.200"]),
    "followers": (ALLOC, PROGBITS, [".table"]),
}
USUAL = ["code", "constants", "data", "zeros"]
LISTS = ["constructors", "old constructors"]
THREADS = ["thread data", "thread zeros"]
ALIGNMENTS = [1, 1, 2, 4, 4, 8, 16, 64]
SORTS = ["SORT", "SORT_BY_NAME", "SORT_BY_ALIGNMENT", "SORT_NONE"]
REGIONS = {"rom": 0x1000000, "ram": 0x2000000, "far": 0x800000}


class Case:
    """`files` maps names to contents; `arguments` links them."""

    def __init__(self, seed: str) -> None:
        self.random = random.Random(seed)
        self.families = USUAL + [name for name in FAMILIES if name not in USUAL and self.chance(0.3)]
        self.regions = list(REGIONS) if self.chance(0.5) else []
        self.has_segments = self.chance(0.15)
        self.segments: list[str] = []
        self.objects: dict[str, tuple[list[Section], list[Symbol]]] = {}
        self.labels: list[str] = []  # of places in the inputs
        self.assigned: list[str] = []
        self.provided: list[str] = []
        self.outputs: list[str] = []
        self.next_address = 0x100000
        self.removes_dead = self.chance(0.3)
        # "An orphan that would stand just before a note": there is one output of notes, or no other orphan.
        self.has_few_orphans = self.chance(0.5 if "notes" in self.families else 0.2)
        self.discarded = self.maybe(0.15, self.pick(*FAMILIES[self.pick(*USUAL)][2]))
        for name in "abc"[:self.random.randint(1, 3)]:
            self.make_object(name)
        script = self.script()
        self.add_references()
        self.fill_namesakes()
        self.files = {name: elf.object_file(*parts) for name, parts in self.objects.items()}
        self.files["script.ld"] = script.encode()
        self.arguments = self.options()

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def pick(self, *choices: str) -> str:
        return self.random.choice(choices)

    def maybe(self, probability: float, text: str) -> str:
        return text if self.chance(probability) else ""

    def alignment(self) -> int:
        return self.random.choice(ALIGNMENTS)

    def address(self) -> str:
        self.next_address += 0x10000
        return hex(self.next_address + self.random.choice([0, 0, 0x400, 0x804, 0x7ff]))

    # ---- Inputs ----

    def make_section(self, family: str) -> Section:
        flags, kind, names = FAMILIES[family]
        size = 0 if self.chance(0.15) else self.random.randint(1, 40)
        section = Section(self.random.choice(names), flags, self.random.randbytes(size), kind, self.alignment())
        if family == "notes":
            section.data, section.align = struct.pack("<III4s", 4, 0, 1, b"abc"), self.random.choice([4, 8])
            section.name = section.name if self.has_few_orphans else names[0]
        elif family in LISTS:
            section.data, section.align = bytes(8 * self.random.randint(1, 2)), 8
        return section

    def make_object(self, name: str) -> None:
        families = ["code", *self.random.choices(self.families, k=self.random.randint(2, 9))]
        # "Unloaded sections of a file of which --gc-sections keeps nothing".
        sections = [self.make_section(family) for family in families
                    if family != "unloaded" or name == "a" or not self.removes_dead]
        symbols = []
        # "A discarded section that a script or another section uses".
        if sections[0].name == self.discarded:
            sections[0].name = ".text.first"
        # "`--gc-sections` leaves nothing".
        if self.removes_dead and not sections[0].data:
            sections[0].data = bytes(1)
        leaders = [section for section in sections if section.flags & EXEC and section.name != self.discarded]
        for i, section in enumerate(sections):
            if section.name == ".table":
                section.follows = self.random.choice(leaders)
                # It names its leader: "A discarded section that a script or another section uses".
                section.data += bytes(8)
                leader = f"{name}{sections.index(section.follows)}"
                section.relocations.append(Relocation(len(section.data) - 8, leader))
            kind = elf.TLS_OBJECT if section.flags & TLS else elf.NOTYPE
            symbols.append(Symbol(f"{name}{i}", section, self.random.randint(0, len(section.data)), type=kind))
            if section.flags & (ALLOC | TLS) == ALLOC and not section.follows and section.name != self.discarded:
                self.labels.append(f"{name}{i}")
        # Only one: "Several common symbols in one file".
        if self.chance(0.3):
            symbols.append(Symbol(f"{name}_common", elf.COMMON, self.alignment(), self.random.randint(1, 20)))
            self.labels.append(f"{name}_common")
        self.objects[name + ".o"] = (sections, symbols)

    def add_references(self) -> None:
        targets = self.labels + self.assigned + self.provided * 2
        for sections, _ in self.objects.values():
            for section in sections:
                if not section.flags & ALLOC or section.type in (NOBITS, elf.NOTE) or section.name == self.discarded:
                    continue
                if section.follows and self.removes_dead:
                    continue  # "`SHF_LINK_ORDER` sections that keep other code".
                is_list = section.name.startswith((".init_array", ".ctors"))
                room = len(section.data) - 8 * len(section.relocations)
                section.relocations[:0] = [Relocation(offset, self.random.choice(targets))
                                           for offset in range(0, room - 7, 8) if is_list or self.chance(0.3)]

    def fill_namesakes(self) -> None:
        """A second ".bss" of GNU ld's must have a size, for the comparison to see it."""
        has_commons = any(symbol.section == elf.COMMON for _, symbols in self.objects.values() for symbol in symbols)
        for sections, _ in self.objects.values():
            for section in sections:
                if section.name == ".bss" and has_commons and ".bss" not in self.outputs:
                    section.data = section.data or bytes(1)

    # ---- Expressions ----

    def value(self, depth: int = 2) -> str:
        choices = [".", ".", str(self.random.randint(0, 99)), f"ALIGN({self.alignment()})"]
        if self.outputs:
            choices.append(f"{self.pick('ADDR', 'LOADADDR', 'SIZEOF')}({self.pick(*self.outputs)})")
        if self.assigned:
            choices.append(self.pick(*self.assigned))
        if self.regions:
            choices.append(f"{self.pick('ORIGIN', 'LENGTH')}({self.pick(*self.regions)})")
        # "A symbol that --gc-sections would remove, used other than as an alias".
        if not self.removes_dead:
            choices.append(self.pick(*self.labels))
        if depth == 0 or self.chance(0.6):
            return self.pick(*choices)
        a, b = self.value(depth - 1), self.value(depth - 1)
        return self.pick(f"({a} {self.pick('+', '-', '&', '|', '>', '==')} {b})", f"ABSOLUTE({a})", f"MAX({a}, {b})",
                         f"ALIGN({a}, 8)", f"(DEFINED({self.pick(*self.labels, 'absent')}) ? {a} : {b})")

    def assignment(self) -> str:
        name = f"s{len(self.assigned) + len(self.provided)}"
        if self.chance(0.15):
            # An alias keeps its target only if something uses the alias.
            self.provided.append(name)
            targets = [label for label in self.labels if not (self.removes_dead and label.endswith("common"))]
            alias = f"{name} = {self.pick(*targets)}{self.maybe(0.3 * (not self.removes_dead), ' + 4')}"
            return self.pick(f"{alias};", f"PROVIDE({alias});")
        text = f"{name} = {self.value()}"
        if self.chance(0.25):
            self.provided.append(name)
            return f"{self.pick('PROVIDE', 'PROVIDE_HIDDEN')}({text});"
        self.assigned.append(name)
        return f"HIDDEN({text});" if self.chance(0.1) else f"{text};"

    def move(self) -> str:
        return self.pick(f". = ALIGN({self.alignment()});", f". += {self.random.randint(0, 40)};", ". = .;")

    def fill(self) -> str:
        return self.pick("0xff", "0x1234", "0xdeadbeef", "0x010203", "77")

    # ---- Output sections ----

    def pattern(self, family: str) -> str:
        name = self.pick(*FAMILIES[family][2])
        stem = FAMILIES[family][2][0]
        return self.pick(name, name, stem + "*", stem + ".*", stem + ".[a-c]")

    def selection(self, family: str) -> str:
        if family in LISTS:
            return ("KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*) SORT_BY_INIT_PRIORITY(.ctors.*))) "
                    "KEEP(*(.init_array .ctors))")
        # One pattern for followers: "SHF_LINK_ORDER sections that several patterns match".
        count = 1 if family == "followers" else self.random.randint(1, 2)
        patterns = [self.pattern(family) for _ in range(count)]
        if family == "zeros" and self.chance(0.4):
            patterns.append("COMMON")
        patterns = [self.maybe(0.1, f"EXCLUDE_FILE(*{self.pick(*self.objects)}) ") + each for each in patterns]
        files = self.pick("*", "*", "*", "*", "*" + self.pick(*self.objects), "[ab].o", "EXCLUDE_FILE(*b.o) *")
        # All alike: "Patterns of one statement that are sorted differently".
        if self.chance(0.25):
            form = self.pick(*(sort + "(%s)" for sort in SORTS), "SORT_BY_NAME(SORT_BY_ALIGNMENT(%s))",
                             "SORT_BY_ALIGNMENT(SORT_BY_NAME(%s))")
            patterns = [form % each for each in patterns]
            files = "SORT(*)" if form.startswith("SORT(") and self.chance(0.3) else files
        text = f"{files}({' '.join(patterns)})"
        return f"KEEP({text})" if self.chance(0.3) else text

    def body(self, family: str | None) -> list[str]:
        statements = []
        for _ in range(self.random.randint(1, 4)):
            roll = self.random.random()
            if roll < 0.55 and family:
                statements.append(self.selection(self.pick(*USUAL) if family in USUAL and self.chance(0.1) else family))
            elif roll < 0.75:
                statements.append(self.assignment())
            elif family in [*THREADS, "notes", "unloaded"] or roll < 0.88:
                # "Padding in a section that is not loaded".
                statements.append(self.assignment() if family == "unloaded" else self.move())
            elif roll < 0.96:
                statements.append(f"{self.pick('BYTE', 'SHORT', 'LONG', 'QUAD')}({self.value()})")
            else:
                statements.append(f"FILL({self.fill()})")
        return statements

    def tail(self, has_address: bool, has_load_address: bool) -> str:
        text = ""
        if self.regions and not has_address and self.chance(0.8):
            text += " > " + self.pick(*self.regions)
        if self.regions and not has_load_address and self.chance(0.25):
            text += " AT> " + self.pick(*self.regions)
        if self.has_segments and (not self.segments or self.regions or has_address or has_load_address
                                  or self.chance(0.4)):
            self.segments.append(f"load{len(self.segments)}")
            text += " :" + self.segments[-1]
        return text + self.maybe(0.15, " =" + self.fill())

    def output_section(self, family: str | None) -> str:
        own = FAMILIES[family][2][0] if family and family != "old constructors" else ""
        name = own if own and own not in self.outputs and self.chance(0.75) else f".out{len(self.outputs)}"
        body = self.body(family)
        # "An orphan with the name of an output of another type".
        if name == own:
            namesakes = self.selection(family) if family in LISTS else f"*({own})"
            body.insert(self.random.randint(0, len(body)), namesakes)
        # "A filled gap just before an orphan that joins the output".
        if body[-1].startswith(". ") and (name == ".bss" or "COMMON" in "".join(body)):
            body.append(self.assignment())
        # "Orphans that are not loaded".
        if family == "unloaded":
            body.append("*(.info .spacer)")
        address = self.address() if self.chance(0.15) else self.maybe(0.03, f"ALIGN({self.alignment()})")
        types = ["(NOLOAD)", "(NOLOAD)", "(READONLY)"] + ["(COPY)", "(INFO)"] * (name != own)
        kind = self.maybe(0.15, self.pick(*types)) if family not in [*THREADS, "followers"] else ""
        stored = ""
        if self.chance(0.1):
            last = self.outputs[-1] if self.outputs else None
            stored = f"AT(LOADADDR({last}) + SIZEOF({last}))" if last and self.chance(0.5) else f"AT({self.address()})"
        align = self.maybe(0.15, f"ALIGN({self.alignment()})") or self.maybe(0.05, "ALIGN_WITH_INPUT")
        # "Per-thread sections that are more aligned than the first".
        subalign = self.maybe(0.1 * (family not in THREADS), f"SUBALIGN({self.alignment()})")
        tail = self.tail(bool(address), bool(stored))
        self.outputs.append(name)
        return f"{name} {address} {kind} : {stored} {align} {subalign} {{ {' '.join(body)} }}{tail}"

    def constrained_pair(self) -> str:
        body = f"{{ *({self.pattern('constants')} {self.pattern(self.pick('constants', 'data'))}) }}"
        name = f".either{self.random.randrange(1000)}"
        return "\n".join(f"{name} : {word} {body}{self.tail(False, False)}" for word in ("ONLY_IF_RO", "ONLY_IF_RW"))

    def overlay(self) -> str:
        names = [f".overlay{len(self.outputs) + i}" for i in range(self.random.randint(1, 3))]
        # "An `OVERLAY` whose last section is empty".
        members = [f"{name} {{ {self.selection(self.pick('code', 'data'))} "
                   f"{self.maybe(1 if name == names[-1] else 0.7, 'BYTE(1)')} }}" for name in names]
        address = self.maybe(0.3, self.address()) if not self.regions else ""
        stored = self.maybe(0.6, f"AT({self.address()})")
        tail = self.tail(bool(address), bool(stored))
        self.outputs += names
        self.provided.append("__load_stop_" + names[0][1:])
        return f"OVERLAY {address} : {stored} {{ {' '.join(members)} }}{tail}"

    def script(self) -> str:
        families: list[str | None] = [family for family in self.families if self.chance(0.75)]
        if "notes" in families and not self.has_few_orphans:
            families.remove("notes")
        families += self.random.choices([*USUAL, None], k=self.random.randint(0, 3))
        if self.chance(0.5):
            self.random.shuffle(families)
        threads = [family for family in THREADS if family in families]
        if len(threads) == 2:
            families.remove(threads[1])
            families.insert(families.index(threads[0]) + 1, threads[1])
        # "The empty sections that GNU ld makes for itself".
        lines = ["/DISCARD/ : { *(.got .got.plt .igot.plt .iplt .plt .plt.got .rela.* .eh_frame .comment) }",
                 self.maybe(0.8, f". = {self.address()};")]
        for family in families:
            lines.append(self.output_section(family))
            if self.chance(0.3):
                lines.append(self.assignment())
            if family == "thread data":
                continue
            lines += [self.maybe(0.15, self.move()), self.maybe(0.05, f". = {self.address()};")]
            # "An orphan that would follow a section within an `OVERLAY`".
            if self.has_few_orphans and "notes" not in self.families and self.chance(0.2):
                lines.append(self.overlay())
            if self.chance(0.04):
                lines.append(self.constrained_pair())
            if self.discarded and self.chance(0.4):
                lines.append(f"/DISCARD/ : {{ *({self.discarded}) }}")
        for family in self.families * self.has_few_orphans:
            rest = " ".join(FAMILIES[family][2]) + " .text.first" * (family == "code") + " COMMON" * (family == "zeros")
            if family != "notes":
                lines.append(f".rest{len(lines)} : {{ *({rest}) }}{self.tail(False, False)}")
        lines += [f"stored{i} = LOADADDR({name});" for i, name in enumerate(self.outputs) if self.chance(0.5)]
        return self.declarations() + "SECTIONS {\n" + "".join(f"  {line}\n" for line in lines if line) + "}\n"

    def declarations(self) -> str:
        # None is "A region with only `!` attributes".
        attributes = {"rom": ["(rx)", "(rx)", "(r)", "(rx!w)"], "ram": ["(rwx)", "(w)", "(a)"], "far": ["", "(rwx)"]}
        regions = [f"{name} {self.pick(*attributes[name])} : "
                   f"ORIGIN = {REGIONS[name] + self.random.choice([0, 0, 3]):#x}, LENGTH = 1M" for name in self.regions]
        segments = [f"{name} PT_LOAD;" for name in self.segments]
        return "".join(f"{word} {{\n  " + "\n  ".join(items) + "\n}\n"
                       for word, items in (("MEMORY", regions), ("PHDRS", segments)) if items)

    def options(self) -> list[str]:
        options = ["-e", "a0"] + ["--gc-sections"] * self.removes_dead
        while self.chance(0.2):
            name = self.pick(*FAMILIES[self.pick(*USUAL)][2], *self.outputs[:2])
            short = name in (".text", ".data", ".bss") and self.chance(0.5)
            options.append(f"-T{name[1:]}={self.address()}" if short else f"--section-start={name}={self.address()}")
        if self.chance(0.05):
            options.append("--sort-section=" + self.pick("name", "alignment"))
        script = ["-T", "script.ld"]
        return options + (script + [*self.objects] if self.chance(0.5) else [*self.objects] + script)
