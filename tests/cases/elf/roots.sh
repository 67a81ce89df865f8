# What --gc-sections starts from and keeps together, and a program with no _start.
need as nm readelf
need_host x86_64
as -o groups.o <<'END'
        .globl  _start, target
_start: call    used
        .section .text.used, "axG", @progbits, used, comdat
used:   ret
        .section .about_used, "aG", @progbits, used, comdat
        .long   1
        .section .notes_used, "G", @progbits, used, comdat
        .long   2
        .section .text.unused, "axG", @progbits, unused, comdat
unused: ret
        .section .notes_unused, "G", @progbits, unused, comdat
        .long   3
        .section .only_notes, "G", @progbits, notes, comdat
        .long   4
        .section .text.target, "ax"
target: ret
END
for linker in ld.bfd lw-ld; do
    $linker --gc-sections groups.o -o program
    readelf -SW program | grep -oE '\.(about|notes|only)_[a-z]*' | sort | xargs >kept
    expect_equals kept '.about_used .notes_used .only_notes'
done

# An alias keeps its target only if it is used, even through another.
lw-ld --gc-sections groups.o --defsym=alias=target -o program
nm program >names
expect_lacks names alias target
lw-ld --gc-sections groups.o --defsym=outer=alias --defsym=alias=target -u outer -o program
nm program >names
expect_contains names outer alias target

printf '%s\n' '.globl reset' 'reset: jmp reset' | as -o boot.o
expect_status 0 lw-ld -Ttext=0x7c00 boot.o -o program
expect_contains stderr "warning: the entry point '_start' is undefined; using 0x7c00"
readelf -h program >header
expect_matches header 'Entry point address: *0x7c00'
expect_error '--gc-sections leaves nothing' lw-ld --gc-sections boot.o
expect_error "the entry point 'absent' is undefined" lw-ld -e absent boot.o

# The pointer to a personality routine lives only with a function whose frame names it.
as -o frames.o <<'END'
        .globl  _start, thrower
_start: .cfi_startproc
        ret
        .cfi_endproc
        .section .text.thrower, "ax"
thrower: .cfi_startproc
        .cfi_personality 0x9b, pointer
        ret
        .cfi_endproc
        .section .data.pointer, "aw"
pointer: .quad  personality
END
for linker in ld.bfd lw-ld; do
    expect_status 0 $linker --gc-sections frames.o -o program
    expect_error personality $linker --gc-sections frames.o -u thrower -o program
done
