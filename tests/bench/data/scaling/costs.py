"""costs.py ROUNDS FOLDER...: links `arguments` in each folder, and writes to its file `cost` the
least CPU milliseconds and the least peak KiB. They take turns, so a busy machine slows all alike.
"""

import os
import subprocess
import sys
from pathlib import Path

LINK = ["lw-ld", "@arguments", "-o", "program"]


def cpu_milliseconds(command: list[str], folder: Path) -> float:
    (folder / "program").unlink(missing_ok=True)
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as process:
        _, status, resources = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"the link in {folder} failed")
    return (resources.ru_utime + resources.ru_stime) * 1000


def peak_kib(folder: Path) -> int:
    """A process starts with its parent's peak, so the parent must be smaller than Python."""
    cpu_milliseconds(["/usr/bin/time", "-f", "%M", "-o", "peak", *LINK], folder)
    return int((folder / "peak").read_text())


def main() -> None:
    folders = [Path(name) for name in sys.argv[2:]]
    rounds = [
        [(peak_kib(folder), cpu_milliseconds(LINK, folder)) for folder in folders]
        for _ in range(int(sys.argv[1]))
    ]
    for folder, costs in zip(folders, zip(*rounds)):
        peaks, times = zip(*costs)
        (folder / "cost").write_text(f"{min(times):.3f} {min(peaks)}\n")


if __name__ == "__main__":
    main()
