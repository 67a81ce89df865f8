# Each sequence that the psABI gives for thread-local storage finds its variable. Other bytes are never
# overwritten.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
need_host x86_64
use x86_64
cat >ways.s <<'END'
        .macro finds place
        cmpl $22, \place
        jne 1f
        inc %ebx
1:
        .endm
        .macro large_call
        movabs $__tls_get_addr@pltoff, %rax
        add %r15, %rax
        call *%rax
        .endm
        .globl main
main:   push %rbx
        xor %ebx, %ebx
        .irp way, ".value 0x6666; rex64 call __tls_get_addr@plt", "data16 rex64 call *__tls_get_addr@GOTPCREL(%rip)"
        data16 lea each@tlsgd(%rip), %rdi
        \way
        finds (%rax)
        .endr
        lea each@tlsgd(%rip), %rdi
        large_call
        finds (%rax)
        .irp way, "call __tls_get_addr@plt", "call *__tls_get_addr@GOTPCREL(%rip)", large_call
        lea each@tlsld(%rip), %rdi
        \way
        finds each@dtpoff(%rax)
        .endr
        lea each@tlsdesc(%rip), %r9
        mov %r9, %rax
        call *each@tlscall(%rax)
        finds %fs:(%rax)
        mov each@gottpoff(%rip), %r10
        finds %fs:(%r10)
        mov %fs:0, %rax
        add each@gottpoff(%rip), %rax
        finds (%rax)
        mov module, %eax
        add %ebx, %eax
        pop %rbx
        ret
        .data
module: .reloc ., R_X86_64_DTPMOD64, each
        .quad 0
        .section .tdata, "awT"
        .zero 100
each:   .long 22
END
for option in --relax --no-relax; do
    link_with gcc ways.s -Wl,$option,-z,noexecstack
    expect_status 10 ./program
done

# refused 'SOURCE' MESSAGE
refused() {
    printf '%s\n' '.globl _start, __tls_get_addr' "_start: nop; $1" '__tls_get_addr: .zero 32' \
        '.section .tbss, "awT"' 'x: .zero 4' | assemble bad
    expect_error "$2" lw-ld bad.o
}
refused 'lea x@tlsgd(%rip), %rdi; call __tls_get_addr@plt' 'R_X86_64_TLSGD must mark'
refused 'data16 lea x@tlsgd(%rip), %rsi; .value 0x6666; rex64 call __tls_get_addr@plt' 'R_X86_64_TLSGD must mark'
refused 'data16 lea x@tlsgd(%rip), %rdi; mov %eax, %ebx; rex64 call __tls_get_addr@plt' 'R_X86_64_TLSGD must mark'
refused 'lea x@tlsld(%rip), %rdi; push %rbx; call __tls_get_addr@plt' 'R_X86_64_TLSLD must mark'
refused 'lea x@tlsld(%rip), %rdi; jmp __tls_get_addr@plt' 'R_X86_64_TLSLD must mark'
refused 'lea x@tlsdesc(%rip), %eax' 'must mark a lea'
refused '.reloc ., R_X86_64_TLSDESC_CALL, x; call *8(%rax)' "must mark 'call *(%rax)'"

# A variable at address 0 is not taken for one that is absent.
printf '%s\n' '.globl _start' '_start: .long x@tpoff' '.section .tdata, "awT"' 'x: .quad 1' | assemble zero
echo 'SECTIONS { .tdata 0 : { *(.tdata) } .text 0x1000 : { *(.text) } }' >zero.ld
lw-ld -T zero.ld zero.o -o program
gnu objcopy -O binary -j .text program text
expect_bytes text f8 ff ff ff
