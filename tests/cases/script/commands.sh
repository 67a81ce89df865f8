# The commands that stand for options, INCLUDE, and scripts as other systems save them.
# shellcheck source=tests/cases/script/data/common.sh
source "$LW_DATA/common.sh"
need ar iconv
make_objects
mkdir lib parts
echo '.globl extra, fallback; extra: fallback: .byte 1' | object extra
echo '.globl unwanted; unwanted: .byte 2' | object unwanted
ar rcs lib/libmore.a extra.o unwanted.o
echo 'rom : ORIGIN = 0x1000, LENGTH = 4K' >parts/memory.ld
echo '*(.text*) INCLUDE "constants.ld"' >parts/code.ld
echo '*(.rodata* .vectors)' >lib/constants.ld

same_as_gnu -Lparts -lmore <<'END'
SEARCH_DIR(lib)
STARTUP(b.o) INPUT(a.o) EXTERN(extra) ENTRY(helper)
OUTPUT_FORMAT(elf64-x86-64) OUTPUT_ARCH(i386:x86-64) FORCE_COMMON_ALLOCATION
MEMORY { INCLUDE memory.ld }
SECTIONS {
    .text : { INCLUDE code.ld } >rom =0
    .data : { *(.data*) CONSTRUCTORS } >rom
    .bss : { *(.bss*) *(COMMON) } >rom
    /DISCARD/ : { libmore.a(*) }
}
END
expect_contains ours.txt extra
expect_lacks ours.txt unwanted

cp ours plain
sed 's/$/\r/' script.ld >windows.ld
{ printf '\xef\xbb\xbf' && cat script.ld; } >marked.ld
iconv -t UTF-16 windows.ld >parts/wide.ld
sed 's/ /\xc2\xa0/g' script.ld >pasted.ld
for script in pasted.ld windows.ld marked.ld wide.ld; do
    lw-ld -Lparts -lmore --script $script -o ours
    expect_same plain ours
done

# A name that the script uses is looked for in the libraries, and kept; one that it defines is not.
echo '.globl _start; _start: .quad hook, unwanted' | object main
same_as_gnu main.o -Llib --gc-sections <<'END'
ENTRY(_start) unwanted = 5; SECTIONS { .text 0x1000 : { *(.text) } } hook = fallback; INPUT(-lmore)
END
echo 'PROVIDE(hook = fallback); unwanted = 5;' >provide.ld
lw-ld main.o provide.ld -Llib -lmore --gc-sections -Ttext=0x1000 --oformat=binary -o out
expect_bytes out 1010000000000000 0500000000000000 01

echo 'OUTPUT(named.bin) OUTPUT_FORMAT(binary) SECTIONS { .a : { SHORT(0x1234) } /DISCARD/ : { *(*) } }' >script.ld
lw-ld -T script.ld extra.o
expect_bytes named.bin 3412

echo 'ENTRY(absent) SECTIONS { .text 0x1234 : { *(.text) } }' >script.ld
expect_status 0 lw-ld -T script.ld extra.o -o out
expect_contains stderr "script.ld:1:7: warning: the entry point 'absent' is undefined; using 0x1234"
expect_status 0 lw-ld -T script.ld extra.o -e extra -Ttext=1000 -o out
expect_contains stderr '1000 is taken as decimal'

# Old lists of constructors run backwards, unless the script keeps them apart.
echo '.section .ctors, "aw"; .quad extra, extra + 1' | object old
for output in .init_array .ctors; do
    same_as_gnu extra.o old.o <<<"SECTIONS { .text 0x1000 : { *(.text) } $output : { *(.ctors) } }"
done

# Without pages, nothing pads the file.
same_as_gnu -n a.o b.o <<<'SECTIONS { .text 0x100000 : { *(.text* .rodata* .vectors) } =0 .data 0x200000 : { *(.data*) } }'
(($(wc -c <ours) < 4096)) || fail 'the file is padded'

# --wrap applies to the names in expressions too.
plain='SECTIONS { .text 0x1000 : { *(.text* .rodata* .vectors) } =0 .data 0x2000 : { *(.data*) } }'
same_as_gnu a.o b.o --wrap=helper --defsym=__wrap_helper=__real_helper+1 --defsym=alias=helper <<<"$plain"
same_as_gnu a.o b.o --wrap=helper <<<"$plain PROVIDE(__wrap_helper = __real_helper + 1);
    alias = DEFINED(__real_helper) ? helper : 0;"
