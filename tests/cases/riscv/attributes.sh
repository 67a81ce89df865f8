# .riscv.attributes are joined as GNU ld joins them, and clashes name both files.
tools=riscv64-linux-gnu
need $tools-as $tools-ld readelf

# object NAME ARCH [TAG=VALUE...]
object() {
    local each
    for each in "${@:3}"; do echo ".attribute ${each/=/, }"; done |
        $tools-as "-march=$2" -mabi=lp64 -o "$1.o"
}
agrees() {
    $tools-ld -e 0 "$@" -o theirs 2>/dev/null
    lw-ld -e 0 "$@" -o ours
    readelf -A ours >found
    readelf -A theirs | expect_equals found
}
object base rv64i2p0 4=16
object bits rv64ic_zbb_zba_svinval 6=1
object vector rv64i2p1_mafd_zicsr_zve32x_zvl128b_xtheadba 8=1 10=11
object crypto rv64imh_zifencei_zknd_zbs_sscofpmf 8=1 10=12
agrees base.o
agrees bits.o base.o
agrees base.o vector.o bits.o
agrees crypto.o bits.o vector.o base.o 2>messages
expect_contains found zbb zvl128b
expect_matches messages 'vector.o.*1.11.0.*1.12.0'
readelf -lW ours >segments
expect_matches segments '^ +0[0-9] +\.riscv\.attributes'

# clash MESSAGE FIRST SECOND
clash() {
    expect_error "$1" lw-ld -e 0 bits.o "$2.o" plain.o "$3.o"
    expect_contains stderr "$2.o" "$3.o"
}
object plain rv64i
object narrow rv64i 4=8
clash 'aligns the stack to 8' base narrow
object integers rv64i_zfinx
clash zfinx vector integers
for abi in 1 2 3; do object "atomic$abi" rv64ia "14=$abi"; done
clash 'A7 cannot be linked with code for A6C' atomic1 atomic3
for abi in 1 3; do
    lw-ld -e 0 atomic2.o "atomic$abi.o" base.o -o ours
    readelf -A ours >found
    expect_matches found "(14|atomic_abi): +$abi"
done
object pointer rv64i 16=1
object shadow rv64i 16=2
clash 'x3 as the shadow stack pointer' pointer shadow

object unknown rv64i 20=1 70=1
expect_status 0 lw-ld -e 0 base.o unknown.o
expect_matches stderr 'unknown.o.*attribute 20 is not known'
expect_lacks stderr 'attribute 70'
