ENTRY(_start)
EXTERN(operation)
MEMORY {
    rom (rx) : ORIGIN = 0x10000, LENGTH = 64K
    ram (w!x) : org = ORIGIN(rom) + 1M, len = 0x8000
}
REGION_ALIAS("code", rom)
PHDRS { text PT_LOAD FLAGS(5); data PT_LOAD; local PT_TLS; }
INCLUDE symbols.ld
SECTIONS {
    .text : ALIGN(8) { KEEP(*(.text.first)) *(EXCLUDE_FILE(*x.o) .text .text.*) } >code :text =0x9090
    .rodata : SUBALIGN(4) { *(SORT_BY_NAME(.rodata*)) . = ALIGN(16); LONG(SIZEOF(.text)) BYTE(1) } >rom
    .init_array : { PROVIDE_HIDDEN(first = .); *(SORT_BY_INIT_PRIORITY(.init_array.*)) } >rom
    .data : { start = ABSOLUTE(.); plain.o(.data*) *(.got) FILL(0xff) . += 8; } >ram AT>rom :data
    .tdata : { *(.tdata) } >ram AT>rom :data :local
    .tbss : { *(.tbss) } >ram :data :local
    .bss (NOLOAD) : { *(.bss COMMON) } >ram :data
    copy = DEFINED(start) ? LOADADDR(.data) : MAX(ADDR(.bss), 1 << 4) % 3;
    ASSERT(copy != 0 && !(. < start), "no copy")
    /DISCARD/ : { *(.comment .note* .eh_frame) }
}
