# An instruction that reads the global offset table is rewritten only where that keeps its meaning, and
# reaches its symbol however far away that is.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
need_host x86_64
use x86_64

# becomes 'SOURCE' 'RESULT' [LINKER OPTION...]
becomes() {
    printf '%s\n' '.globl _start, x' '.weak absent' "_start: $1" .data 'x: .quad 0' | assemble case
    lw-ld case.o "${@:3}" -o program
    code_of program | sed -E 's/-?0x[0-9a-f]+\(%rip\)/N(%rip)/; s/ +/ /g' | paste -sd ';' >result
    expect_equals result "$2"
}
becomes 'mov x@GOTPCREL(%rip), %r9' 'lea N(%rip),%r9'
becomes 'mov x@GOTPCREL(%rip), %eax' 'lea N(%rip),%eax'
becomes 'call *x@GOTPCREL(%rip)' 'addr32 call <x>'
becomes 'jmp *x@GOTPCREL(%rip)' 'jmp <x>;nop'
becomes 'mov absent@GOTPCREL(%rip), %rax' 'mov N(%rip),%rax'
becomes 'mov x@GOTPCREL(%rip), %rax; call *x@GOTPCREL(%rip)' 'mov N(%rip),%rax;call *N(%rip)' --no-relax
becomes '.byte 0xff, 0x15; .reloc ., R_X86_64_GOTPCRELX, x + 4; .long 0' 'call *N(%rip)'
becomes '.byte 0x8b, 0x05; .reloc ., R_X86_64_GOTPCRELX, x; .long 0' 'mov N(%rip),%eax'

# Neither of these is a load from %rip, so each gets the distance to the entry.
assemble odd <<'END'
        .globl _start
_start: .reloc ., R_X86_64_GOTPCRELX, _start - 4
        .long 0
        .byte 0x48, 0x8b, 0x83
        .reloc ., R_X86_64_REX_GOTPCRELX, _start - 4
        .long 0
END
lw-ld odd.o -o program
gnu objcopy -O binary -j .text program text
distance=$(($(section_start program .got) - $(section_start program .text) - 4))
{ od -An -td4 -N4 text; od -An -tx1 -j4 -N3 text; od -An -td4 -j7 text; } | xargs >result
expect_equals result "$distance 48 8b 83 $((distance - 7))"

assemble far <<'END'
        .globl _start, number, add_one, finish
_start: mov number@GOTPCREL(%rip), %rax
        mov (%rax), %edi
        call *add_one@GOTPCREL(%rip)
        jmp *finish@GOTPCREL(%rip)
        .section .far, "ax"
number: .long 41
add_one:
        inc %edi
        ret
finish: mov $60, %eax
        syscall
END
for address in 0x500000 0x803ff000 0x80400000 0x200000000; do
    echo "SECTIONS { .text 0x400000 : { *(.text) } .got 0x402000 : { *(.got) } .far $address : { *(.far) } }" >far.ld
    expect_result 42 -T far.ld far.o
    expect_result 42 -T far.ld far.o --no-relax
done

# No assembler here writes the relocations for APX. Their rules read no prefix, so older instructions will do.
for length in 4 5 6; do
    lw-as -t elf-x86-64 - -o apx.o <<END
        .global _start
_start: .byte 0x48, 0x8b, 0x05                  ; mov number@GOTPCREL(%rip), %rax
        .fixup ., R_X86_64_CODE_${length}_GOTPCRELX, number - 4
        .long 0
        .byte 0x8b, 0x38                        ; mov (%rax), %edi
        .byte 0x48, 0x03, 0x3d                  ; add each@gottpoff(%rip), %rdi
        .fixup ., R_X86_64_CODE_${length}_GOTTPOFF, each - 4
        .long 0
        .byte 0x48, 0x8d, 0x05                  ; lea each@tlsdesc(%rip), %rax
        .fixup ., R_X86_64_CODE_${length}_GOTPC32_TLSDESC, each - 4
        .long 0
        .byte 0x01, 0xc7                        ; add %eax, %edi
        .byte 0x6a, 60, 0x58, 0x0f, 0x05        ; exit
        .data
        .global number, each
number: .long 50
        .section .tbss, writable, zeroed, per_thread
each:   .space 4
END
    expect_result 42 apx.o
done
