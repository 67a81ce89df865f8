"""compare_scripts.py SEED COUNT: links random scripts with lw-ld and with GNU ld, and compares.

A case that GNU ld refuses is drawn again, so COUNT results are compared. Each that differs is left in
a folder named for its number, with the command in `arguments`.
"""
import collections
import itertools
import os
import shutil
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import elf_files as elf
from random_scripts import Case

MOST_SHOWN = 20
NOP, LONG_NOPS = 0x90, bytes.fromhex("662e0f1f84804440 00")
USUAL_NAMES = [".text", ".rodata", ".data", ".bss", ".tdata", ".tbss", ".noinit", ".init_array", ".note.a"]

Facts = dict[str, object]


def loaded(program: elf.Executable) -> list[elf.Output]:
    return [section for section in program.sections if section.flags & elf.ALLOC and section.size]


def facts_of(program: elf.Executable) -> Facts:
    facts: Facts = {"entry": program.entry}
    for section in loaded(program):
        facts[f"address of {section.name}"] = section.address
        facts[f"size of {section.name}"] = section.size
        facts[f"flags of {section.name}"] = section.flags & (elf.WRITE | elf.EXEC | elf.TLS)
        facts[f"load address of {section.name}"] = section.load_address
        facts[f"bytes of {section.name}"] = section.data.hex()
    for symbol in program.symbols.values():
        if symbol.section != elf.UNDEFINED and symbol.type != elf.FILE:
            facts[f"symbol {symbol.name}"] = symbol.value
    for segment in program.segments:
        if segment.type == elf.PT_TLS and segment.size:
            facts["thread segment"] = (segment.address, segment.file_size)
            facts["load address of the thread segment"] = segment.load_address
            facts["size of the thread segment"] = segment.size
    return facts


def with_short_nops(theirs: elf.Output, ours: elf.Output) -> str:
    """For the row "Gaps in x86-64 code"."""
    return bytes(own if own == NOP and byte in LONG_NOPS else byte for byte, own in zip(theirs.data, ours.data)).hex()


def home_of(program: elf.Executable, name: str) -> elf.Output:
    """The section that holds a symbol; the null section if none does."""
    index = program.symbols[name].section if name in program.symbols else 0
    return program.sections[index if isinstance(index, int) and index < len(program.sections) else 0]


def allow_thread_offsets(inputs: list[elf.Symbol], theirs: elf.Executable, ours: elf.Executable, wanted: Facts,
                         found: Facts) -> None:
    """For "Per-thread offsets, where a per-thread output is empty": they may all differ by one amount."""
    own = [section.name for section in loaded(ours) if section.flags & elf.TLS]
    labels = [symbol for symbol in inputs if symbol.type == elf.TLS_OBJECT
              and symbol.name in theirs.symbols and symbol.name in ours.symbols]
    empty = [label for label in labels if isinstance(label.section, elf.Section) and not label.section.data]
    shift = None if empty or "thread segment" not in found else 0
    for label in labels:
        key, value = f"symbol {label.name}", theirs.symbols[label.name].value
        home = home_of(ours, label.name).name
        if home not in own or home != home_of(theirs, label.name).name or label in empty:
            wanted[key] = found.get(key)
            continue
        shift = ours.symbols[label.name].value - value if shift is None else shift
        wanted[key] = (value + shift) % 2**64
    threads = [section for section in loaded(theirs) if section.name in own]
    if not threads:
        for key in [key for key in wanted if key.endswith("thread segment")]:
            del wanted[key]
    has_empty_output = any(section.flags & elf.TLS and not section.size for section in theirs.sections)
    if has_empty_output and threads and not threads[0].data and "thread segment" in wanted:
        wanted["load address of the thread segment"] = found.get("load address of the thread segment")
    if "size of the thread segment" in wanted and threads:
        wanted["size of the thread segment"] = threads[-1].address + threads[-1].size - threads[0].address


def allow_listed(case: Case, theirs: elf.Executable, ours: elf.Executable, wanted: Facts, found: Facts) -> None:
    """Takes out of the comparison what the manual lists."""
    inputs = [symbol for _, symbols in case.objects.values() for symbol in symbols]
    allow_thread_offsets(inputs, theirs, ours, wanted, found)
    fed = {home_of(theirs, symbol.name).name for symbol in inputs
           if not isinstance(symbol.section, elf.Section) or symbol.section.data}
    own = {section.name: section for section in loaded(ours)}
    for section in loaded(theirs):
        name = section.name
        if name in own and section.flags & elf.EXEC and len(section.data) == len(own[name].data):
            wanted[f"bytes of {name}"] = with_short_nops(section, own[name])
        # "The flags and type of an output with a usual name and no input".
        if name in USUAL_NAMES and name not in fed:
            for fact in ["flags"] + ["bytes", "load address"] * (not any(section.data)):
                wanted[f"{fact} of {name}"] = found.get(f"{fact} of {name}")


