"""programs.py TARGET GROUPS UNITS SYMBOLS REFERENCES: makes the program of plan.py for a target.

Its sources go to standard output, for assemble_all.c. The linker's arguments go to the file
`arguments`, beside any control statements, and `members` lists the objects that belong in
library.a. The main routine is in TARGET.s.
"""

import sys
from collections.abc import Callable, Iterable
from pathlib import Path

from plan import Group, Shape, Unit, groups_of, name_of, total_of


def emit(name: str, *lines: str) -> str:
    """Returns the object file's name."""
    sys.stdout.write(f"{name}.o\0" + "\n".join(lines) + "\n\0")
    return f"{name}.o"


def write_lines(path: str, lines: Iterable[str]) -> None:
    Path(path).write_text("".join(f"{line}\n" for line in lines))


def listed(directive: str, items: list[str]) -> list[str]:
    return [f"{directive} {','.join(items[i : i + 50])}" for i in range(0, len(items), 50)]


def declarations(unit: Unit) -> list[str]:
    return [
        f".module {unit.name}",
        *listed(".global", [unit.name, *unit.symbols()]),
        *listed(".extern", [unit.next.name, *unit.next.symbols()]),
    ]


def values(unit: Unit, form: str) -> list[str]:
    return [":\n".join([*names, form.format(value)]) for names, value in unit.values()]


def address_list(unit: Unit, word: str) -> list[str]:
    """What the main routines walk: addresses, 0, and the address of the next list or 0."""
    successor = "0" if unit.is_last else unit.next.name
    return [*listed(word, [*unit.references(), "0", successor]), *values(unit, word + " {}")]


def data_unit(unit: Unit, word: str, section: str = ".text") -> str:
    return emit(unit.name, *declarations(unit), section, f"{unit.name}:", *address_list(unit, word))


def x86_64(groups: list[Group]) -> list[str]:
    (group,) = groups
    main = emit("main", f"TOTAL = {total_of(groups)}", '.include "elf-x86-64.s"')
    return [main, *(data_unit(unit, ".quad") for unit in group)]


def relaxable(call: str) -> str:
    return f"{call}\n.fixup . - 8, R_RISCV_RELAX"


def riscv64(groups: list[Group]) -> list[str]:
    """References are calls, which the link shortens where they reach."""
    (group,) = groups
    objects = [emit("main", f"TOTAL = {total_of(groups)}", '.include "elf-riscv64.s"')]
    for unit in group:
        calls = [relaxable(f"call {name}") for name in unit.references()]
        end = ".extern check\ntail check" if unit.is_last else relaxable(f"tail {unit.next.name}")
        adders = values(unit, "addi a0, a0, {}\nret")
        objects.append(emit(unit.name, *declarations(unit), f"{unit.name}:", *calls, end, *adders))
    return objects


def dos_yes(groups: list[Group]) -> list[str]:
    phases = [f'.padded 8, "{group[0].name}"' for group in groups]
    settings = [f"TOTAL = {total_of(groups)}", f"PHASES = {len(groups)}"]
    objects = [emit("main", ".module MAIN", *settings, '.include "dos-yes.s"', *phases)]
    statements = [" ACTION RL", " PHASE MAIN,ROOT", " INCLUDE"]
    for group in groups:
        origin = "*" if group is groups[0] else groups[0][0].name
        statements += [f" PHASE {group[0].name},{origin}", *[" INCLUDE"] * len(group)]
        objects += [data_unit(unit, ".word", f".section S{unit.name}") for unit in group]
    write_lines("statements", statements)
    return ["--control=statements", *objects]


def cdc6000(groups: list[Group]) -> list[str]:
    settings = [f"TOTAL = {total_of(groups)}", f"LINKS = {len(groups)}"]
    objects = [emit("main", *settings, '.include "cdc6000.s"')]
    links = ["LINK 0", "INCLUDE LGO(MAIN)", "ENTRY MAIN", "END"]
    for number, group in enumerate(groups, 1):
        head, first = name_of("H", number), group[0].name
        code = [f"{head}: .word 0", f"SB1 {first}", "RJ WALK", f"EQ {head}"]
        names = [f".module {head}", f".global {head}", f".extern WALK, {first}"]
        objects += [emit(head, *names, *code), *(data_unit(unit, ".word") for unit in group)]
        includes = [f"INCLUDE LGO({name})" for name in [head, *(unit.name for unit in group)]]
        links += [f"LINK {number}", *includes, f"ENTRY {head}", "END"]
    limits = "LINKEDIT PARAM(2)=1000000,PARAM(3)=4095,PARAM(4)=4096,PARAM(6)=131000"
    write_lines("cards", [limits, "LIBRARY LGO=library.a", *links, "ENDLINKS"])
    write_lines("members", objects)
    return ["--control=cards"]


