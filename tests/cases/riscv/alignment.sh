# Thousands of calls and alignments in one section settle, with every label aligned, every call at
# its function, and no more code than GNU ld leaves.
# shellcheck source=tests/cases/cross/data/common.sh
source "$LW_SOURCE/tests/cases/cross/data/common.sh"
COUNT=3000
RANDOM=8
{
    printf '%s\n' '.globl _start' '_start: li a0, 0' 'tail f0'
    for ((i = 0; i < COUNT; i++)); do
        step=$((4 << RANDOM % 5))
        printf '%s\n' ".balign $step" "aligned_${step}_$i:" "f$((i * 7 % COUNT)): addi a0, a0, 1"
        ((RANDOM % 2)) && printf '%s\n' 'call idle' '.balign 8'
        echo "tail f$((i * 7 % COUNT + 1))"
    done
    printf '%s\n' "f$COUNT: li a7, 93" ecall 'idle: ret'
} >chain.s

for machine in riscv32 riscv64; do
    use "$machine"
    assemble chain <chain.s
    for option in --no-relax --relax; do
        expect_result $((COUNT % 256)) chain.o $option
        gnu nm -t d program | awk -F '[ _]' '$3 == "aligned" && $1 % $4' >misplaced
        expect_equals misplaced ''
    done
    gnu ld "-melf${machine#riscv}lriscv" chain.o -o peer
    read -r ours theirs < <(gnu size -A program peer | awk '$1 == ".text" { print $2 }' | xargs)
    ((ours <= theirs)) || fail "the code takes $ours bytes, and GNU ld's $theirs"
done