def differences(case: Case, theirs: elf.Executable, ours: elf.Executable) -> list[str]:
    def shown(value: object) -> str:
        return hex(value) if isinstance(value, int) else str(value)

    wanted, found = facts_of(theirs), facts_of(ours)
    allow_listed(case, theirs, ours, wanted, found)
    return [f"{key}: GNU ld {shown(wanted.get(key))}, lw-ld {shown(found.get(key))}"
            for key in {**wanted, **found} if wanted.get(key) != found.get(key)]


def overlap(sections: list[elf.Output]) -> bool:
    ordered = sorted(sections, key=lambda section: section.address)
    return any(a.address + a.size > b.address and not (a.name.startswith(".overlay") and a.address == b.address
                                                      and b.name.startswith(".overlay"))
               for a, b in itertools.combinations(ordered, 2))


def fault_of(program: elf.Executable, warnings: str) -> str | None:
    """The row of the manual that covers a program of GNU ld's that could not work."""
    sections = loaded(program)
    if overlap([section for section in sections if section.flags & elf.TLS]):
        return "Per-thread sections after per-thread zeros"
    threads = [section for section in sections if section.flags & elf.TLS]
    homes = {home_of(program, name).name for name, symbol in program.symbols.items() if symbol.type == elf.TLS_OBJECT}
    if overlap([each for each in sections if each.data or each not in threads or each.name not in homes]):
        return "Sections that overlap"
    if any(threads[0].address % section.align for section in threads):
        return "Per-thread sections that are more aligned than the first"
    if any(not 0 <= b.address - (a.address + a.size) < 128 for a, b in zip(threads, threads[1:])) or any(
            segment.type == elf.PT_TLS and threads and segment.address != threads[0].address
            for segment in program.segments):
        return "Per-thread sections that do not lie together"
    if "adjusted to" in warnings or any(section.data and section.load_address is None for section in sections):
        return "A segment that does not hold its sections where they are stored"
    names = [section.name for section in program.sections if section.name and not section.name.startswith(".either")]
    return "An orphan with the name of an output of another type" if len(set(names)) < len(names) else None


def link(linker: list[str], case: Case, folder: Path, output: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([*linker, *case.arguments, "-o", output], cwd=folder, capture_output=True, text=True,
                          check=False)


def try_case(seed: str, number: int) -> tuple[list[str], list[str]]:
    """The reasons for which cases were drawn again, and what differs in the one that was compared."""
    folder = Path(str(number))
    redrawn: list[str] = []
    while True:
        case = Case(f"{seed} {number} {len(redrawn)}")
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        for name, contents in case.files.items():
            (folder / name).write_bytes(contents)
        peer = link(["ld.bfd", "-z", "noseparate-code"], case, folder, "theirs")
        ours = link(["lw-ld", "--threads=1"], case, folder, "ours")
        if ours.returncode not in (0, 1):
            found = [f"lw-ld ends with status {ours.returncode}"]
            break
        theirs = None if peer.returncode else elf.Executable(folder / "theirs")
        reason = fault_of(theirs, peer.stderr) if theirs else "GNU ld refuses it"
        if theirs and not reason:
            found = [ours.stderr] if ours.returncode else differences(case, theirs, elf.Executable(folder / "ours"))
            break
        redrawn.append(str(reason))
    if found:
        (folder / "arguments").write_text(" ".join(case.arguments) + "\n")
    else:
        shutil.rmtree(folder)
    return redrawn, found


def main(seed: str, count: int) -> int:
    redrawn: collections.Counter[str] = collections.Counter()
    failures = 0
    with ProcessPoolExecutor(os.cpu_count()) as pool:
        for number, (reasons, found) in enumerate(pool.map(try_case, [seed] * count, range(count), chunksize=10)):
            redrawn.update(reasons)
            failures += bool(found)
            if found and failures <= MOST_SHOWN:
                print(f"case {number}:", *found[:3], sep="\n  ")
    print(f"seed {seed}: {count} cases compared, {failures} differ")
    for reason, times in redrawn.most_common():
        print(f"{times} drawn again: {reason}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], int(sys.argv[2])))
