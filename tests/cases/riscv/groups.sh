# A lui or auipc goes only if every instruction that uses its register can do without it, and code that
# finds its own labels from the pc still does so.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
use riscv32

# becomes TEXT DATA GP 'SOURCE' 'MNEMONICS' [LINKER OPTION...]: the code is at TEXT and x at DATA.
becomes() {
    printf '%s\n' '.macro fixed code:vararg' '.option push; .option norelax; \code; .option pop' .endm \
        '.globl _start' "_start: $4" 'own:' .data 'x: .zero 64' '.section .tbss, "awT"' 'each: .zero 8' |
        assemble case -march=rv32i
    echo "SECTIONS { .text $1 : { *(.text) marked = .; } .data $2 : { *(.data) } __global_pointer\$ = $3; }" >case.ld
    lw-ld -T case.ld case.o "${@:6}" -o program
    code_of program | sed -E 's/ .*[(,](gp|tp|zero)\b.*/:\1/; s/ .*//' | xargs >result
    expect_equals result "$5"
}

# gp reaches the first 32 bytes of x.
near() { becomes 0x10000 0x40000 0x3f820 "$@"; }
near 'lui a0, %hi(x); lw a1, %lo(x)(a0); sw a1, %lo(x + 28)(a0)' 'lw:gp sw:gp'
near 'lui a0, %hi(x); lw a1, %lo(x)(a0); sw a1, %lo(x + 32)(a0)' 'lui lw:gp sw'
near 'lui a0, %hi(x); fixed lw a1, %lo(x)(a0)' 'lui lw'
near 'lui a0, %hi(x); ori a1, a0, %lo(x)' 'lui ori'
near 'lui gp, %hi(x); addi gp, gp, %lo(x); lui a0, %hi(x)' 'lui addi:gp lui'
near 'lui a0, %hi(x); lw a1, %lo(x)(a0); lla a0, x' 'lui lw auipc addi' --no-relax-gp
near '1: auipc a0, %pcrel_hi(x + 28); lw a1, %pcrel_lo(1b)(a0); lla a0, x + 32' 'lw:gp auipc addi'
near '1: auipc a0, %pcrel_hi(x); lw a1, %pcrel_lo(1b)(a0); lw a1, %pcrel_lo(1b + 32)(a0)' 'auipc lw lw'
near '1: auipc a0, %pcrel_hi(x); lw a1, %pcrel_lo(1b)(a0); fixed sw a1, %pcrel_lo(1b)(a0)' 'auipc lw sw'
near 'lui a0, %tprel_hi(each); add a0, a0, tp, %tprel_add(each); lw a0, %tprel_lo(each)(a0)' 'lw:tp'
near 'lui a0, %tprel_hi(each); add a0, a0, tp, %tprel_add(each); fixed lw a0, %tprel_lo(each)(a0)' 'lui add:tp lw'
near 'lui a0, %tprel_hi(each); fixed add a0, a0, tp, %tprel_add(each); lw a0, %tprel_lo(each)(a0)' 'lui add:tp lw:tp'
near '.reloc ., R_RISCV_CALL, own; .reloc ., R_RISCV_RELAX; auipc a0, 0; lw a0, 0(a0)' 'auipc lw'

# A symbol in a section keeps its distance from the code, even if a script defines it.
becomes 0 0x400 0x40000 'lla a0, own; lla a0, marked; lla a0, x' 'auipc addi auipc addi auipc addi'
becomes 0 0x400 0x40000 'lui a0, %hi(x); lw a0, %lo(x)(a0)' 'lw:zero'
becomes 0 0x400 0x800 'lla a0, own; lla a0, marked; lla a0, x' 'auipc addi auipc addi addi:gp'
becomes 0x200000 0x400 0x40000 'call x' 'auipc jalr'

# A branch to an undefined weak symbol links at any address.
becomes 0x80000000 0x400 0x40000 '.weak w; jal w; .reloc ., R_RISCV_BRANCH, w; .insn 0x63' 'jal beq:zero'

# There is no c.lui of 0.
printf '%s\n' '.globl _start' '_start: lui a0, %hi(x)' '.option norelax' 'lw a0, %lo(x)(a0)' | assemble small
lw-ld small.o --defsym=x=8 -o program
expect_output $'lui a0,0x0\nlw a0,8(a0)' code_of program
