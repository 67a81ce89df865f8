"""forms.py FILE FOLDER COMMENT TRAIT...: writes FOLDER/FORM/FILE for each way the text may come.

COMMENT is a comment line, with {} for its words, or empty if the language has none. The traits are
`capitals` (the language has no small letters) and `cards` (it was punched on them)."""
import pathlib
import re
import sys

path, folder, comment, traits = pathlib.Path(sys.argv[1]), sys.argv[2], sys.argv[3], sys.argv[4:]
text = path.read_text(encoding="utf-8")
lines = text.splitlines()
crlf = text.replace("\n", "\r\n")


def each_line(change):
    return "".join(change(line) + "\n" for line in lines)


def numbered(pattern, end):
    return "".join(f"{line:72.72}{pattern % n}{end}" for n, line in enumerate(lines, 1))


forms = {
    "crlf": crlf.encode(),
    "cr": text.replace("\n", "\r").encode(),
    "bom": text.encode("utf-8-sig"),
    "utf-16-notepad": ("\ufeff" + crlf).encode("utf-16-le"),
    "utf-16-big": ("\ufeff" + text).encode("utf-16-be"),
    "utf-16-unmarked": text.encode("utf-16-le"),
    "tabs": each_line(lambda line: re.sub("^ +", "\t", line)).encode(),
    "trailing-blanks": each_line(lambda line: line + " \t ").encode(),
    "blank-lines": each_line(lambda line: line + "\n\n  ").encode(),
    "no-last-newline": text[:-1].encode(),
    "ctrl-z": (crlf + "\x1a").encode(),
    "ebcdic-lines": text.encode("cp037"),
    "ebcdic-nl": text.replace("\n", "\x85").encode("cp037"),
}
if comment:
    forms["latin-1"] = text.encode() + (comment.format("Größe à Ørsted") + "\n").encode("latin-1")
if "capitals" in traits:
    forms["small-letters"] = text.lower().encode()
if "cards" in traits:
    forms["sequence-numbers"] = numbered("%08d", "\n").encode()
    forms["sequence-names"] = numbered("DECK%4d", "\r\n").encode()
    forms["card-images"] = numbered("%08d", "").encode()
    forms["ebcdic-cards"] = numbered("DECK%04d", "").encode("cp037")
    forms["ebcdic-blank-cards"] = "".join(f"{line:80}" for line in lines).encode("cp037")
    forms["no-break-spaces"] = text.replace(" ", "\xa0").encode()
for name, data in forms.items():
    copy = pathlib.Path(folder, name, path.name)
    copy.parent.mkdir(parents=True)
    copy.write_bytes(data)
