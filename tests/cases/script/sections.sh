# Patterns, sorting, data, fills, overlays and segments, against GNU ld.
# shellcheck source=tests/cases/script/data/common.sh
source "$LW_DATA/common.sh"
make_objects

listing() {
    local name=$1 number=$2 entry
    for entry in "${@:3}"; do
        printf '.section %s, "aw"\n.balign %s\n.byte %s\n' "${entry%:*}" "${entry#*:}" $((number++))
    done | object "$name"
}
listing one 10 .t.c:1 .t.a:4 .t.b:16 .u.1:1 .u.x:1 .p.20:1 .p.3:1
listing two 20 .t.b:2 .t.a:8 .t.d:4 .u.2:1 .p.100:1
listing three 30 .t.a:1 .u.3:1
listing four 40 .t.z:1 .u.4:1
mkdir lib
ar rcs lib/libmore.a three.o four.o
while read -r patterns; do
    same_as_gnu -Llib two.o one.o --whole-archive -lmore <<END
SECTIONS { .first 0x1000 : { $patterns } =0 .rest 0x2000 : { *(.t.* .u.* .p.*) } }
END
done <<'END'
*(.t.a .t.b) *(.t.c .t.d)
*(.?.[ab1-2]) *(.u.[!0-9])
*(SORT(.t.*))
*(SORT_BY_ALIGNMENT(.t.*))
*(SORT_BY_NAME(SORT_BY_ALIGNMENT(.t.*)))
*(SORT_BY_ALIGNMENT(SORT_BY_NAME(.t.*)))
*(SORT(.u.*) SORT(.t.*))
*(SORT_BY_INIT_PRIORITY(.p.*))
SORT(*.o)(SORT(.t.*))
one.o(.t.*) two.o
*o.o(.u.*) *ee.o(.t.*)
*libmore.a:four.o(.t.*) *libmore.a:(.u.*) :one.o(.p.*)
*libmore.a(.t.*) BYTE(1)
*(EXCLUDE_FILE(one.o *four.o) .t.* .u.*)
EXCLUDE_FILE(*libmore.a two.o) *(.t.* .u.*)
*(SORT(EXCLUDE_FILE(*libmore.a:three.o) .t.*))
INPUT_SECTION_FLAGS(SHF_WRITE & !SHF_EXECINSTR) *(.t.*) INPUT_SECTION_FLAGS(!SHF_WRITE) *(.u.*)
END
for key in name alignment; do
    same_as_gnu --sort-section=$key two.o one.o <<<'SECTIONS { .all : { *(.t.*) *(SORT_NONE(.u.*)) *(SORT(.p.*)) } }'
done

same_as_gnu a.o b.o --gc-sections <<'END'
ENTRY(helper)
SECTIONS {
    . = 0x10000 + SIZEOF_HEADERS;
    .text : { *(.text*) } =0
    .table : {
        BYTE(0x1ff) SHORT(-2) LONG(table_end) QUAD(counter) SQUAD(-3); LONG(SIZEOF(.bss))
        . += 5; FILL(0x0102030405060708090a) . += 13; FILL(0x1) . += 2; FILL(1 + 1) . += 6;
        KEEP(*(.vectors)) *(.rodata*) table_end = .;
    } =0xa1b2c3
    .data : ONLY_IF_RO { BYTE(1) *(.data*) }
    . = ALIGN(0x1000);
    .data : ONLY_IF_RW { BYTE(2) *(.data*) }
    .bss : { *(.bss*) *(COMMON) }
}
END

# Empty sections vanish, and their addresses with them.
same_as_gnu a.o b.o <<'END'
SECTIONS {
    .text 0x1000 : { *(.text*) } =0
    .gone 0x5000 : { *(.absent) }
    .code : { *(.vectors) }
    one = .;
    .marked ALIGN(0x100) : { marked = .; *(.absent) }
    two = .;
    .rodata : { *(.rodata*) }
    .aligned : { . = ALIGN(0x40); }
    .data : { *(.data) }
    .data : { *(.data.*) }
    .quiet (NOLOAD) : { LONG(5) }
    .bss : { *(.bss*) *(COMMON) }
    /DISCARD/ : { *(.text.spare) *(.comment) }
}
END

for overlay in 'OVERLAY 0x8000 : AT(0x3000) {' 'OVERLAY : {'; do
    ending='}'
    [[ $overlay == *AT* ]] || ending='} >ram AT>rom'
    same_as_gnu one.o two.o -u __load_start_ov1 -u __load_stop_ov2 <<END
MEMORY { rom : ORIGIN = 0x1000, LENGTH = 4K  ram : ORIGIN = 0x8000, LENGTH = 4K }
SECTIONS {
    .base : { *(.p.*) } >rom
    $overlay .ov1 { one.o(.t.*) } =0x55 .ov2 { two.o(.t.*) } .ov3 { one.o(.u.*) } $ending
    after = .;
    .rest . : { *(.u.*) }
}
END
done

object tls <<'END'
        .section .tdata, "awT"
        .globl first, second
first:  .byte 1
        .section .tbss, "awT", @nobits
        .balign 64
second: .skip 3
        .section .text.tls, "ax"
        mov %fs:first@tpoff, %al
        mov %fs:second@tpoff, %al
        .section .note.mine, "a", @note
        .long 0, 0, 1
END
sections='.text : { *(.text*) } :text =0  .note.mine : { *(.note.mine) } :text :notes
    .rodata : { *(.rodata* .vectors) } :text  . = ALIGN(0x1000) + 8;
    .data : { *(.data*) } :data  .tdata : { *(.tdata) } :data :tls  .tbss : { *(.tbss) }
    .bss : { *(.bss*) *(COMMON) } :data'
same_as_gnu a.o b.o tls.o <<END
PHDRS { text PT_LOAD FILEHDR PHDRS; data PT_LOAD FLAGS(7); tls PT_TLS; notes PT_NOTE; }
SECTIONS { . = 0x200000 + SIZEOF_HEADERS; $sections }
END
# shellcheck disable=SC2001 # a pattern of the shell cannot say this
same_as_gnu a.o b.o tls.o <<<"SECTIONS { . = 0x200400; $(sed 's/ :[a-z]\+//g' <<<"$sections") }"

# Call frames in different outputs do not share their CIE.
for name in one two; do
    echo '.cfi_startproc; .quad 0; .cfi_endproc' | object $name
done
same_as_gnu one.o two.o <<<'SECTIONS { .text 0x1000 : { *(.text) }
    .first : { two.o(.eh_frame) } .second : { *(.eh_frame) } }'
