"""Times several linkers on one link. They take turns, so a busy machine slows them all alike.

usage: take_turns.py RESPONSE_FILE EXPECTED ROUNDS LINKER...

Prints a line for each linker, and then the first one's ratios: of its time and memory to the best of
the others', and of its output's size to that of the next one's.
"""

import statistics
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path

OUTPUT = Path("linked")

# A linker this far behind in the first round cannot turn out to be the fastest.
HOPELESS = 4.0
WEIGHINGS = 3


@dataclass
class Contestant:
    command: str
    seconds: list[float] = field(default_factory=list)
    peak_kib: int = 0
    size: int = 0

    def run(self, arguments: str, *wrapper: str) -> float:
        OUTPUT.unlink(missing_ok=True)
        words = [*wrapper, *self.command.split(), f"@{arguments}", "-o", str(OUTPUT)]
        began = time.perf_counter()
        if subprocess.run(words, stderr=subprocess.DEVNULL, check=False).returncode:
            sys.exit(f"{self.command} could not link {arguments}")
        return time.perf_counter() - began

    def link(self, arguments: str) -> None:
        self.seconds.append(self.run(arguments))
        self.size = OUTPUT.stat().st_size

    def weigh(self, arguments: str) -> None:
        """A child of this process would count Python's own memory in its peak."""
        self.run(arguments, "time", "--format=%M", "--output=peak")
        self.peak_kib = max(self.peak_kib, int(Path("peak").read_text(encoding="ascii")))

    def median(self) -> float:
        return statistics.median(self.seconds)


def first_round(contestants: list[Contestant], arguments: str, expected: str) -> None:
    for contestant in contestants:
        contestant.link(arguments)
        printed = subprocess.run([f"./{OUTPUT}"], capture_output=True, text=True, check=False).stdout
        if printed.strip() != expected:
            sys.exit(f"linked by {contestant.command}, {arguments} prints {printed!r}")


def report(ours: Contestant, peers: list[Contestant]) -> None:
    for each in [ours, *peers]:
        print(
            f"  {each.command:16} {each.median() * 1000:8.1f} ms"
            f" {each.peak_kib / 1024:6.0f} MiB {each.size / 1024:9.0f} KiB of output"
        )
    speed = ours.median() / min(peer.median() for peer in peers)
    memory = ours.peak_kib / min(peer.peak_kib for peer in peers)
    print(f"  ratios {speed:.2f} {memory:.2f} {ours.size / peers[0].size:.3f}")


def main() -> None:
    arguments, expected, rounds, *commands = sys.argv[1:]
    contestants = [Contestant(command) for command in commands]
    first_round(contestants, arguments, expected)
    best = min(each.median() for each in contestants[1:])
    in_the_race = [each for each in contestants if each.median() < HOPELESS * best]
    for _ in range(int(rounds)):
        for contestant in in_the_race:
            contestant.link(arguments)
    for contestant in contestants:
        for _ in range(WEIGHINGS if contestant in in_the_race else 1):
            contestant.weigh(arguments)
    report(contestants[0], contestants[1:])


if __name__ == "__main__":
    main()
