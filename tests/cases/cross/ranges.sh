# Each relocation that checks its range takes both ends of it, with lld's bytes, and refuses what lies
# just outside or between its steps. The ranges are those of the psABIs.
need clang-19 ld.lld-19 llvm-objcopy

# place RULE BASE WORD VALUE: eight bytes that start with WORD, and a relocation whose result is VALUE.
place() {
    local label=here$((++places)) target
    case $2 in
        zero) target=zero ;;
        place) target=$label ;;
        page) target=_start ;;
        tp) target="each - $first_from_tp" ;;
    esac
    printf '.globl %s\n%s: .reloc ., %s, %s + %d\n.quad %s\n' "$label" "$label" "$1" "$target" "$4" "$3"
}

# refused LINKER: the offsets at which it finds fault with outside.o.
refused() {
    "$1" "${options[@]}" outside.o 2>messages || true
    sed -En 's/.*\.text\+(0x)?([0-9a-f]+).*/\2/p' messages | sort -un | xargs
}

# check MACHINE PREFIX OFFSET, with the table on standard input. OFFSET is that of the first
# thread-local byte from the thread pointer. A row that ends in "lax" is one that lld does not refuse.
check() {
    local rule base word least end step lax value linker
    first_from_tp=$3 places=0 options=(-Ttext=0x100000 --defsym=zero=0)
    printf '%s\n' '.section .tdata, "awT"' '.globl each, _start' 'each: .zero 16' .text _start: | tee inside.s >start.s
    while read -r rule base word least end step lax; do
        echo "--- $2$rule"
        for value in $((least)) $((end - step)); do
            place "$2$rule" "$base" "$word" "$value" >>inside.s
        done
        cp start.s outside.s
        for value in $((least - step)) $((end)) $((step > 1 && step < 4096 ? step / 2 : end)); do
            place "$2$rule" "$base" "$word" "$value" >>outside.s
        done
        clang-19 "--target=$1-linux-gnu" -c outside.s
        expect_output '0 8 10' refused lw-ld
        [[ $lax ]] || expect_output '0 8 10' refused ld.lld-19
    done
    clang-19 "--target=$1-linux-gnu" -c inside.s
    for linker in lw-ld ld.lld-19; do
        $linker "${options[@]}" inside.o -o program
        llvm-objcopy -O binary -j .text program $linker.text
    done
    expect_same lw-ld.text ld.lld-19.text
}

check x86_64 R_X86_64_ -16 <<'END'
8        zero   0  -0x80        0x100        1
16       zero   0  -0x8000      0x10000      1
32       zero   0  0            0x100000000  1
32S      zero   0  -0x80000000  0x80000000   1
PC8      place  0  -0x80        0x80         1
PC16     place  0  -0x8000      0x8000       1
PC32     place  0  -0x80000000  0x80000000   1
PLT32    place  0  -0x80000000  0x80000000   1
TPOFF32  tp     0  -0x80000000  0x80000000   1
END

check aarch64 R_AARCH64_ 16 <<'END'
ABS16                 zero   0           -0x8000       0x10000      1
ABS32                 zero   0           -0x80000000   0x100000000  1
PREL16                place  0           -0x8000       0x8000       1     lax
PREL32                place  0           -0x80000000   0x80000000   1     lax
MOVW_UABS_G0          zero   0xd2800000  0             1<<16        1
MOVW_UABS_G1          zero   0xd2a00000  0             1<<32        1
MOVW_UABS_G2          zero   0xd2c00000  0             1<<48        1
MOVW_SABS_G0          zero   0xd2800000  -1<<16        1<<16        1
MOVW_SABS_G1          zero   0xd2a00000  -1<<32        1<<32        1
MOVW_SABS_G2          zero   0xd2c00000  -1<<48        1<<48        1
MOVW_PREL_G0          place  0xd2800000  -1<<16        1<<16        1
MOVW_PREL_G1          place  0xd2a00000  -1<<32        1<<32        1
MOVW_PREL_G2          place  0xd2c00000  -1<<48        1<<48        1
MOVW_PREL_G2          place  0xf2c00000  -1<<48        1<<48        1
LD_PREL_LO19          place  0x58000000  -1<<20        1<<20        4
ADR_PREL_LO21         place  0x10000000  -1<<20        1<<20        1
ADR_PREL_PG_HI21      page   0x90000000  -1<<32        1<<32        4096
TSTBR14               place  0x36000000  -1<<15        1<<15        4     lax
CONDBR19              place  0x54000000  -1<<20        1<<20        4
TLSLE_MOVW_TPREL_G0   tp     0xd2800000  -1<<16        1<<16        1
TLSLE_MOVW_TPREL_G1   tp     0xd2a00000  -1<<32        1<<32        1
TLSLE_MOVW_TPREL_G2   tp     0xd2c00000  -1<<48        1<<48        1
TLSLE_ADD_TPREL_HI12  tp     0x91400000  0             1<<24        1
END

check riscv64 R_RISCV_ 0 <<'END'
32          zero   0                   -0x80000000  0x100000000  1  lax
32_PCREL    place  0                   -0x80000000  0x80000000   1
PLT32       place  0                   -0x80000000  0x80000000   1
BRANCH      place  0x63                -1<<12       1<<12        2
JAL         place  0x6f                -1<<20       1<<20        2
RVC_BRANCH  place  0xc001              -1<<8        1<<8         2
RVC_JUMP    place  0xa001              -1<<11       1<<11        2
HI20        zero   0x537               -0x80000800  0x7ffff800   1
TPREL_HI20  tp     0x537               -0x80000800  0x7ffff800   1
END
