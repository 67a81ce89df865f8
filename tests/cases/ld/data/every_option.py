"""usage: every_option.py TARGET

Tries each option of lw-ld on one target, and prints a line for it: the option, a tab, and
  yes       its effect was seen
  -         this target's programs have nothing for it to change, and it changed nothing
  warns     it is not obeyed, and says so
  refused   it is an error that gives its reason
Anything else fails. The same small modules serve for every target."""
import json
import os
import subprocess
import sys
from pathlib import Path

TARGET = sys.argv[1]
ELF = dict(section=".section .text.{}, executable", pointer=".long {}", pad=".long {}",
           start=".global _start\n_start:", end="")
RISCV = dict(ELF, call="call {}", long=".fixup ., R_RISCV_CALL_PLT, A\n.fixup ., R_RISCV_RELAX\n.long 0x97, 0x80e7")
OWN = {
    "elf-x86-64": dict(ELF, emulation="elf_x86_64",
                       call=".byte 0xe8\n.fixup ., R_X86_64_PLT32, {} - 4\n.long 0",
                       long=".byte 0x48, 0x8b, 5\n.fixup ., R_X86_64_REX_GOTPCRELX, A - 4\n.long 0"),
    "elf-aarch64": dict(ELF, emulation="aarch64linux", call=".fixup ., R_AARCH64_CALL26, {}\n.long 0x94000000"),
    "elf-riscv32": dict(RISCV, emulation="elf32lriscv"),
    "elf-riscv64": dict(RISCV, emulation="elf64lriscv"),
    "o65": dict(section=".text", end=""),
    "mobidic": dict(section=".text", pointer="PZE {}", pad="OCT {}"),
    "dos-yes": dict(section=".section {}", label="", end=".end first",
                    control=" PHASE OTHER,S+X'800'\n INCLUDE\n"),
    "neac2200": dict(section=".text", pointer="B {}", pad="B {}", label="", end=".end first"),
    "univac1107": dict(section=".section IBANK", control="R,PTY,MAIN.\n",
                       room=".section DBANK"),
    "cdc6000": dict(section=".text", call="RJ {}", body=".rept 1024\nSX6 1\n.align 1\n.endr\nEQ {}",
                    control="LINKEDIT\nLIBRARY LGO\nLINK 0\nINCLUDE LGO(MAIN,A)\nENTRY MAIN\nEND\n"
                            "LINK 1\nINCLUDE LGO(B)\nENTRY B\nEND\nENDLINKS\n"),
}[TARGET]
HIGH = 0o20000  # an address that every machine has free
CHECKS = []


class Refused(Exception):
    pass


def assemble(name, *lines, file=None):
    text = [f".module {name}", ".extern *", OWN["section"].format(name),
            OWN.get("label", ".global {0}\n{0}:").format(name), "first:",
            OWN.get("pad", ".word {}").format(len(name) + ord(name[0])), *lines]
    if name == "MAIN":
        text[3:3] = [OWN.get("start", "")]
        text.append(OWN.get("end", ".end MAIN"))
    if TARGET == "univac1107":
        text[1:1] = [f".property type, DIRECT_{'COMPLEX' if name.startswith('MAIN') else 'SUBROUTINE'}"]
    command = ["lw-as", "-t", TARGET, "-", "-o", file or f"{name}.o"]
    subprocess.run(command, input="\n".join(text) + "\n", text=True, check=True)
    return command[-1]


def listing(name):
    """CLAMP loads only the subroutines that a program lists."""
    return f".property subroutine, {name}" if TARGET == "univac1107" else ""


def pointer(name):
    return OWN.get("pointer", ".word {}").format(name) + "\n" + listing(name)


def archive(name, *members):
    subprocess.run(["ar", "rcS", name, *members], check=True)
    return name


def run(*words):
    done = subprocess.run(["lw-ld", *words], capture_output=True, text=True, errors="replace")
    if f"does not apply to target {TARGET}: " in done.stderr or "dynamic linking is not offered" in done.stderr:
        assert done.returncode
        raise Refused
    return done


class Link:
    def __init__(self, *words):
        done = run(*words, "-o", "out", "-Map", "map.json")
        assert done.returncode == 0, (words, done.stderr)
        self.said, self.shown, self.bytes = done.stderr, done.stdout, Path("out").read_bytes()
        self.map = json.loads(Path("map.json").read_text())
        self.parts = [part for section in self.map["sections"] for part in section["parts"] if part["size"]]

    def address(self, module):
        """None if the module is not in the program."""
        name = module if "(" in module else f"{module}.o"
        return min((part["address"] for part in self.parts if name in part["file"]), default=None)

    def has(self, *modules):
        return all(self.address(module) is not None for module in modules)


