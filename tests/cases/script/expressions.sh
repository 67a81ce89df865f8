# Operators, functions, and what is relative to what, against GNU ld.
# shellcheck source=tests/cases/script/data/common.sh
source "$LW_DATA/common.sh"
make_objects

values=(
    '1 + 2 * 3 - 4 / 2' '7 % 4 << 2 >> 1' '1 | 6 & 3' '-5 / 2' '-5 % 3' '~0 >> 60' '!0 + !7' '+3'
    '1 < 2 == 1' '2 <= 1 || 3 >= 3 && 4 != 5' '-1 > 1' '0 ? 1 : 0 ? 2 : 3' '1 ? 0 ? 4 : 5 : 6'
    010 10K 2m 0x10k 0XfF 0ffh 17o 101b 99d "\$1f"
    'MAX(3, 9)' 'MIN(-1, 9)' 'LOG2CEIL(0)' 'LOG2CEIL(4096)' 'LOG2CEIL(4097)'
    'ALIGN(64)' 'ALIGN(100, 24)' 'ALIGN(., 64)' 'NEXT(32)' 'BLOCK(128)' 'ABSOLUTE(.)' 'ABSOLUTE(5)'
    . '. + 1' '. - 1' '. & 0xff' '. * 2' '. - counter' '. > 0x100' 'ABSOLUTE(.) & 0xfff0'
    counter 'counter + 4' 'buffer - counter' 'helper - _start' 'MAX(counter, helper)' 'counter & 3'
    'ADDR(.data)' 'ADDR(.bss) + 1' 'LOADADDR(.data)' 'SIZEOF(.bss)' 'ALIGNOF(.data)' 'SIZEOF(.none)'
    'ORIGIN(ram)' 'LENGTH(ram)' 'ORIGIN(ram) + LENGTH(ram)' number 'number + 1' early late 'late - .'
    'DEFINED(counter)' 'DEFINED(absent)' 'DEFINED(number)' 'DEFINED(late)' 'DEFINED(absent) ? absent : 9'
    'CONSTANT(MAXPAGESIZE)' 'CONSTANT(COMMONPAGESIZE)' 'SEGMENT_START("other", 0x77)' '"counter"'
    'ASSERT(3, "never")'
)
assignments() {
    for i in "${!values[@]}"; do echo "$1_$i = ${values[i]};"; done
}
for feature in '' 'LD_FEATURE("SANE_EXPR");'; do
    same_as_gnu a.o b.o <<END
$feature
MEMORY { ram : ORIGIN = 0x10000, LENGTH = 0x8000 }
number = 0x30;
SECTIONS {
    .text : { *(.text*) *(.rodata*) *(.vectors) } >ram =0
    early = .;
    .none : { *(.none) } >ram
    .data : AT(0x50000) { *(.data*) $(assignments inside) } >ram
    $(assignments outside)
    .bss : { *(.bss*) *(COMMON) late = .; } >ram
}
END
done

same_as_gnu a.o b.o <<'END'
x = 1; x += 9; x -= 2; x *= 6; x /= 4; x <<= 3; x >>= 1; x |= 0x103; x &= 0xfd;
"odd-name" /* a comment */ = x, y = "odd-name" + 1;
first = second + 1; second = ADDR(.data);
SECTIONS {
    . = 0x2000;
    .text : { *(.text*) . = ALIGN(16); . += 3; z = .; . = 0x40; } =0
    .data ALIGN(0x100) + 1 : { *(.data*) }
    .more-data : { *(.rodata*) }
    w = SIZEOF(.more-data);
}
END
# GNU ld needs some of those blanks.
sed 's/ //g; s/^.dataALIGN/.data ALIGN/' script.ld >tight.ld
lw-ld -T tight.ld -e 0 a.o b.o -o tight
expect_same ours tight

# A script's definition overrides an object's, unless it is provided.
object c <<'END'
        .data
        .weak weakly_wanted
        .globl own, kept, tested
own:    .quad wanted, weakly_wanted, own, kept, tested, twice, untested, secret
kept:   .byte 0
tested: .byte 0
END
same_as_gnu a.o b.o c.o <<'END'
SECTIONS {
    . = 0x1000;
    .text : { *(.text*) } =0
    PROVIDE(wanted = indirectly + 1); PROVIDE(indirectly = .); PROVIDE(unwanted = absent);
    PROVIDE(weakly_wanted = 5); PROVIDE(kept = 6); own = 7;
    PROVIDE(twice = 1); PROVIDE(twice = 2);
    tested = DEFINED(tested) ? tested : 8; untested = DEFINED(untested) ? untested : 9;
    PROVIDE_HIDDEN(secret = 10); HIDDEN(private = 11);
}
END
