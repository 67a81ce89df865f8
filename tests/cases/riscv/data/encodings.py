"""Compares lw-as and lw-dump -d with GNU as and objdump, for the word size in argv[1].

objdump says which words are instructions, so no table of ours decides what is tried."""
import random
import re
import subprocess
import sys

BITS = int(sys.argv[1])
GNU = "riscv64-linux-gnu-"
JUMP = re.compile(r"(c\.)?(j|jal|b\w+)$")
random.seed(BITS)


def run(*command):
    result = subprocess.run(command, capture_output=True, text=True)
    if result.returncode:
        sys.exit(f"{' '.join(command)}:\n{result.stderr[:2000]}")
    return result.stdout


def assemble(tool, lines):
    with open(f"{tool}.s", "w") as source:
        source.write("\n".join(lines) + "\n")
    if tool == "gnu":
        run(GNU + "as", f"-march=rv{BITS}gc_zihintpause", "-mno-relax", "gnu.s", "-o", "gnu.o")
    else:
        run("lw-as", "-t", f"elf-riscv{BITS}", "ours.s", "-o", "ours.o")
    run(GNU + "objcopy", "-O", "binary", "-j", ".text", f"{tool}.o", "text")
    with open("text", "rb") as text:
        return text.read()


def sweep():
    """Each opcode, funct3 and funct7, with each way in which other fields may be fixed."""
    for word in range(0x10000):
        if word & 3 != 3 and (random.random() < 0.15 or not word & 0x7C or not word & 0xF80):
            yield word
    for opcode in range(3, 0x80, 4):
        if opcode & 0x1C == 0x1C:
            continue
        dense = opcode in (0x2F, 0x33, 0x3B, 0x53, 0x73, 0x13, 0x1B)
        for funct3 in range(8):
            for funct7 in range(128) if dense else [0, 63, 64, 127] + random.sample(range(128), 12):
                fixed = range(4) if opcode == 0x53 else [0] if opcode == 0x2F else []
                for rs2 in [random.randrange(32), *fixed]:
                    rs1, rd = (random.choice([0, 1, *range(32)]) for _ in range(2))
                    yield funct7 << 25 | rs2 << 20 | rs1 << 15 | funct3 << 12 | rd << 7 | opcode
    for imm in range(0x1000):
        if imm < 0x400 or imm >> 4 in (0x7B, 0x83):
            yield imm << 20 | 0x73
            yield imm << 20 | 0x0F
    yield 0x100F


def relative(text, address):
    """Both disassemblers show a jump's target as an address."""
    mnemonic, _, operands = text.partition(" ")
    if not JUMP.match(mnemonic):
        return text
    first, comma, target = operands.rpartition(",")
    distance = (int(target, 16) - address + 2**31) % 2**32 - 2**31
    return f"{mnemonic} {first}{comma} .{distance:+}"


def objdump(*options):
    found = {}
    for line in run(GNU + "objdump", "-dz", *options, "words.o").splitlines():
        match = re.match(r" *(\w+):\t(\w+) *\t([a-z][^#<]*)", line)
        if match and "unknown" not in line:
            address = int(match[1], 16)
            found[address] = relative(match[3].replace("\t", " ").strip(), address)
    return found


def lw_dump():
    found = {}
    for line in run("lw-dump", "-d", "words.o").splitlines():
        match = re.match(r" *([0-9a-f]+):(?: \w\w)+  +([a-z].*)", line)
        if match:
            found[int(match[1], 16)] = relative(match[2], int(match[1], 16))
    return found


def option(text):
    return ".option rvc" if text.startswith("c.") else ".option norvc"


def expect_same(what, lines):
    theirs, ours = assemble("gnu", lines), assemble("ours", lines)
    if theirs == ours:
        print(f"{what}: {sum(not line.startswith('.') for line in lines)} statements agree")
        return
    first = next(i for i, pair in enumerate(zip(theirs, ours)) if pair[0] != pair[1]) & ~1
    for name in ("gnu.o", "ours.o"):
        print(run(GNU + "objdump", "-d", "-Mno-aliases", f"--start-address={max(first - 2, 0)}",
                  f"--stop-address={first + 8}", name))
    sys.exit(f"{what}: the assemblers differ at {first:#x}")


def is_ours(text):
    """Leaves out RV128's and the hypervisor's, withdrawn ones, and what GNU as itself refuses."""
    if re.match(r"c\.s\w\wi64|[hu]ret|sfence\.vm\b", text):
        return False
    shift = re.match(r"(c\.)?s(ll|rl|ra)i? .*,0x(\w+)$", text)
    return not (shift and int(shift[3], 16) >= BITS) and not re.match(r"c.addi16sp .*,0$", text)


def with_csr_numbers(text, word):
    """objdump knows more registers by name than we do."""
    mnemonic, _, operands = text.partition(" ")
    if not mnemonic.startswith("csr"):
        return text
    operands = operands.split(",")
    operands[mnemonic.startswith("csrr")] = str(word >> 20)
    return f"{mnemonic} {','.join(operands)}"


words, source, end = {}, [], 0
for word in sweep():
    words[end] = word
    # What follows a word that is no instruction is found again after these.
    source += [f".insn {4 if word & 3 == 3 else 2}, {word:#x}"] + ["c.nop"] * (word & 3 == 3)
    end += 6 if word & 3 == 3 else 2
assemble("gnu", source)
run(GNU + "objcopy", "--strip-all", "--keep-section=.riscv.attributes", "gnu.o", "words.o")


def statements(*options):
    return {address: with_csr_numbers(text, words[address])
            for address, text in objdump(*options).items() if address in words and is_ours(text)}


plain = statements("-Mno-aliases")
print(len({text.split()[0] for text in plain.values()}), "mnemonics")
expect_same("instructions", [line for text in plain.values() for line in (option(text), text)])
numeric = [text for address, text in statements("-Mno-aliases,numeric").items() if address in plain]
expect_same("numbered registers", [line for text in numeric for line in (option(text), text)])

# objdump's own abbreviations for the immediate forms are compressed by GNU as alone.
usual = [text for address, text in statements().items() if address in plain]
expect_same("pseudo-instructions", [line for text in usual for line in (option(text), text)])
usual = [re.sub(r"^(add|and|sll|srl|sra)(w? .*,-?\d\w*)$", r"\1i\2", text) for text in usual]
expect_same("compression", [".option rvc"] + usual)

shown = {address: text for address, text in lw_dump().items() if address in words}
missing = [text for address, text in plain.items() if address not in shown]
if missing:
    sys.exit(f"lw-dump does not know {len(missing)}: {missing[:20]}")
again = assemble("gnu", [line for text in shown.values() for line in (option(text), text)])
for address, text in shown.items():
    size = 4 if words[address] & 3 == 3 else 2
    if int.from_bytes(again[:size], "little") != words[address]:
        sys.exit(f"lw-dump shows {words[address]:#x} as '{text}'")
    again = again[size:]
print(f"disassembly: {len(shown)} statements give their words back")
