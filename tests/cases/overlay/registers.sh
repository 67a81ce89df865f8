# A call through a stub changes no register, whether or not it loads, and leaves the stack as it was.
# shellcheck source=tests/cases/overlay/data/common.sh
source "$LW_DATA/common.sh"
need_x86_64

# `probe` gives each register its own number, and each callee checks them all, and the stack.
registers=(rax rbx rcx rdx rsi rdi rbp r{8..15})
each() {
    local i
    for i in "${!registers[@]}"; do printf '%s\n' "${1//NUMBER/$((100 + i))}" | sed "s/REGISTER/${registers[i]}/g"; done
}
callee() {
    echo ".section .text.$1, \"ax\"; .globl $1; $1: .fill 2000, 1, 0x90"
    each "cmp \$NUMBER, %REGISTER; jne wrong"
    echo "cmpq \$77, 8(%rsp); jne wrong; ptest %xmm7, %xmm7; jnc wrong; ret"
}
{
    echo '.globl _start; _start: pcmpeqb %xmm7, %xmm7'
    each "mov \$NUMBER, %REGISTER"
    echo "push \$77; call first; call first; call second; call first; call third; call second"
    echo "mov __overlay_state(%rip), %rdi; mov \$60, %eax; syscall"
    echo ".section .text.wrong, \"ax\"; .globl wrong; wrong: ud2"
    callee first
    callee second
    echo '.section .text.third, "ax"; .globl third; third: jmp first'
} | as -o probe.o
printf '%s\n' 'overlay 1' third 'overlay 2 after 1' first 'overlay 3' second >plan
lw-ld probe.o --overlay-plan=plan -o program
# first, second, first, third (which finds first loaded), second.
expect_status 5 ./program
