"""Writes x86-64 objects and archives, and reads executables, without starting a program.

The differential tests link many thousands of small inputs. An assembler and a dumper for each would
take longer than the links do.
"""
import struct
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

PROGBITS, SYMTAB, STRTAB, RELA, NOTE, NOBITS, INIT_ARRAY, FINI_ARRAY, GROUP = 1, 2, 3, 4, 7, 8, 14, 15, 17
WRITE, ALLOC, EXEC, MERGE, STRINGS, INFO_LINK, LINK_ORDER, IN_GROUP, TLS = 1, 2, 4, 16, 32, 64, 128, 512, 1024
LOCAL, GLOBAL, WEAK = 0, 1, 2
NOTYPE, OBJECT, FUNC, FILE, TLS_OBJECT = 0, 1, 2, 4, 6
UNDEFINED, ABSOLUTE, COMMON = 0, 0xFFF1, 0xFFF2
R_64, R_PC32, R_32 = 1, 2, 10
PT_LOAD, PT_TLS = 1, 7

FILE_HEADER = struct.Struct("<16sHHIQQQIHHHHHH")
SECTION_HEADER = struct.Struct("<IIQQQQIIQQ")
PROGRAM_HEADER = struct.Struct("<IIQQQQQQ")
SYMBOL = struct.Struct("<IBBHQQ")


class Relocation(NamedTuple):
    offset: int
    symbol: str  # one that the object does not list becomes an undefined global
    type: int = R_64
    addend: int = 0


@dataclass(eq=False)
class Section:
    name: str
    flags: int = ALLOC
    data: bytes = b""  # of a NOBITS section, only the length counts
    type: int = PROGBITS
    align: int = 1
    relocations: list[Relocation] = field(default_factory=list)
    group: str | None = None  # the signature of its COMDAT group
    follows: "Section | None" = None  # sets SHF_LINK_ORDER


@dataclass
class Symbol:
    name: str
    section: Section | int = UNDEFINED  # or ABSOLUTE or COMMON
    value: int = 0  # of a common, its alignment
    size: int = 0
    binding: int = GLOBAL
    type: int = NOTYPE
    visibility: int = 0


class Strings(bytearray):
    def add(self, text: str) -> int:
        self.extend(text.encode() + b"\0")
        return len(self) - len(text) - 1


def all_symbols(sections: list[Section], symbols: list[Symbol]) -> list[Symbol]:
    """Adds the names that only groups and relocations mention, and puts the locals first."""
    listed = {symbol.name: symbol for symbol in symbols}
    for section in sections:
        for relocation in section.relocations:
            listed.setdefault(relocation.symbol, Symbol(relocation.symbol))
    for section in sections:
        if section.group:
            listed.setdefault(section.group, Symbol(section.group, section, binding=LOCAL))
    return sorted(listed.values(), key=lambda symbol: symbol.binding != LOCAL)


def object_file(sections: list[Section], symbols: list[Symbol]) -> bytes:
    symbols = all_symbols(sections, symbols)
    groups = list(dict.fromkeys(section.group for section in sections if section.group))
    relocated = [section for section in sections if section.relocations]
    index = {section: 1 + len(groups) + i for i, section in enumerate(sections)}
    rela_index = {section: 1 + len(groups) + len(sections) + i for i, section in enumerate(relocated)}
    symtab = 1 + len(groups) + len(sections) + len(relocated)
    number = {symbol.name: 1 + i for i, symbol in enumerate(symbols)}
    names, body, headers = Strings(b"\0"), bytearray(FILE_HEADER.size), bytearray(SECTION_HEADER.size)

    def add(name: str, kind: int, flags: int, data: bytes, align: int, link: int = 0, info: int = 0,
            entry: int = 0) -> None:
        name_at = names.add(name)
        headers.extend(SECTION_HEADER.pack(name_at, kind, flags, 0, len(body), len(data), link, info, align, entry))
        body.extend(b"" if kind == NOBITS else data)
        body.extend(bytes(-len(body) % 8))

    for group in groups:
        members = [table[s] for table in (index, rela_index) for s in table if s.group == group]
        add(".group", GROUP, 0, struct.pack(f"<{1 + len(members)}I", 1, *members), 4, symtab, number[group], 4)
    for s in sections:
        flags = s.flags | (IN_GROUP if s.group else 0) | (LINK_ORDER if s.follows else 0)
        add(s.name, s.type, flags, s.data, s.align, index[s.follows] if s.follows else 0)
    for s in relocated:
        rows = b"".join(struct.pack("<QIIq", r.offset, r.type, number[r.symbol], r.addend) for r in s.relocations)
        add(".rela" + s.name, RELA, INFO_LINK | (IN_GROUP if s.group else 0), rows, 8, symtab, index[s], 24)
    rows = bytes(SYMBOL.size) + b"".join(
        SYMBOL.pack(names.add(s.name), s.binding << 4 | s.type, s.visibility,
                    s.section if isinstance(s.section, int) else index[s.section], s.value, s.size)
        for s in symbols)
    add(".symtab", SYMTAB, 0, rows, 8, symtab + 1, 1 + sum(s.binding == LOCAL for s in symbols), SYMBOL.size)
    add(".strtab", STRTAB, 0, names, 1)
    FILE_HEADER.pack_into(body, 0, b"\x7fELF\2\1\1", 1, 62, 1, 0, 0, len(body), 0, FILE_HEADER.size, 0, 0,
                          SECTION_HEADER.size, symtab + 2, symtab + 1)
    return bytes(body + headers)


