# What the reader does not know is linked as the System V ABI says, warned of, or refused.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need python3
make_start
assemble main '.globl main, thing' 'main: mov thing(%rip), %eax' ret .data 'thing: .long 7' \
    '.section .extra, ""' '.ascii "extra text"'
change() { python3 "$LW_DATA/change.py" "$@"; }

# refused MESSAGE CHANGE..., warned MESSAGE CHANGE...
refused() {
    change main.o changed.o "${@:2}"
    expect_error "$1" lw-ld start.o changed.o
    expect_contains stderr changed.o
}
warned() {
    change main.o changed.o "${@:2}"
    expect_status 0 lw-ld start.o changed.o -o program
    expect_contains stderr warning "$1"
    expect_contains program 'extra text'
    expect_status 7 ./program
}
refused 'relocations of a form that is not known' section .rela.text type 0x60000123
refused 'relocations of a form that is not known' section .extra type 19
refused 'no code or data' section .rela.text info 0
refused 'relocations of 16 bytes' section .rela.text entsize 16
refused 'only one symbol table' section .strtab type 2
refused 'needs treatment' section .extra flags 0x100100
refused 'binding 5' symbol thing info 0x50
refused 'special section index 0xff05' symbol thing shndx 0xff05
refused 'version 2' file - version 2
warned 'unknown type 0x63' section .extra type 99
warned 'unknown flags 0x40000000' section .extra flags 0x40000000
warned 'type 13' symbol thing info 0x1d

assemble grouped '.section .text.a, "axG", @progbits, a, comdat' '.globl a' 'a: call main' \
    '.section .text.b, "axG", @progbits, b, comdat' 'b: call main'
change grouped.o twice.o section .rela.text.b info "$(readelf -SW grouped.o | sed -n 's/^ *\[ *\([0-9]*\)\] .text.a .*/\1/p')"
expect_error 'already has its fixups' lw-ld start.o main.o twice.o

# A group's header should come first. Here the first and the last header before the symbols change places.
assemble early '.section .text.a, "axG", @progbits, a, comdat' '.globl a' 'a: ret'
python3 - <<'END'
import struct
data = bytearray(open("early.o", "rb").read())
start, = struct.unpack_from("<Q", data, 40)
group, member = (slice(start + 64 * i, start + 64 * i + 64) for i in (1, 5))
struct.pack_into("<I", data, struct.unpack_from("<Q", data[group], 24)[0] + 4, 1)
data[group], data[member] = data[member], data[group]
open("moved.o", "wb").write(data)
END
change moved.o late.o symbol a shndx 1
lw-ld start.o main.o early.o late.o

# A system's own types are joined like any others, and its mark reaches the program.
change main.o typed.o section .extra type 0x60000123
change typed.o marked.o file - os_abi 9
lw-ld --fatal-warnings start.o marked.o -o program
expect_contains program 'extra text'
expect_sound program
expect_contains stdout FreeBSD
change start.o other.o file - os_abi 2
expect_status 0 lw-ld other.o marked.o
expect_contains stderr 'marked.o: warning: this is for OS ABI 9'

# A section that is left out leaves no address behind.
assemble excluded '.section .gone, "e"' '.globl gone' 'gone: .ascii "gone text"' '.quad main'
lw-ld --fatal-warnings start.o main.o excluded.o -o program
expect_lacks program 'gone text'
assemble user .data '.quad gone'
expect_error "'gone' lies in a section that was discarded" lw-ld start.o main.o excluded.o user.o

assemble split '.section .note.GNU-split-stack, ""'
assemble libraries '.section .deplibs, "MS", @0x6fff4c04, 1' '.asciz "m"'
expect_status 0 lw-ld start.o main.o split.o libraries.o
expect_matches stderr 'split.o.*split stack'
expect_matches stderr "libraries.o.*'.deplibs' asks for libraries"
