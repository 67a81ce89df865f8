"""random_program.py SEED COUNT: prints a C program whose COUNT functions call one another at random,
with loops, recursion, tail calls, pointers, jump tables, cold parts and variables that last."""
import random
import sys

seed, count = map(int, sys.argv[1:])
rng = random.Random(seed)
SIGNATURE = "unsigned f{}(unsigned x, int fuel, double d)"
callbacks = rng.sample(range(count - count // 8, count), 2)
is_static = [rng.random() < 0.3 for _ in range(count)]
uncalled = set(range(count))


def callee_of(caller):
    """Mostly a later function nearby; now and then an earlier one, which may close a cycle."""
    if rng.random() < 0.03 and 0 < caller < count - count // 8:
        return rng.randrange(max(caller - 4, 0), caller + 1)
    later = range(caller + 1, count)
    fresh = sorted(uncalled.intersection(later))
    callee = rng.choice(fresh if fresh and rng.random() < 0.6 else later)
    uncalled.discard(callee)
    return callee


def call(caller):
    return f"f{callee_of(caller)}(x, fuel - 1, d * 1.25)"


def statement(caller):
    kind = rng.randrange(8)
    if kind == 0:
        return f"for (int i = 0; i < 2; i++) x += {call(caller)};"
    if kind == 1:
        return "x ^= pointers[x & 1](x, fuel - 3, d);"
    if kind == 2:
        cases = " ".join(f"case {i}: x = x * {rng.randrange(99)} + (x >> {i + 1}); break;" for i in range(6))
        return f"switch (x % 8) {{ {cases} case 6: x += rare(x); default: x -= {call(caller)}; }}"
    if kind == 3:
        return f"if (x % 3 == 0) x = rare(x) * {rng.randrange(99)};"
    return f"x = x * 31 + {call(caller)};"


print("void say(unsigned);")
for i in range(count):
    print("static " * is_static[i] + "__attribute__((noinline, used)) " + SIGNATURE.format(i) + ";")
print(f"unsigned (*volatile pointers[])(unsigned, int, double) = {{f{callbacks[0]}, f{callbacks[1]}}};")
print("__attribute__((cold, noinline)) unsigned rare(unsigned x) { return x * x + 1; }")
roots = [callee_of(-1) for _ in range(3)]
for i in range(count):
    is_leaf = i == count - 1 or rng.random() < 0.25
    body = [] if is_leaf else [statement(i) for _ in range(rng.randrange(1, 3))]
    result = call(i) if not is_leaf and rng.random() < 0.3 else f"x + (unsigned)d * {i}"
    print(SIGNATURE.format(i), "{ static unsigned calls; x += ++calls;")
    print(f'    __asm__ volatile(".rept {rng.choice([200, 400, 800, 2000]) + rng.randrange(200)}; nop; .endr");')
    print("    if (fuel <= 0) return x;", *body, f"return {result}; }}", sep="\n    ")
print("int main(void) {\n    for (unsigned x = 0; x < 3; x++) {")
for root in roots + sorted(uncalled):
    print(f"        say(f{root}(x, 7, 1.5));")
print("    }\n    return 0;\n}")
