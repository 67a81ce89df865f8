# Sections that a script does not mention go where GNU ld puts them.
# shellcheck source=tests/cases/script/data/common.sh
source "$LW_DATA/common.sh"
make_objects
object c <<'END'
        .section more_code, "ax"
        ret
        .section .tbss, "awT", @nobits
        .skip 4
        .section more_data, "aw"
        .quad __start_more_data, __stop_more_code
        .section .note.mine, "a", @note
        .long 0, 0, 1
        .section .remarks, ""
        .byte 1
END

while read -r sections; do
    same_as_gnu a.o b.o c.o <<<"SECTIONS { $sections }"
done <<'END'
. = 0x1000; .text : { *(.text*) } =0 .data : { *(.data*) } .bss : { *(.bss*) }
. = 0x1000; .text : { *(.text.start) } text_end = .; . = ALIGN(0x1000); data_start = .; .data : { *(.data) } end = .;
.code 0x1000 : { *(.text*) } =0 .constants 0x3000 : { *(.vectors) } .zeros 0x8000 : { *(.bss COMMON) } .values 0x9000 : { *(.data) }
.data 0x1000 : { *(.data.b) mark = .; } .text 0x3000 : { *(.text.helper) } .rodata 0x5000 : { *(.vectors) } .bss : { *(.bss) }
. = 0x1000; start = .; .bss : { *(.bss) } . = 0x4000; .text : { *(.text.start) } . = 0x9000; end = .;
END
same_as_gnu a.o b.o <<'END'
MEMORY { rom (rx) : ORIGIN = 0x1000, LENGTH = 4K  ram (w) : ORIGIN = 0x80000, LENGTH = 4K }
SECTIONS { .text : { *(.text.start) } >rom  .data : { *(.data) } >ram AT>rom  .bss : { *(.bss) } >ram }
END
same_as_gnu a.o b.o --section-start=.vectors=0x7000 -Tdata=0x9000 <<'END'
SECTIONS { .text 0x1000 : { *(.text*) } =0 .rodata : { *(.rodata*) } .data : { *(.data*) } }
END

expect_status 0 lw-ld -T script.ld a.o b.o --orphan-handling=warn
expect_contains stderr "a.o: warning: the script has no place for section '.vectors'"
expect_error "b.o: error: the script has no place for section '.bss.b'" \
    lw-ld -T script.ld a.o b.o --orphan-handling=error

# A section that the script puts in an output of another name has no bounds, as with GNU ld.
echo '.quad __start_set, __stop_set; .section set, "a"; .byte 1' | object bounded
same_as_gnu bounded.o <<<'SECTIONS { .text 0x1000 : { *(.text) } set : { *(set) } }'
echo 'SECTIONS { .text 0x1000 : { *(.text) *(set) } }' >script.ld
expect_error "undefined symbol '__start_set'" lw-ld -T script.ld bounded.o -o out