def memory(*words):
    return Link(*words, "--oformat=binary").bytes


def fails(text, *words):
    done = run(*words, "-o", "out")
    return done.returncode == 1 and text in done.stderr


def changes(option, *words):
    """For an option that only some kinds of program give anything to do."""
    given = Link(*words, *option.split())
    if "not obeyed" in given.said:
        return "warns"
    return "yes" if given.bytes != Link(*words).bytes else "-"


def check(*options):
    return lambda function: CHECKS.extend((option, function) for option in options)


for name in "A", "B", "DEAD":
    assemble(name)
assemble("MAIN", pointer("A"))
assemble("MAIN", pointer("B"), file="to-b.o")
JOB = "MAIN.o", "A.o"
archive("libboth.a", "A.o", "B.o")
USUAL = Link(*JOB)
OWN_FORMAT = f"--oformat={TARGET}"

# ---- The output ----


@check("-o")
def _(option):
    run(*JOB, option, "named")
    return Path("named").read_bytes() == Link(*JOB).bytes or TARGET == "dos-yes" and Path("named").stat().st_size > 0


@check("--oformat")
def _(option):
    starts = {"ihex": b":", "srec": b"S", "memh": b"@"}
    return (Link(*JOB, OWN_FORMAT).bytes == USUAL.bytes != memory(*JOB)
            and all(Link(*JOB, f"{option}={kind}").bytes.startswith(start) for kind, start in starts.items()))


@check("--space")
def _(option):
    return Link(*JOB, f"{option}=main").bytes == memory(*JOB)


@check("--medium")
def _(option):
    for medium in "octal", "packed", "mti", "tap7":
        done = subprocess.run(["lw-ld", *JOB, f"{option}={medium}", "-o", "out"], capture_output=True)
        if done.returncode == 0 and Path("out").read_bytes() != USUAL.bytes:
            return True
    return False


@check("-Map", "-M", "--map-format")
def _(option):
    run(*JOB, "-o", "out", "-Map", "map", "--map-format=xml")
    return USUAL.has("MAIN", "A") and "MAIN" in run(*JOB, "-o", "out", "-M").stdout and "<map " in Path("map").read_text()


@check("-r", "-i")
def _(option):
    run("MAIN.o", option, "-o", "part.o")
    return memory("part.o", "A.o") == memory(*JOB)


@check("-n")
def _(option):
    return changes(option, *JOB)


# ---- Where things go ----


@check("--control")
def _(option):
    Path("control").write_text(OWN.get("control", ""))
    Path("LGO").write_bytes(b"".join(Path(file).read_bytes() for file in (*JOB, "B.o")))
    if TARGET == "univac1107":  # the Job Request says which file is the program
        return Link(assemble("MAIN2"), *JOB, option, "control").bytes == USUAL.bytes
    return Link(*(["LGO"] if TARGET == "cdc6000" else JOB), option, "control").bytes != USUAL.bytes


@check("--image-base", "-Ttext-segment")
def _(option):
    base, headers = (0x7000000, 0x11000) if TARGET.startswith("elf") else (HIGH, 0)
    link = Link(*JOB, f"{option}={base:#x}")
    return base <= min(link.address("MAIN"), link.address("A")) <= base + headers


@check("-T")
def _(option):
    Path("swap.ld").write_text(f"SECTIONS {{ .text {HIGH} : {{ A.o(*) MAIN.o(*) }} }}")
    link = Link(*JOB, option, "swap.ld", OWN_FORMAT)
    return HIGH == link.address("A") < link.address("MAIN") and link.bytes != memory(*JOB, option, "swap.ld")


@check("--section-start")
def _(option):
    name = ".text" if TARGET.startswith("elf") else next(part["name"] for part in USUAL.parts if "MAIN.o" in part["file"])
    return Link(*JOB, f"{option}={name}={HIGH:#x}", OWN_FORMAT).address("MAIN") == HIGH


@check("-Ttext", "-Tdata", "-Tbss")
def _(option):
    link = Link(*JOB, assemble("ROOM", OWN.get("room", f".{option[2:]}"), ".space 8"), "-u", "ROOM",
                f"{option}={HIGH:#x}", OWN_FORMAT)
    return any(section["address"] == HIGH for section in link.map["sections"]) or "not obeyed" in link.said and "warns"


@check("--orphan-handling")
def _(option):
    Path("some.ld").write_text(f"SECTIONS {{ .text {HIGH} : {{ MAIN.o(*) }} }}")
    return Link(*JOB, "-T", "some.ld").has("A") and fails("A.o", *JOB, "-T", "some.ld", f"{option}=error")


