"""Judges an overlaid x86-64 program by what binutils say of it and of its flat twin.

    size PROGRAM BUDGET            its code takes no more address space than that
    safe PROGRAM FLAT              no function can be overlaid while it is active
    tight FLAT BUDGET              the budget is within 10% of resident code plus the heaviest chain
    share PROGRAM FLAT ARCHIVE...  prints the percentage of their code that can be in memory at once
"""
import collections
import functools
import re
import struct
import subprocess
import sys

Section = collections.namedtuple("Section", "name address offset size flags")
Function = collections.namedtuple("Function", "address size section")


def lines(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()


def sections_of(path):
    rows = (re.match(r" *\[ *(\d+)\] (\S+) +\S+ +(\w{8,16}) (\w+) (\w+) \w+ +([A-Za-z]*)", line)
            for line in lines("readelf", "-SW", path))
    return {int(m[1]): Section(m[2], *(int(m[i], 16) for i in (3, 4, 5)), m[6]) for m in rows if m}


def functions_of(path):
    rows = (line.split() for line in lines("readelf", "-sW", path))
    return {r[7]: Function(int(r[1], 16), int(r[2], 0), int(r[6]))
            for r in rows if len(r) == 8 and r[3] == "FUNC" and r[6].isdigit()}


def is_overlay(section):
    return re.fullmatch(r"\.overlay\.(?!area|store).*", section.name)


def graph_of(flat):
    """Whom each function calls or jumps to; whose addresses are taken; and who calls by a pointer."""
    starts = {f.address: name for name, f in functions_of(flat).items()}
    calls, taken, blind = collections.defaultdict(set), set(), set()
    for line in lines("objdump", "-d", "--no-show-raw-insn", flat):
        if heading := re.fullmatch(r"\w+ <(.*)>:", line):
            name = heading[1]
        elif transfer := re.search(r"\t(?:addr32 )?(?:call|j\w+) +\w+ <([^+>]*)", line):
            calls[name].add(transfer[1])
        elif re.search(r"\t(?:notrack )?(?:call|jmp) +\*", line):
            blind.add(name)
        else:
            taken.update(starts.get(int(n, 16)) for n in re.findall(r"(?:# |\$0x)(\w+)", line))
    with open(flat, "rb") as file:
        image = file.read()
    for section in sections_of(flat).values():
        if section.name in (".data", ".data.rel.ro", ".rodata"):
            words = image[section.offset + -section.address % 8:section.offset + section.size]
            taken.update(starts.get(word) for word, in struct.iter_unpack("<Q", words[:len(words) & ~7]))
    # A cold part is its function's own, and may be reached through a table.
    for name in starts.values():
        if name.endswith(".cold"):
            calls[name[:-5]].add(name)
    return calls, {name for name in taken if name and not name.endswith(".cold")}, blind


def reach(calls, names):
    found, pending = set(names), list(names)
    while pending:
        fresh = calls[pending.pop()] - found
        found |= fresh
        pending += fresh
    return found


def size(program, budget):
    code = [s for s in sections_of(program).values() if "X" in s.flags]
    area = [s for s in code if s.name == ".overlay.area"]
    for overlay in filter(is_overlay, code):
        assert area[0].address <= overlay.address <= area[0].address + area[0].size - overlay.size, overlay
    total = sum(s.size for s in code if not is_overlay(s))
    assert total <= int(budget), f"the code takes {total}, and the budget is {budget}"


def safe(program, flat):
    sections, functions = sections_of(program), functions_of(program)
    home = {name: sections[f.section] for name, f in functions.items() if is_overlay(sections[f.section])}
    calls, taken, blind = graph_of(flat)
    assert home, "nothing is overlaid"
    assert not taken & home.keys(), f"{taken & home.keys()} can be called without a stub"
    for name in blind:
        calls[name] |= taken
    for caller, own in home.items():
        for callee in reach(calls, [caller]) & home.keys():
            other = home[callee]
            assert other is own or other.address >= own.address + own.size \
                or own.address >= other.address + other.size, f"{callee} evicts {caller}"


def tight(flat, budget):
    """The bound allows nothing for padding, stubs or the manager."""
    functions = functions_of(flat)
    calls, taken, _ = graph_of(flat)
    resident = reach(calls, taken) | {"_start", "main", "main.cold"}
    below = {name: frozenset(reach(calls, [name])) for name in functions}

    @functools.cache
    def heaviest(name):
        cycle = {other for other in below[name] if name in below[other]}
        return sum(functions[other].size for other in cycle - resident) + max(
            (heaviest(callee) for other in cycle for callee in calls[other] - cycle), default=0)

    bound = sum(functions[name].size for name in resident & functions.keys()) + max(map(heaviest, functions))
    print(f"{int(budget) / bound:.3f} times the bound of {bound}")
    assert bound <= int(budget) <= 1.1 * bound


def share(program, flat, *archives):
    names = {line.split()[-1] for line in lines("nm", "--defined-only", *archives) if " T " in line}
    sections = sections_of(program)
    whole = sum(f.size for name, f in functions_of(flat).items() if name in names)
    resident = sum(f.size for name, f in functions_of(program).items()
                   if name in names and not is_overlay(sections[f.section]))
    area = sum(s.size for s in sections.values() if s.name == ".overlay.area")
    print(-(-100 * (resident + area) // whole))


globals()[sys.argv[1]](*sys.argv[2:])
