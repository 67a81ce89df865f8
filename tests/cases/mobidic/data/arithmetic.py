"""Writes orders.s, which tries each order that works on A, Q and a word of memory with edge and
random values, and `expected`, from Python's integers and the manual's table."""
import random

SIGN = 1 << 36
MASK = SIGN - 1
rng = random.Random(1962)
EDGES = [s | m for s in (0, SIGN) for m in (0, 1, MASK, 1 << 35)]


def value(word):
    return -(word & MASK) if word & SIGN else word


def total(n):
    size = abs(n) & MASK
    return (SIGN if n < 0 and size else 0) | size, abs(n) > MASK


def effect(name, a, q, y, n):
    """A, Q, the word and the overflow, after the order; n is a count of places, or the modifier."""
    over = False
    simple = {"CLA": y, "CAM": y & MASK, "CLS": y ^ SIGN, "CSM": y | SIGN,
              "LGM": a & y, "LGA": a | y, "LGN": ~y & (SIGN | MASK)}
    addends = {"ADD": value(y), "SUB": -value(y), "ADM": abs(value(y)), "SBM": -abs(value(y))}
    if name in simple:
        a = simple[name]
    elif name in addends:
        a, over = total(value(a) + addends[name])
    elif name in ("ADB", "SBB"):
        a, over = total(value(y) + (n if name == "ADB" else -n))
        y = a
    elif name in ("MLY", "MLR"):
        high, low = divmod((a & MASK) * (y & MASK), SIGN)
        sign = (a ^ y) & SIGN
        a, q = sign | high + (name == "MLR" and 2 * low >= SIGN), sign | low
    elif name in ("DVD", "DVL"):
        over = a & MASK >= y & MASK
        if not over:
            quotient, rest = divmod((a & MASK) * SIGN + (q & MASK) * (name == "DVL"), y & MASK)
            a, q = a & SIGN | rest, (a ^ y) & SIGN | quotient
    elif name == "NRM":
        y = 36 - (a & MASK).bit_length()
        a = a & SIGN | (a & MASK) << y
    elif name in ("STR", "RPA", "MSK"):
        mask = {"STR": SIGN | MASK, "RPA": 0o77777, "MSK": q}[name]
        y = y & ~mask | a & mask
    else:
        bits = f"{a & MASK:036b}" + (f"{q & MASK:036b}" if name in ("SLL", "SRL", "CYL") else "")
        if name in ("SHL", "SLL"):
            bits, over = (bits + "0" * n)[n:], "1" in bits[:n]
        elif name in ("SHR", "SRL"):
            bits = ("0" * n + bits)[:len(bits)]
        else:
            bits = bits[n % len(bits):] + bits[:n % len(bits)]
        a, q = a & SIGN | int(bits[:36], 2), q & SIGN | int(bits[36:], 2) if bits[36:] else q
    return a, q, y, int(over)


def signed(word, plus):
    return ("-" if word & SIGN else plus) + f"{word & MASK:012o}"


def any_word():
    return rng.choice([rng.choice(EDGES), rng.getrandbits(37), rng.getrandbits(36) >> rng.randrange(36)])


SHIFTS = "SHL SLL SHR SRL CYS CYL".split()
OTHERS = "CLA CAM CLS CSM LGM LGA LGN ADD SUB ADM SBM ADB SBB MLY MLR DVD DVL NRM STR RPA MSK".split()
with open("orders.s", "w") as source, open("expected", "w") as expected:
    for name in SHIFTS + OTHERS:
        for case in range(100):
            a, q, y = (EDGES[case // 8], any_word(), EDGES[case % 8]) if case < 64 else [any_word() for _ in "aqy"]
            n = rng.choice([0, 1, 35, 36, 37, 71, 72, 73, 200, rng.randrange(72)])
            operand = str(n) if name in SHIFTS else f"OUT+2,,{n}" if name in ("ADB", "SBB") else "OUT+2"
            words = ",".join(("-0" if w & SIGN else "0") + f"{w & MASK:o}" for w in (a, q, y))
            print(f".data\n1: .cell {words}\n.text\nCLA 1b\nLOD 1b+1,,QRG\nMOV 1b+2,OUT+2\n{name} {operand}\nTRL SHOW", file=source)
            print(*(signed(w, "+") for w in effect(name, a, q, y, n)), file=expected)
    print("TRU DONE\nSHOW: STR OUT\nMOV QRG,OUT+1\nCLA ONE\nSNR *+2,,OVA\nSUB ONE\nSTR OUT+3\n"
          "WOK OUT,LPR,4\nTRS\nONE: OCT 1\nOUT: .space 4", file=source)
