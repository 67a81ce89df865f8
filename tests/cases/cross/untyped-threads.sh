# A reference that has no thread-local type is judged by its relocation.
# tries TARGET THREAD_RULE PLAIN_RULE
tries() {
    local rule
    printf '%s\n' '.section .tbss, writable, zeroed, per_thread' '.global each' 'each: .space 8' |
        lw-as -t "$1" - -o each.o
    for rule in "$2" "$3"; do
        printf '%s\n' '.global _start' '.extern each' "_start: .fixup ., $rule, each" '.quad 0' |
            lw-as -t "$1" - -o "$rule.o"
    done
    lw-ld "$2.o" each.o
    expect_error "'each' is not thread-local here" lw-ld "$3.o" each.o
}
tries elf-x86-64 R_X86_64_TPOFF32 R_X86_64_PC32
tries elf-aarch64 R_AARCH64_TLSLE_ADD_TPREL_LO12 R_AARCH64_ABS64
tries elf-riscv64 R_RISCV_TPREL_HI20 R_RISCV_HI20
