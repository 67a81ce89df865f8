# The index lists just the frames that readelf finds, in order of address.
# shellcheck source=tests/cases/elf/data/common.sh
source "$LW_SOURCE/tests/cases/elf/data/common.sh"
need objcopy
make_start
assemble main <<'END'
.section .late, "ax"
late: .cfi_startproc; ret; .cfi_endproc
.section .text.dead, "ax"
dead: .cfi_startproc; ret; .cfi_endproc
.text
.globl main
main: .cfi_startproc; call late; jmp other; .cfi_endproc
END
assemble other '.globl other' 'other: .cfi_startproc; xor %eax, %eax; ret; .cfi_endproc'
expect_result 0 main.o other.o --eh-frame-hdr --gc-sections

section_address() {
    echo $((16#$(readelf -SW program | sed -n "s/.* $1  *[A-Z_0-9]*  *\([0-9a-f]*\) .*/\1/p")))
}
index=$(section_address .eh_frame_hdr)
frames=$(section_address .eh_frame)
readelf --debug-dump=frames program >dump
{
    echo $((frames - index - 4)) 3
    sed -n 's/^\([0-9a-f]*\) .* FDE .*pc=\([0-9a-f]*\)\..*/\2 \1/p' dump | sort |
        while read -r function offset; do
            echo $((16#$function - index)) $((frames + 16#$offset - index))
        done
} >wanted
objcopy -O binary -j .eh_frame_hdr program index.bin
od -An -v -j4 -w8 -td4 index.bin | awk '{ print $1, $2 }' | expect_equals wanted
head -c 4 index.bin >encodings
expect_bytes encodings 01 1b 03 3b

grep -c ' CIE$' dump >shared
expect_equals shared 1
expect_contains dump 'ZERO terminator'
readelf -lW program >segments
expect_matches segments "GNU_EH_FRAME .* 0x0*$(printf %x "$index") "
