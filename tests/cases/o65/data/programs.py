"""Writes a random program's modules as NAME.a65 for xa and NAME.s for lw-as, and as whole.a65.

usage: programs.py SEED [full]

Without `full` it keeps to what ldo65 can link. That crashes on the high octet of another module's label,
and puts the zero segments of all modules at one address.
"""

import random
import sys

rng = random.Random(int(sys.argv[1]))
FULL = sys.argv[2:] == ["full"]
MODULES = range(rng.randint(2, 4))
SEGMENTS = ("zero", "text", "data", "bss")
LABELS = [(m, s, f"{s}{m}_{i}") for m in MODULES for s in SEGMENTS for i in range(rng.randint(0, 3))]
LABELS = [label for label in LABELS if FULL or label[1] != "zero" or label[0] == 1]
LABELS += [(m, "text", f"start{m}") for m in MODULES]


def address(wanted=lambda label: True):
    _, _, name = rng.choice([label for label in LABELS if wanted(label)])
    return name + rng.choice(["", "", "+1", f"+{rng.randrange(700)}"])


def near(module):
    return address(lambda label: FULL or label[0] == module)


def statement(module, segment):
    """The same statement for xa and for lw-as."""
    count = rng.choice([1, 2, 5, 252, 253, 254, 255, 509])
    if segment in ("zero", "bss"):
        count = min(count, 3) if segment == "zero" else count
        return f".dsb {count}", f".space {count}"
    if rng.random() < 0.08:
        return f".dsb {count},234", f".fill {count}, 234"
    pointers = [name for _, kind, name in LABELS if kind == "zero"] or ["250"]
    choices = [
        f".word {address()}",
        f".word {rng.choice(LABELS)[2]}-1",
        f".byte <{address()}",
        f".byte >{near(module)}",
        f"jsr {address()}",
        f"lda !{address()},x",
        f"ldx #<{address()}",
        f"ldy #>{near(module)}",
        f"sta ({rng.choice(pointers)}),y",
        f".word limit{rng.choice(MODULES)}",
    ]
    return (rng.choice(choices),) * 2


whole = {segment: [] for segment in SEGMENTS}
for module in MODULES:
    limit = f"limit{module} = {rng.randrange(65536)}"
    theirs, ours = [limit], [".extern *", f".global limit{module}", limit]
    whole["zero"].append(limit)
    for segment in SEGMENTS:
        theirs.append(f".{segment}")
        ours.append(".section .zero, zeroed" if segment == "zero" else f".{segment}")
        for name in [name for m, s, name in LABELS if (m, s) == (module, segment)]:
            pairs = [statement(module, segment) for _ in range(rng.randint(1, 4))]
            lines = [f"{name}:"] + [first for first, _ in pairs]
            theirs += lines
            whole[segment] += lines
            ours += [f".global {name}", f"{name}:"] + [second for _, second in pairs]
    for suffix, lines in ((".a65", theirs), (".s", ours)):
        with open(f"module{module}{suffix}", "w") as file:
            print(*lines, sep="\n", file=file)
with open("whole.a65", "w") as file:
    for segment, lines in whole.items():
        print(f".{segment}", *lines, sep="\n", file=file)
