"""random_program.py KIND SEED COUNT: a program of COUNT random statements over random pictures.

KIND is move, edit or arithmetic. Each statement has items of its own, and its results are displayed
after its number. What GnuCOBOL 3.1 does not do as the standard says is left out, and is tested
by standard-moves.cob instead."""
import random
import sys
import textwrap

kind, count = sys.argv[1], int(sys.argv[3])
rng = random.Random(f"{kind}{sys.argv[2]}")
entries, statements = [], []


def chance(p):
    return rng.random() < p


def run(symbol, n):
    return "" if n <= 0 else symbol * n if n < 4 else f"{symbol}({n})"


def digits(n):
    style = rng.choice(["any", "any", "any", "nines", "sparse", "small", "halves"])
    if style == "small":
        return "".join(rng.choices("0123456789", k=min(n, rng.randint(0, 2)))).rjust(n, "0")
    return "".join(rng.choices({"any": "0123456789", "nines": "9999998", "sparse": "00001",
                                "halves": "0549"}[style], k=n))


def spelled(text, scale, signed):
    text = text + "0" * -scale if scale <= 0 else text[:-scale] + "." + text[-scale:].rjust(scale, "0")
    return ("-" if signed and chance(0.4) and text.strip("0.") else "") + text


def declare(description):
    entries.append(f"01 I{len(entries)} {description}.")
    return f"I{len(entries) - 1}"


def size(most=18):
    return rng.randint(1, rng.choice([min(4, most), min(9, most), most]))


def number(integer=False, binary=True, most=18):
    n = size(most)
    scale = 0 if integer or chance(0.35) else rng.randint(0, n)
    signed = chance(0.65)
    picture = "S" * signed + run("9", n - scale) + "V" * (scale > 0) + run("9", scale)
    usage = ""
    if binary and chance(0.25):
        usage = " COMP"
    elif signed and chance(0.3):
        usage = " SIGN " + rng.choice(["LEADING", "TRAILING"]) + " SEPARATE" * chance(0.6)
    return declare(f"PIC {picture}{usage} VALUE {spelled(digits(n), scale, signed)}")


def literal(most=18):
    n = size(most)
    return spelled(digits(n), rng.randint(0, n) * chance(0.6), True)


def operand(most=18):
    return literal(most) if chance(0.25) else number(most=most)


def text(n):
    return '"' + "".join(rng.choices("ABCXYZ 0129.,-$", k=n)) + '"'


def characters(receives=False):
    """It lies at any position in a word, between items that must not change."""
    n, before = rng.randint(1, 26), rng.randint(1, 7)
    name = f"I{len(entries)}"
    just = " JUSTIFIED RIGHT" * (receives and chance(0.25))
    entries.append(f'01 G{name}. 02 PIC X({before}) VALUE ALL "<". 02 {name} PIC X({n}){just} '
                   f'VALUE {text(n)}. 02 PIC X(7) VALUE ALL ">".')
    return name


def edited(all_may_float=True):
    whole, fraction = rng.randint(1, 9), rng.choice([0, 0, 1, 2, 2, 4])
    symbol = rng.choice("9ZZ*$+-")
    floats = symbol in "$+-"
    suppressed = 0 if symbol == "9" else rng.randint(1, whole)
    positions = [symbol] * (suppressed + floats) + ["9"] * (whole - suppressed)
    for at in sorted(rng.sample(range(1 + floats, len(positions)),
                                min(rng.randint(0, 2), len(positions) - 1 - floats)), reverse=True):
        positions.insert(at, "," if at <= suppressed + floats else rng.choice(",B0/"))
    picture = "".join(positions)
    if fraction:
        picture += "." + (symbol if suppressed == whole and all_may_float and chance(0.4) else "9") * fraction
    if not floats and chance(0.3):
        picture = "$" + picture
    if symbol not in "+-" and not picture.endswith("$") and chance(0.7):
        sign = rng.choice(["+", "-", "CR", "DB"])
        leads = len(sign) == 1 and "$" not in picture and chance(0.5)
        picture = sign + picture if leads else picture + sign
    name = declare(f"PIC {picture}" + " BLANK WHEN ZERO" * (symbol != "*" and chance(0.15)))
    return name, whole, fraction


