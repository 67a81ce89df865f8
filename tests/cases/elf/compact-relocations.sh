# CREL gives the same program as RELA does, and a damaged table is refused.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need clang-19
compact=-Wa,--crel,--allow-experimental-crel
for machine in x86_64 aarch64 riscv64 riscv32; do
    clang=(clang-19 "--target=$machine-linux-gnu" -c -O1 -g -ffunction-sections "$LW_SOURCE/tests/fuzz/data/sample.cc")
    "${clang[@]}" -o plain.o
    "${clang[@]}" "$compact" -o compact.o
    readelf -SW compact.o >sections 2>&1
    expect_contains sections .crel.text
    for form in plain compact; do
        lw-ld $form.o -e 0 --unresolved-symbols=ignore-all -o $form
    done
    expect_same plain compact
done

# Offsets that go backwards take the longest numbers, and these addends need all 64 bits.
cat >odd.s <<'END'
.globl main
main:   mov second(%rip), %eax
        ret
.data
first:  .quad 0
second: .quad 0
.reloc second, R_X86_64_64, -0x7fffffffffffffd6
.reloc first, R_X86_64_64, 0x7fffffffffffffff
END
clang-19 -c "$compact" odd.s -o odd.o
make_start
expect_result 42 odd.o

table=$((16#$(readelf -SW odd.o 2>/dev/null | sed -n 's/.* .crel.data .* 0\{16\} \([0-9a-f]*\) .*/\1/p')))
printf '\x1f' | dd of=odd.o bs=1 seek=$table conv=notrunc status=none
expect_error 'has 2 relocations, but says that it has 3' lw-ld start.o odd.o
