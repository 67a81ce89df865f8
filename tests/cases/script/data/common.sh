# GNU ld is the judge of what a script means.
need as ld objdump objcopy readelf nm
need_host x86_64

# `object NAME` assembles standard input.
object() {
    { cat && echo '.section .note.GNU-stack, "", @progbits'; } | as -mx86-used-note=no -o "$1.o"
}

# Two objects with every usual kind of section, of awkward sizes and alignments.
make_objects() {
    object a <<'END'
        .section .vectors, "a"
        .quad _start, helper
        .section .text.start, "ax"
        .globl _start
_start: call helper
        mov counter(%rip), %eax
        ret
        .section .rodata.a, "a"
        .globl greeting
greeting: .ascii "hello"
        .data
        .balign 4
        .globl counter
counter: .long 7, greeting
        .byte 1
        .bss
        .balign 16
        .globl buffer
buffer: .skip 35
        .comm shared, 12, 4
END
    object b <<'END'
        .section .text.helper, "ax"
        .globl helper
helper: lea table(%rip), %rax
        ret
        .section .text.spare, "ax"
spare:  ud2
        .section .rodata.b, "a"
        .balign 8
table:  .quad buffer, shared
        .section .data.b, "aw"
        .balign 32
        .byte 2, 3, 4
        .section .bss.b, "aw", @nobits
        .skip 5
END
}

# The loaded sections, the global symbols and the segments, but for their places in the file.
describe() {
    objdump -hw "$1" | awk '/ALLOC/ && $3 !~ /^0+$/ { print $2, $3, $4, $5, /CONTENTS/, /CODE/ }' | sort
    nm -g --quiet "$1" | awk '!/ __st(art|op)_/ { print $NF, $1 }' | sort
    readelf -lW "$1" | awk '/^Entry/; $1 ~ /^(LOAD|TLS|NOTE|GNU_RELRO)$/ && $6 !~ /^0x0+$/ { $2 = $NF = ""; print }'
}

# Links with both linkers, by the script on standard input, and leaves the result in `ours`.
same_as_gnu() {
    cat >script.ld
    grep -q ENTRY script.ld || set -- -e 0 "$@"
    ld -z noseparate-code --no-warn-rwx-segments "$@" -T script.ld -o theirs
    lw-ld "$@" -T script.ld -o ours
    describe ours >ours.txt
    describe theirs | expect_equals ours.txt
    objcopy -O srec theirs theirs.srec
    objcopy -O srec ours ours.srec
    diff <(tail -n +2 theirs.srec) <(tail -n +2 ours.srec) >&2 || fail "the contents differ"
}

# `refused SCRIPT TEXT [OPTION...]`
refused() {
    printf '%s\n' "$1" >script.ld
    expect_error "$2" lw-ld -T script.ld a.o b.o -o out "${@:3}"
    expect_absent out
}
