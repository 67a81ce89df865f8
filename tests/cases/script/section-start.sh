# --section-start moves a section that no script names, and nothing else; and an empty section's address counts.
# shellcheck source=tests/cases/script/data/common.sh
source "$LW_DATA/common.sh"
value_of() { nm "$1" | awk -v name="$2" '$3 == name { print "0x" $1 }'; }
object a <<'END'
        .globl _start, value, settings
_start: mov value(%rip), %eax
        .data
value:  .quad _end
        .section .settings, "a"
settings: .long 2
END
lw-ld a.o --section-start=.settings=0x20000000 -o plain
(($(value_of plain settings) == 0x20000000 && $(value_of plain value) < 0x1000000)) || fail "the data moved"
(($(value_of plain _end) == $(value_of plain value) + 8)) || fail "_end is not the end of the data"

same_as_gnu a.o --section-start=.settings=0x17ffc <<'END'
MEMORY { flash (rx) : ORIGIN = 0x8000, LENGTH = 64K  ram (rw) : ORIGIN = 0x80000, LENGTH = 4K }
SECTIONS { .text : { *(.text) } > flash  .data : { *(.data) } > ram AT> flash  stored = LOADADDR(.data); _end = .; }
END

# Start-up code finds per-thread data through the headers, whichever section comes first.
need gcc
need_file libc.a
echo '__thread int own = 5; const volatile int given __attribute__((section(".settings"))) = 7;
int main(void) { return own + given; }' >threads.c
gcc -static -B "$LW_BUILD/libexec/linkwright" threads.c -Wl,--section-start=.settings=0x100000 -o threads
expect_status 12 ./threads

# With no data, the zeros still go where the data was sent.
printf '.globl _start, zeros\n_start: ret\n.bss\nzeros: .skip 4\n' | object b
lw-ld b.o -Tdata=0x900000 -o plain
(($(value_of plain zeros) == 0x900000)) || fail "the zeros do not follow the empty data"

# Under a script they do so only after an assignment, and else there is a warning.
same_as_gnu b.o -Tdata=0x900000 <<<'SECTIONS { .text : { *(.text) } .data : { *(.data) } mark = .; .bss : { *(.bss) } }'
same_as_gnu b.o -Tdata=0x900000 \
    <<<'SECTIONS { .text : { *(.text) } .data : { *(.data) } .bss : { *(.bss) } }' 2>warnings
expect_contains warnings "'.data' is empty, so '.bss' does not follow it to the address 0x900000"

# The default loader's outputs follow each other, empty or not.
cat >bare.lwd <<'END'
language 1
machine { cell = 8 }
format word { value: 16 }
relocation WORD { word.value = S }
file object {
    read {
        let code = new section { name = "code", cells = input }
        new section { name = "data", zeroed = true, writable = true }
        let more = new section { name = "more", size = 2, zeroed = true, writable = true }
        let variable = new symbol { name = "variable", section = more, binding = GLOBAL }
        new fixup { section = code, offset = 0, rule = WORD, symbol = variable }
    }
}
END
build_linker bare.lwd
write_bytes bare.obj 0101
./bare-ld bare.obj --section-start data=0x8000 -o out
expect_bytes out 8000
