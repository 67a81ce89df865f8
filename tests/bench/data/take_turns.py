"""Times several linkers on one link. They take turns, so a busy machine slows them all alike.

usage: take_turns.py RESPONSE_FILE EXPECTED ROUNDS LINKER...

Prints a line for each linker, and then the first one's ratios to the best of the others.
"""

import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path

OUTPUT = Path("linked")

# A linker this far behind in the first round cannot turn out to be the fastest.
HOPELESS = 4.0


@dataclass
class Contestant:
    command: str
    seconds: list[float] = field(default_factory=list)
    peak_kib: int = 0
    size: int = 0

    def link(self, arguments: str) -> None:
        OUTPUT.unlink(missing_ok=True)
        began = time.perf_counter()
        words = [*self.command.split(), f"@{arguments}", "-o", str(OUTPUT)]
        with subprocess.Popen(words, stderr=subprocess.DEVNULL) as process:
            _, status, resources = os.wait4(process.pid, 0)
        self.seconds.append(time.perf_counter() - began)
        if status:
            sys.exit(f"{self.command} could not link {arguments}")
        self.peak_kib = max(self.peak_kib, resources.ru_maxrss)
        self.size = OUTPUT.stat().st_size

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
    print(f"  ratios {speed:.2f} {memory:.2f}")


def main() -> None:
    arguments, expected, rounds, *commands = sys.argv[1:]
    contestants = [Contestant(command) for command in commands]
    first_round(contestants, arguments, expected)
    best = min(each.median() for each in contestants[1:])
    in_the_race = [each for each in contestants if each.median() < HOPELESS * best]
    for _ in range(int(rounds)):
        for contestant in in_the_race:
            contestant.link(arguments)
    report(contestants[0], contestants[1:])


if __name__ == "__main__":
    main()
