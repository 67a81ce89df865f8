# What the cases of the linkage editor and the supervisor share.
export PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=$LW_DATA

# assemble FILE: the source is standard input, after the example's macros.
assemble() {
    { echo '.include "dos.inc"' && cat; } >source.s
    lw-as -t dos-yes -I "$LW_SOURCE/examples/dos-yes" source.s -o "$1"
}

# csect FILE NAME SIZE [LINE...]: a deck with one section of that size, which starts with the lines.
csect() {
    printf '%s\n' ".section $2" .Lfirst: "${@:4}" ".space $3 - (* - .Lfirst)" | assemble "$1"
}

# program NAME: makes NAME.cil, with one RL phase, from standard input. Register 12 is the base.
program() {
    { printf '%s\n' '.section MAIN' 'start: BALR 12,0' '.using *,12' && cat; } | assemble "$1.obj"
    lw-ld "$1.obj" --action=RL -o "$1.cil"
}

# edit ARGUMENT...: links with the statements on standard input, to `out` and `map`.
edit() {
    cat >job.lnk
    lw-ld -t dos-yes --control job.lnk -o out -Map map "$@"
}

# refuse TEXT STATEMENTS ARGUMENT...: that link fails with TEXT, and writes nothing.
refuse() {
    printf '%b\n' "$2" >job.lnk
    expect_error "$1" lw-ld -t dos-yes --control job.lnk -o refused "${@:3}"
    expect_absent refused
}

# directory FILE: each phase's name, load address, entry field and length.
directory() {
    python3 -S -c 'import sys, decks
for name, (load, entry, stored) in decks.read_library(sys.argv[1]).items():
    print(f"{name} {load:06X} {entry:06X} {len(stored)}")' "$1"
}

# stored FILE PHASE: its bytes, in words.
stored() {
    python3 -S -c 'import sys, decks
print(decks.read_library(sys.argv[1])[sys.argv[2]][2].hex(" ", -4).upper())' "$@"
}

# in_core ADDRESS SIZE: those bytes of the file `core`, in words.
in_core() {
    python3 -S -c 'import sys, decks
print(decks.read_core("core", int(sys.argv[1], 0), int(sys.argv[2])).hex(" ", -4).upper())' "$@"
}
