"""call_graph.py COUNT: writes part*.s, an x86-64 program of COUNT functions in as many sections, a
hundred to a file. Each makes three calls: mostly down a tree, else to one of the last tenth."""
import random
import sys

count = int(sys.argv[1])
rng = random.Random(count)
shared = count - count // 10


def callees(number):
    if number >= shared:
        return [rng.randrange(number, count) for _ in range(rng.randrange(2))]
    own = [child for child in (2 * number + 1, 2 * number + 2) if child < shared]
    return own + [rng.randrange(shared, count) for _ in range(3 - len(own))]


for first in range(0, count, 100):
    with open(f"part{first // 100}.s", "w") as file:
        if first == 0:
            file.write(".globl _start\n_start: call f0\nmov $60, %eax\nxor %edi, %edi\nsyscall\n")
        for number in range(first, min(first + 100, count)):
            calls = "".join(f"call f{callee}\n" for callee in callees(number) if callee != number)
            file.write(f'.section .text.f{number}, "ax"\n.p2align 4\n.globl f{number}\n'
                       f".type f{number}, @function\nf{number}: .cfi_startproc\n"
                       f".fill {rng.randrange(40, 400)}, 1, 0x90\n{calls}ret\n.cfi_endproc\n"
                       f".size f{number}, . - f{number}\n")
