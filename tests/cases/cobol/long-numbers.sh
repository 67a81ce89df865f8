# Quotients of quotients have divisors of many limbs. Python's exact fractions give the answers.
need python3
python3 - <<'END'
import random
from fractions import Fraction

rng = random.Random(1962)
UNIT = 10**40


def number():
    digits = "".join(rng.choices(rng.choice(["0123456789", "09", "9", "0001"]), k=rng.randint(1, 17)))
    digits += rng.choice("159")
    point = rng.randint(0, min(len(digits) - 1, 12))
    return rng.choice(["", "-"]) + digits[:point] + "." + digits[point:]


def cut(value, unit):
    return Fraction(int(value * unit), unit)


with open("long.cob", "w") as program, open("expected", "w") as expected:
    lines = ["IDENTIFICATION DIVISION. PROGRAM-ID. LONG.", "DATA DIVISION. WORKING-STORAGE SECTION.",
             "77 R PIC SV9(18).", "PROCEDURE DIVISION."]
    while len(lines) < 1500:
        texts = [number() for _ in range(4)]
        a, b, c, d = map(Fraction, texts)
        divisor = cut(c / d, UNIT)
        result = cut(cut(cut(a / b, UNIT) / divisor, UNIT), 10**18) if divisor else None
        if result is None or abs(result) >= 10**40:
            continue
        lines += ["COMPUTE R = {} / {}".format(*texts), "/ ({} / {}).".format(*texts[2:]), "DISPLAY R."]
        digits = int(abs(result) * 10**18) % 10**18
        print(f"{'-' if result < 0 and digits else '+'}.{digits:018}", file=expected)
    program.writelines(f"       {line}\n" for line in lines)
END
lw-cobol long.cob
expect_status 0 lw-run long.cards
expect_equals stdout <expected
