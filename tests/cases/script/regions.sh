# MEMORY, load addresses and the table of memory usage, against GNU ld.
# shellcheck source=tests/cases/script/data/common.sh
source "$LW_DATA/common.sh"
make_objects

# The usual shape of a microcontroller's script.
same_as_gnu a.o b.o <<'END'
ENTRY(_start)
stack_size = 0x400;
MEMORY {
    FLASH (rx) : ORIGIN = 0x08000000, LENGTH = 64K
    RAM (xrw)  : org = 0x20000000, len = 1M
    SPARE      : o = ORIGIN(RAM) + LENGTH(RAM), l = 1000
}
REGION_ALIAS("ROM", FLASH);
stack_top = ORIGIN(RAM) + LENGTH(RAM);
SECTIONS {
    .vectors : { . = ALIGN(4); KEEP(*(.vectors)) . = ALIGN(256); } >ROM
    .text : { *(.text*) . = ALIGN(4); text_end = .; } >FLASH =0
    .rodata : { *(.rodata*) } >FLASH
    .unused : { unused_start = .; *(.unused) unused_end = .; } >FLASH
    data_source = LOADADDR(.data);
    .data : { data_start = .; *(.data*) . = ALIGN(4); data_end = .; } >RAM AT> FLASH
    . = ALIGN(4);
    .bss : { bss_start = .; *(.bss*) *(COMMON) . = ALIGN(4); bss_end = .; } >RAM
    .heap : { . = ALIGN(8); heap = .; . += stack_size; } >RAM
    .last : { LONG(0x12345678) } >FLASH
    .probe (COPY) : { probe = .; . += 16; } >RAM
    .after (NOLOAD) : { after = .; . += 16; } >RAM
}
END
ld -T script.ld a.o b.o -o theirs --no-warn-rwx-segments --print-memory-usage >usage
expect_status 0 lw-ld -T script.ld a.o b.o -o ours --print-memory-usage
expect_same usage stdout

# Regions that are chosen by their attributes.
same_as_gnu a.o b.o <<'END'
MEMORY { rom (rx) : ORIGIN = 0x1000, LENGTH = 4K  ram (w!rx) : ORIGIN = 0x80000, LENGTH = 4K }
SECTIONS {
    .text : { *(.text*) } =0
    .data : { *(.data*) }
    .rodata : { *(.rodata*) *(.vectors) }
    .bss : { *(.bss*) *(COMMON) }
}
END
same_as_gnu a.o b.o <<'END'
MEMORY { ram (w) : ORIGIN = 0x80000, LENGTH = 4K  rom (x) : ORIGIN = 0x1000, LENGTH = 4K }
SECTIONS { .text : { *(.text*) } =0  .rodata : { *(.rodata*) *(.vectors) } .data : { *(.data*) } }
END

# A load address carries over to later sections, as a distance or as a region.
same_as_gnu a.o b.o <<'END'
SECTIONS {
    .text 0x1000 : { *(.text*) } =0
    .data 0x40000 : AT(ADDR(.text) + SIZEOF(.text)) { *(.data*) }
    .rodata : { *(.rodata*) }
    .vectors ALIGN(0x100) : { *(.vectors) }
    .bss : { *(.bss*) *(COMMON) }
}
END
for alignment in '' ALIGN_WITH_INPUT 'ALIGN(64)' 'SUBALIGN(2)'; do
    same_as_gnu a.o b.o <<END
MEMORY { rom : ORIGIN = 0x1000, LENGTH = 4K  ram : ORIGIN = 0x80000, LENGTH = 4K }
SECTIONS {
    .text : { *(.text*) } >rom =0
    .vectors : { *(.vectors) BYTE(1) } >ram AT>rom
    .data : $alignment { *(.data*) } >ram AT>rom
    .rodata : { *(.rodata*) } >ram
    .bss : { *(.bss*) *(COMMON) } >ram
    rom_end = LOADADDR(.rodata) + SIZEOF(.rodata);
}
END
done

# The command line may give the sizes.
same_as_gnu --defsym=rom_start=0x5000 --defsym=rom_size=2K a.o b.o <<'END'
MEMORY { rom : ORIGIN = DEFINED(rom_start) ? rom_start : 0, LENGTH = DEFINED(rom_size) ? rom_size : 1 }
SECTIONS { .all : { *(.text* .rodata* .vectors .data* .bss*) *(COMMON) } >rom =0 }
END
