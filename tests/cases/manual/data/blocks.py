"""Turns the code blocks of a Markdown page into calls of the functions in follow.sh."""

import re
import shlex
import sys
import textwrap

BLOCK = re.compile(r"^( *)```(\w*)[^\n]*\n(.*?)^\1```$", re.M | re.S)
PROGRAMS = r"lw-[a-z]+|\.{0,2}/\S+|\S+/\S+-(?:ld|as|dump)|(?:\S+-)?(?:gcc|g\+\+)|qemu-\S+|clang|cc|make|git|tar|cd|sudo"
COMMAND = re.compile(rf"^ *(?:\w+=\S* )*(?!/[*/])(?:{PROGRAMS})(?: |$)", re.M)
MESSAGE = re.compile(r"\b(?:error|warning): ")
INSTRUCTION = re.compile(r"\b(?:(save)\b.* as|add\b.* to) `([^`]+)`:$", re.I)
WHOLE_DESCRIPTION = re.compile(r"(?:#.*\n|\n)*language \d")


def call(*words):
    print(shlex.join(map(str, words)))


def commands(first, lines, prompt):
    """[line number, command, output] for each command. A backslash continues one."""
    found = []
    for number, line in enumerate(lines, first):
        if found and not found[-1][2] and found[-1][1].endswith("\\"):
            found[-1][1] += "\n" + line
        elif line.startswith(prompt):
            if line.strip() and not line.lstrip().startswith("#"):
                found.append([number, line[len(prompt) :], ""])
        elif found:
            found[-1][2] += line + "\n"
    return found


def translate(page, match):
    first = page.count("\n", 0, match.start()) + 2
    text = textwrap.dedent(match[3]) if match[1] else match[3]
    paragraph = " ".join(page[: match.start()].rstrip().split("\n\n")[-1].split())
    instruction = INSTRUCTION.search(re.split(r"\. ", paragraph)[-1])
    has_prompts = re.search(r"^\$ ", text, re.M)
    if instruction:
        call("file_shown", first, text, instruction[2], "save" if instruction[1] else "add")
    elif has_prompts or match[2] in ("sh", "bash", "console") or (COMMAND.search(text) and not MESSAGE.search(text)):
        for command in commands(first, text.splitlines(), "$ " if has_prompts else ""):
            call("command_shown", *command)
    elif WHOLE_DESCRIPTION.match(text):
        call("description_shown", first, text)


def main(path):
    with open(path, encoding="utf-8") as file:
        page = file.read()
    prose = BLOCK.sub(lambda match: "\n" * match[0].count("\n"), page)
    for number, line in enumerate(prose.splitlines(), 1):
        if line.lstrip().startswith(("```", "~~~", "$ ")) or (line.startswith("    ") and COMMAND.match(line)):
            sys.exit(f"{path}:{number}: put this between two lines of ```")
    for match in BLOCK.finditer(page):
        call("block_shown", match[3])
    for match in BLOCK.finditer(page):
        translate(page, match)


if sys.argv[1] == "--compare":
    shown, printed = ([line.rstrip() for line in text.rstrip().split("\n")] for text in (sys.argv[2], sys.stdin.read()))
    pattern = "".join(r"(?:.*\n)*" if line.strip() in ("…", "...") else re.escape(line) + r"\n" for line in shown)
    sys.exit(not re.fullmatch(pattern, "\n".join(printed) + "\n"))
main(sys.argv[1])