def edit():
    """The value loses digits only on the right, and only if some others are left."""
    target, whole, fraction = edited()
    shown = digits(rng.randint(1, whole) + fraction)
    lost = digits(rng.randint(0, 3)) if shown.strip("0") else ""
    scale = fraction + len(lost)
    value = spelled(shown + lost, scale, True)
    picture = f"S9({whole + rng.randint(0, 2)})" + "V" * (scale > 0) + run("9", scale)
    usage = rng.choice(["", "", " COMP", " SIGN LEADING SEPARATE"])
    return value if chance(0.2) else declare(f"PIC {picture}{usage} VALUE {value}"), target


def move():
    choice = rng.randrange(7)
    if choice == 0:
        return operand(), number(binary=False)
    if choice == 1:
        return operand(9), number(most=9)
    if choice == 2:
        return number(integer=True), characters()
    if choice == 3:
        n = rng.randint(1, 18)
        return declare(f'PIC X({n}) VALUE "{digits(n)}"'), number(binary=False)
    if choice == 4:
        return rng.choice(["SPACES", "ZEROS", "QUOTES", "ALL " + text(rng.randint(1, 7))]), characters()
    source = text(rng.randint(1, 20)) if chance(0.3) else characters()
    if choice == 5:
        return source, characters(True)
    return source, declare("PIC X" + "".join(rng.choices("XXXB0/", k=rng.randint(1, 12))))


def formula(depth):
    if depth == 0 or chance(0.2):
        return operand(9)
    if chance(0.1):
        return f"({number(most=4)} + 0.5) ** {rng.randint(1, 3)}"
    return f"({formula(depth - 1)} {rng.choice('+-*')} {formula(depth - 1)})"


def arithmetic():
    verb, word = rng.choice([("ADD", "TO"), ("SUBTRACT", "FROM"), ("MULTIPLY", "BY"),
                             ("DIVIDE", "INTO"), ("DIVIDE", "BY"), ("COMPUTE", "=")])
    giving = verb == "COMPUTE" or (verb, word) == ("DIVIDE", "BY") or chance(0.5)
    guarded = chance(0.6)
    targets = [edited(False)[0] if giving and guarded and chance(0.2) else number(binary=guarded)
               for _ in range(rng.choice([1, 1, 1, 2]))]
    results = " ".join(name + " ROUNDED" * chance(0.4) for name in targets)
    sources = " ".join(operand() for _ in range(rng.randint(1, 3) if word in ("TO", "FROM") else 1))
    if verb == "COMPUTE":
        statement = f"COMPUTE {results} = {formula(3)}" + f" / {operand()}" * chance(0.4)
    elif giving:
        statement = f"{verb} {sources} {word} {operand() if 'I' in sources else number()} GIVING {results}"
    else:
        statement = f"{verb} {sources} {word} {results}"
    if guarded:
        statement += ' ON SIZE ERROR DISPLAY "SIZE ERROR"'
    return statement, targets


for serial in range(count):
    if kind == "arithmetic":
        statement, targets = arithmetic()
    else:
        source, target = move() if kind == "move" else edit()
        statement, targets = f"MOVE {source} TO {target}", [target]
    shown = [f"G{name}" if entries[int(name[1:])].startswith("01 G") else name for name in targets]
    statements += [f'MOVE ALL "?" TO {name} (1:).' for name in targets
                   if "VALUE" not in entries[int(name[1:])]]
    statements += [statement + ".", f'DISPLAY "{serial} [" ' + ' "] [" '.join(shown) + ' "]".']

for line in ["IDENTIFICATION DIVISION.", "PROGRAM-ID. RANDOM-STATEMENTS.", "DATA DIVISION.",
             "WORKING-STORAGE SECTION.", *entries, "PROCEDURE DIVISION.", *statements, "STOP RUN."]:
    # Blanks in a literal are hidden, so that no line breaks there.
    parts = line.split('"')
    parts[1::2] = [part.replace(" ", "~") for part in parts[1::2]]
    margin = " " * (7 if line[0] == "0" or line.endswith(("DIVISION.", "SECTION.")) else 11)
    print(textwrap.fill('"'.join(parts), 72, initial_indent=margin, subsequent_indent=" " * 11,
                        break_on_hyphens=False).replace("~", " "))
