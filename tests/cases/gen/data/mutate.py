"""mutate.py FOLDER SEED COUNT COMPILED COMPILER...

Makes COUNT slips, one at a time, in copies of the descriptions in FOLDER. lw-gen must refuse each
with a message or accept it, and COMPILED of those that it accepts must compile. Slip N depends only
on the descriptions, SEED and N. What fails is kept in the folder failed-N."""
import os
import random
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

# Quotes are tokens, so that what stands in a text, such as an instruction's operands, slips too.
TOKEN = re.compile(r"(?<!\S)#.*|\w+|[=!<>+|-]=|<<|>>|\.\.|\S")
SECONDS = 120


def tokens_of(text):
    return [token for token in TOKEN.finditer(text) if token[0][0] != "#"]


def misspelt(word, dice):
    if word[0].isdigit():
        return dice.choice(["0", "1", "7", "64", "65", word + "0", word[:-1], "0xffffffffffffffff"])
    at = dice.randrange(len(word))
    if not word.isidentifier():
        return dice.choice(["+", "-", "*", "/", "<<", "=", "==", "<", ",", ".", ":", "|", "(", "]"])
    return dice.choice([word[:at] + word[at + 1:], word[:at] + "x" + word[at:], word.swapcase()])


def slip_token(text, tokens, dice):
    """Most slips keep the syntax right, as only those get as far as the checks."""
    how = dice.choice(["delete", "swap", "misspell", "misspell", "confuse", "confuse", "confuse"])
    index = dice.randrange(len(tokens) - 1)
    while how == "confuse" and index and not tokens[index][0].isidentifier():
        index -= 1
    token, following = tokens[index], tokens[index + 1]
    end = following.end() if how == "swap" else token.end()
    if how == "swap":
        new = following[0] + text[token.end():following.start()] + token[0]
    elif how == "confuse":
        near = tokens[max(0, index - 100):index + 100]
        new = dice.choice([other[0] for other in near if other[0].isidentifier()])
    else:
        new = misspelt(token[0], dice) if how == "misspell" else ""
    line = text.count("\n", 0, token.start()) + 1
    return text[:token.start()] + new + text[end:], f"{line}: {text[token.start():end]!r} became {new!r}"


def slip_line(text, dice):
    lines = text.splitlines(keepends=True)
    used = [i for i, line in enumerate(lines) if tokens_of(line)]
    at = dice.randrange(len(used) - 1)
    one, other = used[at], used[at + 1]
    how = dice.choice(["deleted", "deleted", "swapped", "repeated"])
    if how == "swapped":
        lines[one], lines[other] = lines[other], lines[one]
    else:
        lines[one] *= 2 if how == "repeated" else 0
    return "".join(lines), f"{one + 1}: the line was {how}"


class Descriptions:
    def __init__(self, folder):
        self.paths = {path.name: path.resolve() for path in sorted(folder.rglob("*.lwd"))}
        self.texts = {name: path.read_text() for name, path in self.paths.items()}
        self.tokens = {name: tokens_of(text) for name, text in self.texts.items()}
        self.imports = {name: re.findall(r'^import "(.*)"', text, re.M) for name, text in self.texts.items()}
        imported = {part for parts in self.imports.values() for part in parts}
        self.files = {name: sorted(self.closure(name)) for name in self.texts if name not in imported}

    def closure(self, name):
        return {name}.union(*map(self.closure, self.imports[name]))

    def write_slip(self, folder, dice):
        """Returns the target's file, and what was done to which of its files."""
        name = dice.choices(list(self.tokens), [len(tokens) for tokens in self.tokens.values()])[0]
        target = dice.choice([target for target, files in self.files.items() if name in files])
        text = self.texts[name]
        while text == self.texts[name]:
            text, what = (slip_line(text, dice) if dice.random() < 0.3
                          else slip_token(text, self.tokens[name], dice))
        folder.mkdir()
        for other in self.files[target]:
            if other != name:
                (folder / other).symlink_to(self.paths[other])
        (folder / name).write_text(text)
        return folder / target, f"{name}:{what}"


def run(*command):
    try:
        done = subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=SECONDS)
    except subprocess.TimeoutExpired:
        return None, f"no end after {SECONDS} seconds"
    return done.returncode, done.stderr


def check(path):
    """Returns whether it is accepted, and what is wrong with lw-gen's answer."""
    status, said = run("lw-gen", "--check", path)
    sound = status == (1 if ": error: " in said else 0) and "runtime error" not in said
    return status == 0, None if sound else f"status {status}\n{said[-2000:]}"


def build(path):
    status, said = run("lw-gen", path, "--source", path.parent)
    if status == 0:
        status, said = run(*COMPILER, path.with_suffix(".c"))
    return None if status == 0 else said[:2000]


def attempt(number, judge):
    folder = Path(f"slip-{number}")
    path, what = DESCRIPTIONS.write_slip(folder, random.Random(f"{SEED} {number}"))
    accepted, fault = judge(path)
    if fault:
        folder.rename(f"failed-{number}")
        print(f"failed-{number}/{path.name}, {what}: {fault}", flush=True)
    else:
        shutil.rmtree(folder)
    return accepted, fault


DESCRIPTIONS = Descriptions(Path(sys.argv[1]))
SEED, COUNT, COMPILED = map(int, sys.argv[2:5])
COMPILER = sys.argv[5:]

faults = 0
for name, path in DESCRIPTIONS.paths.items():
    accepted, fault = check(path)
    if fault or (name in DESCRIPTIONS.files and not accepted):
        print(f"{name} alone: {fault or 'refused'}")
        faults += 1
with ThreadPoolExecutor(int(os.environ.get("JOBS", 1))) as pool:
    checked = list(pool.map(lambda number: attempt(number, check), range(COUNT)))
    good = [number for number, (accepted, _) in enumerate(checked) if accepted]
    built = list(pool.map(lambda number: attempt(number, lambda path: (True, build(path))), good[:COMPILED]))
faults += sum(fault is not None for _, fault in checked + built)
print(f"{len(DESCRIPTIONS.paths)} files alone, {COUNT} slips, {len(good)} accepted, "
      f"{len(built)} compiled, {faults} faults")
sys.exit(faults > 0 or len(built) < COMPILED)
