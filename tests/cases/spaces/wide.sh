# A space may have wider cells and more addresses than the machine, whose own space needs no declaration.
# time limit: 200
sed -e '/^space code/d; s/^space data .*/space data { cell = 16, origin = 0x8000, size = 0x4000 }/' \
    "$LW_DATA/pic16.lwd" >wide.lwd
build_tool as wide.lwd
build_linker wide.lwd
printf '%s\n' '.section a, space=data' '.space 0x3000' '.section b, space=data' 'x: .cell 0xbeef' \
    '.section c, space=data, address=0xbfff' '.cell 1' '.text' '.word x - 0x8000' | ./wide-as - -o wide.o
echo 'SECTIONS { a (NOLOAD) : { *(a) } b : { *(b) } .text : { *(.text) } }' >wide.ld
./wide-ld -T wide.ld wide.o --space=data --oformat=memh -o data.memh
expect_equals data.memh $'@b000\nbeef\n@bfff\n0001'
expect_output $'@0\n3000' ./wide-ld wide.o --space=main --oformat=memh -o -
