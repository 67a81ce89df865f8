# On a machine of 16 address bits, a banked ROM is stored at wider addresses than it runs at.
need objcopy objdump
printf '%s\n' '.extern far' 'jmp far' | lw-as -t o65 - -o near.o
printf '%s\n' '.global far' 'far: jmp far' | lw-as -t o65 - -o far.o

echo 'SECTIONS { .near 0x8000 : { near.o(.text) } .far 0xc000 : AT(0x1c000) { far.o(.text) } }' >at.ld
cat >region.ld <<'END'
MEMORY { home : ORIGIN = 0x8000, LENGTH = 16K  window : ORIGIN = 0xc000, LENGTH = 16K  bank7 : ORIGIN = 0x1c000, LENGTH = 16K }
SECTIONS { .near : { near.o(.text) } > home  .far : { far.o(.text) } > window AT> bank7 }
END
for script in at.ld region.ld; do
    for format in ihex srec; do
        lw-ld -T $script near.o far.o --oformat=$format -o rom
        expect_status 0 objdump -s -b $format rom
        expect_contains stdout ' 8000 4c00c0' ' 1c000 4c00c0'
    done
    lw-ld -T $script near.o far.o --oformat=binary -o rom.bin
    tail -c +$((0x1c000 - 0x8000 + 1)) rom.bin >bank.bin
    expect_bytes bank.bin 4c 00 c0
done

sed 's/0xc000 :/0xfffe :/' at.ld >high.ld
expect_error 'beyond the last address, 0xffff' lw-ld -T high.ld near.o far.o --oformat=ihex
sed 's/0x1c000/0xfffffffe/' at.ld >wide.ld
expect_error 'is stored beyond the last address, 0xffffffff' lw-ld -T wide.ld near.o far.o --oformat=binary
expect_error 'a memory file can hold more' lw-ld -T at.ld near.o far.o
