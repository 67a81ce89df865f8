# Each relaxation is made exactly as far as it reaches, and only where the object allows it.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
BASE=0x400000
GP=0x800800

# becomes ADDRESS 'SOURCE' 'RESULT' [LINKER OPTION...]: x is at that address, and the code at BASE.
becomes() {
    printf '%s\n' "${prologue:-}" '.globl _start' "_start: $2" | assemble case "${options[@]}"
    lw-ld case.o --oformat=binary "--image-base=$BASE" "--defsym=x=$(($1))" \
        "--defsym=__global_pointer\$=$GP" "${@:4}" -o code
    gnu objdump -D -b binary -m "riscv:rv${machine#riscv}" -Mno-aliases "--adjust-vma=$BASE" code |
        awk -F '\t' 'NF > 2 { sub(/ #.*/, ""); printf "%s%s %s", separator, $3, $4; separator = "; " } END { print "" }' >result
    expect_equals result "$3"
}

use riscv32
options=()
becomes BASE+2046 'call x' 'c.jal 0x4007fe'
becomes BASE-2048 'tail x' 'c.j 0x3ff800'
becomes BASE+2048 'call x' 'jal ra,0x400800'
becomes BASE+2 'call t0, x' 'jal t0,0x400002'
becomes BASE+0xffffe 'tail x' 'jal zero,0x4ffffe'
becomes BASE-0x100000 'call x' 'jal ra,0x300000'
becomes BASE+0x100000 'call x' 'auipc ra,0x100; jalr ra,0(ra)'
becomes 0x7fe 'call x' 'jalr ra,2046(zero)'
becomes BASE+2 'call x' 'auipc ra,0x0; jalr ra,2(ra)' --no-relax
prologue='.option norelax' becomes BASE+2 'call x' 'auipc ra,0x0; jalr ra,2(ra)'

load='lui a0, %hi(x); lw a1, %lo(x)(a0); sw a1, %lo(x + 4)(a0)'
becomes 0x7f0 "$load" 'lw a1,2032(zero); sw a1,2036(zero)'
becomes 0xfffff800 "$load" 'lw a1,-2048(zero); sw a1,-2044(zero)'
becomes GP-2048 "$load" 'lw a1,-2048(gp); sw a1,-2044(gp)'
becomes GP+2032 "$load" 'lw a1,2032(gp); sw a1,2036(gp)'
becomes GP+2044 "$load" 'lui a0,0x801; lw a1,2044(gp); sw a1,0(a0)'
becomes GP-4 "$load" 'lw a1,-4(gp); sw a1,0(gp)'
becomes 0x1f000 "$load" 'c.lui a0,0x1f; lw a1,0(a0); sw a1,4(a0)'
becomes 0xfffe0000 "$load" 'c.lui a0,0xfffe0; lw a1,0(a0); sw a1,4(a0)'
becomes 0x1f800 "$load" 'lui a0,0x20; lw a1,-2048(a0); sw a1,-2044(a0)'
becomes 0x1f000 'lui sp, %hi(x)' 'lui sp,0x1f'
becomes 0x7ffff800 "$load" 'lui a0,0x80000; lw a1,-2048(a0); sw a1,-2044(a0)'
becomes GP+8 "$load" 'lui a0,0x801; lw a1,-2040(a0); sw a1,-2036(a0)' --no-relax

pair='1: auipc a0, %pcrel_hi(x); lw a1, %pcrel_lo(1b)(a0); sw a1, %pcrel_lo(1b + 4)(a0)'
becomes GP+2032 "$pair" 'lw a1,2032(gp); sw a1,2036(gp)'
becomes GP+2044 "$pair" 'auipc a0,0x401; lw a1,-4(a0); sw a1,0(a0)'
becomes GP-2048 'lla a0, x; sb a1, x, t0' 'addi a0,gp,-2048; sb a1,-2048(gp)'
becomes GP+2048 'lla a0, x' 'auipc a0,0x401; addi a0,a0,0'
becomes 0 'lla a0, x' 'addi a0,zero,0'
becomes 0xf0000000 'lla a0, x' 'auipc a0,0xefc00; addi a0,a0,0'
becomes GP 'lla gp, x' 'auipc gp,0x401; addi gp,gp,-2048'
becomes GP+4 'j 2f; 1: lw a0, %pcrel_lo(2f)(a0); ret; 2: auipc a0, %pcrel_hi(x); j 1b' \
    'c.j 0x400008; lw a0,4(gp); c.jr ra; c.j 0x400002'

becomes BASE 'call x; .balign 16; ret' \
    'c.jal 0x400000; addi zero,zero,0; addi zero,zero,0; addi zero,zero,0; c.addi zero,0; c.jr ra'

options=(-march=rv32i)
becomes BASE+4 'call x' 'jal ra,0x400004'
becomes 0x1f000 'lui a0, %hi(x)' 'lui a0,0x1f'

use riscv64
options=()
becomes BASE+2 'call x' 'jal ra,0x400002'
becomes BASE+2 'tail x' 'c.j 0x400002'
becomes -8 'lla a0, x' 'addi a0,zero,-8'

# Far from 0, an undefined weak symbol is still 0.
BASE=0x100000000
prologue='.weak w' becomes 0 'lla a0, w; call w' 'addi a0,zero,0; jalr ra,0(zero)'
prologue='.weak w' becomes 0 'lla a0, w; call w' 'lui a0,0x0; addi a0,a0,0; lui ra,0x0; jalr ra,0(ra)' --no-relax

assemble threads <<'END'
        .globl _start
_start: .irp name, last, beyond
        lui a0, %tprel_hi(\name)
        add a0, a0, tp, %tprel_add(\name)
        lb a1, %tprel_lo(\name)(a0)
        sb a1, %tprel_lo(\name)(a0)
        .endr
        .section .tbss, "awT"
        .zero 2047
last:   .zero 1
beyond: .zero 1
END
lw-ld threads.o -o program
expect_output 'lb a1,2047(tp)
sb a1,2047(tp)
lui a0,0x1
add a0,a0,tp
lb a1,-2048(a0)
sb a1,-2048(a0)' code_of program

# lw-as leaves a distance across marked code to the link, and gets what GNU's tools get.
use riscv64
cat >distances.s <<'END'
        .global _start
_start: call _start
marked: call _start
        MARK
after:  nop
end:    .size _start, end - _start
        .data
        .word end - _start, after - marked - 1, _start - end + 5, marked - _start
        .half after - _start
        .byte end - marked + 2, end - after
END
sed 's/MARK/.fixup marked, R_RISCV_RELAX/' distances.s | lw-as -t elf-riscv64 - -o ours.o
sed 's/^_start:/.option norelax; &/; s/^marked:/.option relax; &/; /MARK/d' distances.s |
    assemble theirs -march=rv64g
lw-ld ours.o -o program
gnu ld theirs.o -o peer
for file in program peer; do
    gnu objcopy -O binary -j .data $file $file.data
    gnu nm -S $file | awk '$4 == "_start" { print $2 }' >>$file.data
done
expect_same program.data peer.data

# Padding that lw-as works out cannot follow what the link drops before it.
printf 'f: call f\n.fixup f, R_RISCV_RELAX\n.balign 16\n' >aligned.s
expect_status 0 lw-as -t elf-riscv64 aligned.s -o aligned.o
expect_contains stderr "aligned.s:3:" 'the alignment counts from the section'
grep -v RELAX aligned.s >steady.s
expect_status 0 lw-as -t elf-riscv64 steady.s -o steady.o
expect_equals stderr </dev/null
