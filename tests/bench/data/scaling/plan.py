"""The program that the scaling benchmark links, apart from any machine.

It has groups of units. A group is what the system loads at one time: a phase, link, chain or
segment. Each unit is an object, whose symbols stand for small numbers. It refers to the symbols of
the next unit in its group, and the last refers to those of the first. The program adds up what
every reference leads to, and fails unless the total is the one worked out here.
"""

from collections.abc import Iterator
from dataclasses import dataclass

# Symbols share this many numbers in a unit, so that no machine's memory limits them.
MOST_VALUES = 7


@dataclass(frozen=True)
class Shape:
    groups: int
    units: int  # in each group
    symbols: int  # that each unit defines, and that it asks of the next
    references: int  # in each unit


def name_of(letter: str, number: int) -> str:
    """Six characters, which every format allows."""
    return f"{letter}{number:05X}"


@dataclass(frozen=True)
class Unit:
    shape: Shape
    number: int

    @property
    def name(self) -> str:
        return name_of("U", self.number)

    @property
    def is_last(self) -> bool:
        return (self.number + 1) % self.shape.units == 0

    @property
    def next(self) -> "Unit":
        return Unit(self.shape, self.number + 1 - self.is_last * self.shape.units)

    def symbols(self) -> list[str]:
        count = self.shape.symbols
        return [name_of("V", self.number * count + i) for i in range(count)]

    def value(self, symbol: int) -> int:
        return (self.number * MOST_VALUES + symbol % MOST_VALUES) % 509 + 1

    def values(self) -> Iterator[tuple[list[str], int]]:
        """Each number, after the symbols that stand for it."""
        names = self.symbols()
        for i in range(min(MOST_VALUES, len(names))):
            yield names[i::MOST_VALUES], self.value(i)

    def _referred(self) -> list[int]:
        symbols, references = self.shape.symbols, self.shape.references
        step = max(1, symbols // references)
        return [i * step % symbols for i in range(references)]

    def references(self) -> list[str]:
        names = self.next.symbols()
        return [names[i] for i in self._referred()]

    def total(self) -> int:
        values = [self.next.value(i) for i in range(MOST_VALUES)]
        return sum(values[i % MOST_VALUES] for i in self._referred())


Group = list[Unit]


def groups_of(shape: Shape) -> list[Group]:
    units = [Unit(shape, i) for i in range(shape.groups * shape.units)]
    return [units[i : i + shape.units] for i in range(0, len(units), shape.units)]


def total_of(groups: list[Group]) -> int:
    return sum(unit.total() for group in groups for unit in group)
