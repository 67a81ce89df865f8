# RV32 firmware, linked by picolibc's own script through gcc, runs; its code is at most 1% larger
# than GNU ld's; and its memory files hold what objcopy finds in it.
need riscv64-unknown-elf-{gcc,objcopy,readelf,size} qemu-system-riscv32
need_file /usr/lib/picolibc/riscv64-unknown-elf/lib/picolibc.ld
tool=riscv64-unknown-elf

build() {
    $tool-gcc --specs=picolibc.specs --oslib=semihost --crt0=semihost -march=rv32imac -mabi=ilp32 "$@"
}
link() {
    build main.o -Wl,--defsym={__flash=0x80000000,__flash_size=2M,__ram=0x80200000,__ram_size=2M} "$@" -lm
}
ours=(-B "$LW_BUILD/libexec/linkwright")
build -Os -ffunction-sections -c "$LW_DATA/firmware.c" -o main.o
link -o theirs
link "${ours[@]}" -o ours
$tool-readelf -p .comment ours >comment
expect_contains comment Linkwright

# `boot OPTION...` leaves the console's text in the file `console`.
boot() {
    expect_status 42 qemu-system-riscv32 -M virt -bios none -display none -monitor none -serial none \
        -chardev file,id=console,path=console -semihosting-config enable=on,chardev=console "$@"
    expect_equals console <<'END'
constructors 12, data 7, zeros 0, thread 5 and 0
sorted: 2 3 5 7 11
sqrt(2) = 1.41421, errno ERANGE
destructor
END
}
boot -kernel theirs
boot -kernel ours

code_size() {
    $tool-size -A "$1" | awk '$1 == ".init" || $1 == ".text" { sum += $2 } END { print sum }'
}
echo "code: $(code_size ours) bytes, and $(code_size theirs) from GNU ld"
(($(code_size ours) * 100 <= $(code_size theirs) * 101)) || fail 'the code is over 1% larger'

# objcopy reads each file back, so that the lengths of the records do not count.
for format in ihex srec; do
    link "${ours[@]}" -Wl,--oformat=$format -o ours.$format
    $tool-objcopy -O $format ours copied.$format
    for file in ours copied; do
        $tool-objcopy -I $format -O verilog $file.$format $file.bytes
    done
    expect_same copied.bytes ours.bytes
    # The record of the entry point.
    for file in ours copied; do
        expect_matches $file.$format '^(S705800000007A|:040000058000000077)'
    done
done
link "${ours[@]}" -Wl,--oformat=binary -o ours.binary
$tool-objcopy -O binary ours copied.binary
expect_same copied.binary ours.binary
boot -device loader,file=ours.ihex,cpu-num=0

expect_status 1 link "${ours[@]}" -Wl,--defsym=__flash_size=4K,-Map,map -o small
expect_contains stderr "region 'flash' overflows by" "does not fit is '.text'" 'libc.a('
expect_contains map flash main
