"""For random programs, an RL phase loaded at X is the standard phase linked for X, and both are
what this script works out for itself. Usage: random_links.py FIRST_SEED COUNT"""
import random
import subprocess
import sys

from decks import Section, deck, number, read_core, read_library, ebcdic


def run(*command):
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 0, f"{' '.join(command)}\n{result.stderr}"


def round_up(value):
    return (value + 7) // 8 * 8


def make_decks(rng, prefix, count):
    """Decks of sections with labels, but no constants yet."""
    decks = []
    for d in range(count):
        origin = rng.choice([0, 0, 8 * rng.randrange(1000)])
        sections = []
        for s in range(rng.randint(1, 3)):
            size = rng.choice([rng.randint(1, 40), rng.randint(40, 700)])
            labels = {f"{prefix}L{d}{s}{n}": rng.randrange(size) for n in range(rng.randrange(3))}
            sections.append(Section(f"{prefix}S{d}{s}", origin, rng.randbytes(size), labels))
            origin = round_up(origin + size)
        decks.append(sections)
    return decks


def add_constants(rng, sections, foreign, commons):
    """Constants of every length and sign, at any offset, and sometimes two in one place."""
    own = [section.name for section in sections]
    for section in sections:
        at = rng.randrange(8)
        while rng.random() < 0.9 and at + 4 <= len(section.text):
            length = rng.choice([1, 2, 3, 3, 4, 4])
            for _ in range(rng.choice([1, 1, 1, 2])):
                name = rng.choice(rng.choice([own, own, foreign or own, list(commons) or own, ["ABSENT"]]))
                section.constants.append((at, length, rng.random() < 0.25, name))
            at += length + rng.randrange(30)
        rng.shuffle(section.constants)
    named = {constant[3] for section in sections for constant in section.constants}
    return deck(sections, sorted(named & set(foreign)), ["ABSENT"], commons)


def link_by_hand(phases, commons, start, overlaid):
    """Gives each phase's (address, bytes, count of constants) when the program starts at `start`."""
    addresses = {}
    for name, size in commons.items():
        addresses[name] = start
        start = round_up(start + size)
    extents = []
    for decks in phases:
        at = origin = extents[1][0] if overlaid and len(extents) > 1 else round_up(start)
        for section in sum(decks, []):
            addresses[section.name] = at = round_up(at)
            addresses.update({label: at + offset for label, offset in section.labels.items()})
            at += len(section.text)
        extents.append((origin, at))
        start = at
    results = []
    for decks, (origin, end) in zip(phases, extents):
        image = bytearray(end - origin)
        count = 0
        for sections in decks:
            assembled = {section.name: section.origin for section in sections}
            for section in sections:
                base = addresses[section.name] - origin
                image[base:base + len(section.text)] = section.text
                for offset, length, subtracts, name in section.constants:
                    if name in addresses:
                        where = slice(base + offset, base + offset + length)
                        amount = addresses[name] - assembled.get(name, 0)
                        value = int.from_bytes(image[where], "big") + (-amount if subtracts else amount)
                        image[where] = number(value, length)
                        count += 1
        results.append((origin, bytes(image), count))
    return results


def catalog_driver(name, address):
    """Adds a phase that loads another and ends; SVC 14 leaves register 1 in the save area."""
    code = bytes.fromhex("5800F010" "4110F014" "0A04" "0A0E" "00000000")
    with open("driver.obj", "wb") as file:
        file.write(deck([Section("DRIVER", 0, code + number(address, 4) + ebcdic(name, 8))]))
    with open("driver.lnk", "w", encoding="ascii") as file:
        file.write(" ACTION RL\n PHASE DRIVER,+X'7000'\n")
    run("lw-ld", "--control", "driver.lnk", "driver.obj", "--catalog", "-o", "rl.cil")


def check(seed):
    rng = random.Random(seed)
    phases = [make_decks(rng, f"P{p}", rng.randint(1, 2)) for p in range(rng.randint(1, 3))]
    commons = {f"COM{n}": rng.randint(1, 99) for n in range(rng.randrange(3))}
    overlaid = rng.random() < 0.5
    control, files = "", []
    for p, decks in enumerate(phases):
        control += f" PHASE PH{p},{'ROOT' if p == 0 else 'PH1' if p > 1 and overlaid else '*'}\n"
        for sections in decks:
            foreign = [name for other in sum(phases, []) if other is not sections
                       for section in other for name in [section.name, *section.labels]]
            files.append(f"{len(files)}.obj")
            with open(files[-1], "wb") as file:
                file.write(add_constants(rng, sections, foreign, commons))
            control += " INCLUDE\n"
    with open("job.lnk", "w", encoding="ascii") as file:
        file.write(control)

    partition = rng.choice(["BG", "F1", "F2"])
    start = 0x6000 + 8 * rng.randrange(0x1800)
    labels, label_area = rng.choice([(None, 0), ("TAPE", 80), ("NSD(1)", 104), ("NSD(10)", 288)])
    place = [f"--partition={partition}@{start}"] + ([f"--lbltyp={labels}"] if labels else [])
    save_area = start - 120 if partition == "BG" else start
    program = save_area + 120 + label_area

    run("lw-ld", "--control", "job.lnk", *files, *place, "-o", "standard.cil")
    run("lw-ld", "--control", "job.lnk", *files, "--action=RL", "-o", "rl.cil")
    standard, relocatable = read_library("standard.cil"), read_library("rl.cil")
    expected = link_by_hand(phases, commons, program, overlaid)
    for p, (origin, image, count) in enumerate(expected):
        assert standard[f"PH{p}"] == (origin, origin, image), f"standard phase {p}"
        address, entry_field, stored = relocatable[f"PH{p}"]
        assert address == origin - program, f"address of RL phase {p}"
        assert entry_field == address | (1 if count else 0x800001), f"flags of RL phase {p}"
        assert len(stored) == len(image) + (4 * (count + 1) if count else 0), f"length of {p}"

    # One phase is loaded where it belongs, and again at an address of the program's choice.
    p = rng.randrange(len(phases))
    shift = 8 * rng.randint(-((expected[p][0] - program) // 8), 1000)
    for moved in None, shift:
        origin, image, _ = link_by_hand(phases, commons, program + (moved or 0), overlaid)[p]
        catalog_driver(f"PH{p}", 0 if moved is None else origin)
        run("lw-run", "rl.cil", "--exec=DRIVER", *place, "--partition-size=32K", "--core", "core")
        memory = read_core("core", save_area, origin + len(image) - save_area)
        assert memory[origin - save_area:] == image, f"RL phase {p} loaded at {origin:#x}"
        assert memory[48:52] == number(origin, 4), f"entry point of phase {p} at {origin:#x}"
    return sum(count for _, _, count in expected)


def main():
    first, count = map(int, sys.argv[1:])
    constants = 0
    for seed in range(first, first + count):
        try:
            constants += check(seed)
        except AssertionError as failure:
            sys.exit(f"seed {seed}: {failure}")
    print(f"{count} programs, {constants} constants")


main()