def archive_file(members: list[tuple[str, list[Section], list[Symbol]]]) -> bytes:
    """An archive with an index, as `ar rcs` makes. A member's name has at most 15 characters."""
    def member(name: str, data: bytes) -> bytes:
        header = f"{name + '/':16}{0:<12}{0:<6}{0:<6}{644:<8}{len(data):<10}`\n"
        return header.encode() + data + b"\n" * (len(data) % 2)

    bodies = [member(name, object_file(sections, symbols)) for name, sections, symbols in members]
    offered = [(i, symbol.name) for i, (_, _, symbols) in enumerate(members) for symbol in symbols
               if symbol.binding != LOCAL and symbol.section != UNDEFINED]
    names = b"".join(name.encode() + b"\0" for _, name in offered)
    first = 8 + len(member("", bytes(4 + 4 * len(offered)) + names))
    offsets = [first + sum(map(len, bodies[:i])) for i, _ in offered]
    table = struct.pack(f">{1 + len(offered)}I", len(offered), *offsets)
    return b"!<arch>\n" + member("", table + names) + b"".join(bodies)


class Segment(NamedTuple):
    type: int
    flags: int
    offset: int
    address: int
    load_address: int
    file_size: int
    size: int
    align: int


class Output(NamedTuple):
    name: str
    type: int
    flags: int
    address: int
    load_address: int | None  # None unless a PT_LOAD holds its contents
    size: int
    align: int
    data: bytes


class Executable:
    """`sections` in the file's order, `segments`, `entry`, and the named `symbols` by name.

    A symbol's `section` is an index into `sections`, or UNDEFINED or ABSOLUTE.
    """

    def __init__(self, path: str | Path) -> None:
        file = Path(path).read_bytes()
        self.entry, segments_at, sections_at, _, _, _, segments, _, sections, names = FILE_HEADER.unpack_from(file)[4:]
        self.segments = [Segment(*PROGRAM_HEADER.unpack_from(file, segments_at + i * PROGRAM_HEADER.size))
                         for i in range(segments)]
        headers = [SECTION_HEADER.unpack_from(file, sections_at + i * SECTION_HEADER.size) for i in range(sections)]

        def text(table: int, offset: int) -> str:
            start = headers[table][4] + offset
            return file[start:file.index(0, start)].decode()

        self.sections: list[Output] = []
        self.symbols: dict[str, Symbol] = {}
        for name, kind, flags, address, offset, size, link, _, align, _ in headers:
            data = b"" if kind == NOBITS else file[offset:offset + size]
            stored = self.stored_at(offset, size) if data and flags & ALLOC else None
            self.sections.append(Output(text(names, name), kind, flags, address, stored, size, align, data))
            for at, info, other, section, value, length in SYMBOL.iter_unpack(data if kind == SYMTAB else b""):
                if at:
                    self.symbols[text(link, at)] = Symbol(text(link, at), section, value, length, info >> 4,
                                                          info & 15, other & 3)

    def stored_at(self, offset: int, size: int) -> int | None:
        for segment in self.segments:
            if segment.type == PT_LOAD and 0 <= offset - segment.offset <= segment.file_size - size:
                return (segment.load_address + offset - segment.offset) % 2**64
        return None

    def read(self, address: int, size: int) -> bytes | None:
        """The bytes that run at an address, or None if no one section has them all."""
        for section in self.sections:
            if section.flags & ALLOC and 0 <= address - section.address <= len(section.data) - size:
                return section.data[address - section.address:][:size]
        return None