def mobidic(groups: list[Group]) -> list[str]:
    """Memory holds one group. Any others are a library, which is read but not taken."""
    main = emit("main", ".module MAIN", f"TOTAL = {total_of(groups[:1])}", '.include "mobidic.s"')
    spare = [data_unit(unit, ".cell") for group in groups[1:] for unit in group]
    write_lines("members", spare)
    return [main, *(data_unit(unit, ".cell") for unit in groups[0]), *["library.a"] * bool(spare)]


def univac1107_subroutine(unit: Unit) -> str:
    return emit(
        unit.name,
        '.include "univac1107.inc"',
        f"PROGRAM {unit.name}, NEUTRAL_SUBROUTINE",
        f"XREF {unit.next.name}",
        *listed("EXTERNAL", unit.next.symbols()),
        *listed(".global", unit.symbols()),
        *address_list(unit, ".word"),
    )


def univac1107(groups: list[Group]) -> list[str]:
    """Every segment takes its own copy of the first group. Reading a subroutine costs so much that
    distinct ones would hide what their symbols and references cost."""
    group = groups[0]
    settings = [f"TOTAL = {total_of([group]) * len(groups)}", f"SEGMENTS = {len(groups)}"]
    segments = [f"GROUP {number}, {group[0].name}" for number in range(len(groups))]
    main = emit("main", *settings, '.include "univac1107.s"', *segments)
    return [main, *map(univac1107_subroutine, group)]


# A unit of the NEAC 2200 has one name, and others can only call it. So there the symbols are
# routines of a library that all chains share, and a unit has a name for each one that it calls.
NEAC_ROUTINES = 80
NEAC_CHAINS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"


def neac2200_unit(name: str, *lines: str) -> str:
    heading = [f".module {name}", '.include "neac2200.s"', f".global {name}", f"{name}:"]
    return emit(name, *heading, *lines)


def routines_called(unit: Unit) -> list[int]:
    """Each is known by the number that it adds."""
    symbols = unit.shape.symbols
    first = unit.number * symbols
    return [(first + i % symbols) % NEAC_ROUTINES + 1 for i in range(unit.shape.references)]


def neac2200(groups: list[Group]) -> list[str]:
    adders = [neac2200_unit(name_of("V", i), f'ADDER "{i}"') for i in range(1, NEAC_ROUTINES + 1)]
    write_lines("members", [*adders, neac2200_unit("ACBCCH", "CHAIN_LOADER")])
    total = sum(sum(routines_called(unit)) for group in groups for unit in group)
    endings = [f'CHAIN "{name}"' for name in NEAC_CHAINS[1 : len(groups)]]
    endings.append(f'CHECK "{total:010}"')
    arguments = ["library.a"]
    for chain, group, ending in zip(NEAC_CHAINS, groups, endings):
        arguments.append(f"--chain={chain}:{group[0].name}")
        for unit in group:
            start = ["CLEAR"] if unit.number == 0 else []
            calls = [f"B {name_of('V', i)}" for i in routines_called(unit)]
            end = ending if unit.is_last else f"B {unit.next.name}"
            arguments.append(neac2200_unit(unit.name, *start, *calls, end))
    return arguments


TARGETS: dict[str, Callable[[list[Group]], list[str]]] = {
    "elf-x86-64": x86_64,
    "elf-riscv64": riscv64,
    "dos-yes": dos_yes,
    "neac2200": neac2200,
    "univac1107": univac1107,
    "cdc6000": cdc6000,
    "mobidic": mobidic,
}


def main() -> None:
    target, *counts = sys.argv[1:]
    arguments = TARGETS[target](groups_of(Shape(*map(int, counts))))
    write_lines("arguments", [f"--target={target}", *arguments])


if __name__ == "__main__":
    main()