@check("--sort-section")
def _(option):
    Path("all.ld").write_text(f"SECTIONS {{ .text {HIGH} : {{ *(*) }} }}")
    link = Link(*JOB, "-T", "all.ld", f"{option}=name", OWN_FORMAT)
    return link.address("A") < link.address("MAIN") if "{}" in OWN["section"] else \
        changes(f"{option}=name", *JOB, "-T", "all.ld")


@check("--print-memory-usage")
def _(option):
    return "Used Size" in Link(*JOB, option).shown and "Used Size" not in USUAL.shown


@check("--warn-section-align")
def _(option):
    Path("gap.ld").write_text(f"SECTIONS {{ .text {HIGH} : {{ MAIN.o(*) }} .data : ALIGN(64) {{ *(*) }} }}")
    return "alignment moves" in Link(*JOB, "-T", "gap.ld", option).said


# ---- Libraries ----


@check("-l", "-L", "--sysroot")
def _(option):
    os.makedirs("root/lib", exist_ok=True)
    archive("root/lib/libdeep.a", "B.o", "A.o")
    link = Link("MAIN.o", "--sysroot=root", "-L=/lib", "-ldeep")
    return link.has("A") and not link.has("B") and fails("-ldeep", "MAIN.o", "-L=/lib", "-ldeep")


@check("--whole-archive", "--no-whole-archive")
def _(option):
    link = Link("MAIN.o", "--whole-archive", "libboth.a", "--no-whole-archive", archive("dead.a", "DEAD.o"))
    return link.has("A", "B") and not link.has("DEAD")


@check("--push-state", "--pop-state")
def _(option):
    link = Link("MAIN.o", "--push-state", "--whole-archive", "libboth.a", "--pop-state", archive("dead.a", "DEAD.o"))
    return link.has("A", "B") and not link.has("DEAD")


@check("-(", "-)")
def _(option):
    """Without the group, the last library gives B, unless all are searched as one group anyway."""
    os.makedirs("other", exist_ok=True)
    archive("one.a", "B.o")
    archive("two.a", assemble("A", pointer("B"), file="other/A.o"))
    assert Link("MAIN.o", "-(", "one.a", "two.a", "-)", "libboth.a").has("two.a(", "one.a(")
    return "-" if Link("MAIN.o", "one.a", "two.a", "libboth.a").has("one.a(") else "yes"


# ---- Names ----


@check("-e")
def _(option):
    link = Link(*JOB, option, "A")
    assert link.map["entry"] == link.address("A") != USUAL.map.get("entry")
    return "warns" if "has no entry point" in link.said else changes(f"{option} A", *JOB)


@check("-u")
def _(option):
    return Link("MAIN.o", "libboth.a", option, "B", "--gc-sections").has("B") and not Link("MAIN.o", "libboth.a").has("B")


@check("--defsym")
def _(option):
    return Link("MAIN.o", "B.o", f"{option}=A=B") and memory("MAIN.o", "B.o", f"{option}=A=B") == memory("to-b.o", "B.o")


@check("--wrap")
def _(option):
    both = "A.o", "B.o", "-u", "A", "-u", "B", "-T", "order.ld"
    Path("order.ld").write_text(f"SECTIONS {{ .text {HIGH} : {{ A.o(*) B.o(*) *(*) }} }}")
    words = "MAIN.o", *both, f"{option}=A", "--defsym=__wrap_A=B"
    return Link(*words, OWN_FORMAT) and memory(*words) == memory("to-b.o", *both) != memory("MAIN.o", *both)


@check("--allow-multiple-definition", "-z")
def _(option):
    twin = ("TWIN", ".global A", "A:") if TARGET in ("dos-yes", "univac1107") else ("A", pointer("A"))
    words = *JOB, assemble(*twin, file="twin.o"), "-u", twin[0]
    link = Link(*words, *([option, "muldefs"] if option == "-z" else [option]))
    return link.has("A") and fails("'A' is defined twice", *words)


def with_commons(*more):
    return *JOB, assemble("ONE", ".common WIDE, 8, 8", pointer("WIDE")), \
        assemble("TWO", *more, ".common WIDE, 16, 8", pointer("WIDE"))


@check("--warn-common", "--no-warn-common")
def _(option):
    if TARGET in ("o65", "univac1107"):  # they have no commons
        return changes(option, *JOB)
    words = *with_commons(), "--warn-common"
    return "WIDE" in Link(*words).said and "WIDE" not in Link(*words, "--no-warn-common").said


@check("--sort-common")
def _(option):
    if TARGET in ("o65", "univac1107", "neac2200"):  # a program has at most one
        return changes(option, *JOB)
    words = with_commons(".common SMALL, 1, 1", pointer("SMALL"))
    return "yes" if memory(*words, f"{option}=descending") != memory(*words, f"{option}=ascending") else "-"


