# Pseudo-instructions and relocation operators give the program that GNU as gives, whichever linker
# is used; and lw-dump shows them again.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"

# expect_as_gnu_as FILE: the same code and data, once each object is linked.
expect_as_gnu_as() {
    assemble theirs -mno-relax <"$1"
    echo '.type each, per_thread' | cat "$1" - | lw-as -t "elf-$machine" - -o ours.o
    lw-ld theirs.o rest.o -o expected
    expect_as_gnu_ld '.text .data' --no-relax ours.o rest.o
    for file in expected program; do gnu objdump -s -j .text -j .data $file | tail -n +4 >$file.txt; done
    expect_equals program.txt <expected.txt
}

constants() {
    for value in 0 1 -1 31 32 -32 -33 2047 2048 -2048 -2049 4096 0x1f000 0x20000 0x1f01f 0x12345678 \
        0x7ffff7ff 0x7ffff800 0x7fffffff -0x80000000 -0x20000 "$@"; do
        printf 'li %s, %s\n' a0 "$value" sp "$value"
    done
}

for machine in riscv32 riscv64; do
    use "$machine"
    abi=$([[ $machine == riscv32 ]] && echo ilp32 || echo lp64d)
    assemble() { gnu as "-march=rv${machine#riscv}gc" "-mabi=$abi" "${@:2}" -o "$1.o"; }
    printf '%s\n' '.globl outside, number, each' '.balign 64' 'outside: nop' nop '.balign 64' .data 'number: .word 1' \
        '.section .tbss, "awT"' '.zero 5000' 'each: .zero 4' | assemble rest -mno-relax
    for option in norvc rvc; do
        {
            printf '%s\n' ".option $option" '.globl each'
            cat "$LW_DATA/pseudo.s"
            echo .text
            constants
            [[ $machine == riscv32 ]] && constants 0x80000000 0xffffffff 0xfffff800 0xdeadbeef
            echo .option norvc
            [[ $machine == riscv64 ]] && constants 0x80000000 0xffffffff 0x100000001 0x1234567800000000
            echo .balign 64
        } >pseudo.s
        expect_as_gnu_as pseudo.s
    done
done

expect_status 0 lw-dump -d ours.o
expect_contains stdout 'call outside' 'tail outside' 'lui a0, %hi(number+0x801)' 'sh a1, %lo(own)(a0)' \
    'auipc a0, %pcrel_hi(number)' 'add a0, a0, tp, %tprel_add(each)' 'csrwi mstatus, 8'

# Wider constants need not be made in GNU's way, so these are run. So are loads from the GOT.
{
    printf '%s\n' '.option rvc' '.globl _start, number' '_start: li a0, 1'
    RANDOM=1
    for value in 0x7fffffffffffffff 0x8000000000000000 0x7ffffffffffff800 0xffffffff7fffffff 0x17ffff800 \
        $(for _ in {1..100}; do echo $(((RANDOM << 49 ^ RANDOM << 34 ^ RANDOM << 19 ^ RANDOM << 4) >> RANDOM % 32)); done); do
        printf '%s\n' "li a1, $value" 'ld a2, 1f' 'bne a1, a2, done' .data "1: .quad $value" .text
    done
    printf '%s\n' 'lga a1, number' 'lw a1, (a1)' 'la.tls.ie a2, each' 'la.tls.gd a3, each' 'ld a3, 8(a3)' \
        'sub a0, a2, a3' 'srli a0, a0, 6' 'add a0, a0, a1' 'done: li a7, 93' ecall '.extern each'
} | lw-as -t elf-riscv64 - -o wide.o
expect_result $((0x800 / 64 + 1)) wide.o rest.o

expect_status 0 lw-dump -d program
expect_contains stdout _start: 'bne a1, a2, done' ecall

echo '.extern x; addi a0, a0, x' | tr ';' '\n' >plain.s
expect_error 'an address can be written as in: addi {rd}, {rs1}, %lo({x})' lw-as -t elf-riscv64 plain.s
