"""For the machine of tiny.lwd.

    tiny.py make SEED   prints the object of a random program
    tiny.py run FILE    runs a memh file from address 0, and fails if it returns into other code
"""
import random
import sys

LOAD, STORE, ADD, SUB, SUBX, SET, JUMP, JZ, JNEG, CALL, RETURN, SETX, LOADX, STOREX, POP, GO, SAY = range(17)
MASK = (1 << 17) - 1


def make(seed):
    """Routine n is section n. The last section holds a word that each of them changes."""
    rng, count = random.Random(seed), 24
    for number in range(1, count + 1):
        code = [(ADD, rng.randrange(99), 0) for _ in range(rng.randrange(30, 70))]
        later = range(number + 1, count + 1)
        for callee in rng.sample(later, min(len(later), 8 if number == 1 else rng.randrange(3))):
            code += [(CALL, 0, callee), (SUB, 0, count + 1), (STORE, 0, count + 1), (SAY, 0, 0)]
        code.append((JUMP, 0, rng.choice(later)) if later and rng.random() < 0.2 else (RETURN, 0, 0))
        fixes = [word for at, (_, _, symbol) in enumerate(code) if symbol for word in (at, symbol, 0)]
        words = [number, 1, len(code), len(fixes) // 3, *(op << 12 | n for op, n, _ in code), *fixes]
        print(*(f"{word:06o}" for word in words))
    print(*(f"{word:06o}" for word in (count + 1, 0, 1, 0, 5)))


def run(path):
    memory, at = [0] * 4096, 0
    with open(path) as file:
        for word in file.read().split():
            if word[0] == "@":
                at = int(word[1:], 16)
            else:
                memory[at], at = int(word, 16), at + 1
    a = x = at = 0
    stack = []
    for _ in range(5_000_000):
        op, n = divmod(memory[at], 4096)
        at += 1
        if op == CALL:
            stack.append((at, memory[at - 1:at + 1]))
        if op == RETURN and not stack:
            return
        if op == RETURN:
            at, code = stack.pop()
            assert code == memory[at - 1:at + 1], f"the caller at {at} was overlaid"
        elif op in (JUMP, CALL) or op == JZ and a == 0 or op == JNEG and a >> 16:
            at = n
        elif op in (STORE, STOREX):
            memory[n + x * (op == STOREX)] = a
        elif op in (LOAD, LOADX):
            a = memory[n + x * (op == LOADX)]
        elif op in (SUB, SUBX):
            a = a - memory[n + x * (op == SUBX)] & MASK
        elif op in (ADD, SET):
            a = a * (op == ADD) + n & MASK
        elif op == POP:
            a = stack.pop()[0]
        elif op == SETX:
            x = a
        elif op == GO:
            at = memory[n]
        elif op == SAY:
            print(a)
    sys.exit("the program does not end")


globals()[sys.argv[1]](sys.argv[2])