@check("--unresolved-symbols", "--no-undefined")
def _(option):
    words = "MAIN.o", "--unresolved-symbols=ignore-all"
    return not Link(*words).said and fails("undefined symbol 'A'", *words, "--no-undefined")


@check("--warn-unresolved-symbols", "--error-unresolved-symbols", "--fatal-warnings", "--no-fatal-warnings")
def _(option):
    words = "MAIN.o", "--warn-unresolved-symbols"
    return ("warning: undefined symbol 'A'" in Link(*words, "--fatal-warnings", "--no-fatal-warnings").said
            and fails("undefined symbol 'A'", *words, "--fatal-warnings")
            and fails("error: undefined symbol 'A'", *words, "--error-unresolved-symbols"))


# ---- Making the program smaller ----


@check("--gc-sections", "--no-gc-sections", "--print-gc-sections")
def _(option):
    main = assemble("MAIN", pointer("A"), listing("DEAD"), file="lists.o")
    words = main, "DEAD.o", "A.o", "--gc-sections", *([] if "entry" in USUAL.map else ["-u", "MAIN"])
    link = Link(*words, "--print-gc-sections")
    return (not link.has("DEAD") and "DEAD.o" in link.said and memory(*words) == memory(*JOB)
            and Link(*words, "--no-gc-sections").has("DEAD"))


@check("-s", "-S", "-x", "--discard-none", "-X")
def _(option):
    words = JOB
    if TARGET.startswith("elf"):
        words += assemble("NOTES", "`.Lhere`:", ".local `.Lhere`", ".section .debug_info, unloaded", ".long 1"),
    return changes(option, *words, *(["--discard-none"] if option == "-X" else []))


@check("--no-relax", "--relax")
def _(option):
    words = *JOB, assemble("LONG", OWN.get("long", ""))
    return changes(option, *words, *(["--no-relax"] if option == "--relax" else []))


# ---- Overlays ----


def planned(*words):
    call = OWN.get("call", "; {}").format
    job = assemble("MAIN", call("A"), call("B"), call("C"), file="calls.o"), *(
        assemble(name, OWN.get("body", ".zero 1024").format(name), file=f"big-{name}.o") for name in "ABC")
    least = run(*job, "--overlay-budget=1", *words, "-o", "out").stderr.split("the smallest that can is ")
    assert len(least) == 2, least
    budget = least[1].split()[0]
    link = Link(*job, f"--overlay-budget={budget}", "--save-overlay-plan=plan", *words)
    return int(budget, 0), link, job


@check("--overlay-budget", "--save-overlay-plan", "--overlay-plan")
def _(option):
    _, link, job = planned()
    return link.address("big-A") == link.address("big-B") and Link(*job, "--overlay-plan=plan").bytes == link.bytes


@check("--overlay-pin", "--overlay-keep")
def _(option):
    return planned(f"{option}=A")[0] > planned()[0]


@check("--overlay-calls")
def _(option):
    return planned(f"{option}=A=B")[0] > planned()[0]


@check("--overlay-profile")
def _(option):
    """With room for one routine more, that is the one which is called most."""
    def stays(hot):
        Path("profile").write_text("".join(f"{1000 if name == hot else 1} {name}\n" for name in "ABC"))
        link = Link(*job, f"--overlay-budget={least + 1400}", f"{option}=profile")
        return [link.address(f"big-{name}") for name in "ABC"].count(link.address(f"big-{hot}")) == 1

    least, _, job = planned()
    return all(stays(name) for name in "ABC")


# ---- The rest ----


@check("-m")
def _(option):
    other = "aarch64linux" if TARGET == "elf-x86-64" else "elf_x86_64"
    assert fails("elf-", *JOB, option, other)
    return Link(*JOB, option, OWN["emulation"]).bytes == USUAL.bytes if "emulation" in OWN else "refused"


@check("-v")
def _(option):
    return "Linkwright" in Link(*JOB, option).shown


@check("--threads", "--no-threads", "-static", "--no-dynamic-linker", "--as-needed", "--hash-style", "-plugin", "-O", "-g",
       "--no-demangle", "--demangle", "-Bdynamic", "--compress-debug-sections", "--cref")
def _(option):
    value = {"--threads": "3", "--hash-style": "gnu", "-plugin": "x.so", "-O": "1", "--compress-debug-sections": "none"}
    return changes(f"{option} {value.get(option, '')}", *JOB)


@check("-I", "-shared", "-soname")
def _(option):
    return changes(option if option == "-shared" else f"{option} x", *JOB)


for option, function in CHECKS:
    try:
        verdict = function(option)
    except Refused:
        verdict = "refused"
    except Exception as error:  # the other options are still worth trying
        verdict = f"FAILED {error!r}"
    print(option, "yes" if verdict is True else verdict or "FAILED", sep="\t")
