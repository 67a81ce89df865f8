MEMORY { rom (rx) : ORIGIN = 0x100000, LENGTH = 64K  ram (rw) : ORIGIN = 0x200000, LENGTH = 64K }
ENTRY(_start)
SECTIONS {
    .text : { *(.text .text.*) *(.rodata .rodata.*) } >rom
    .bss : { *(.sbss .sbss.* .bss .bss.* COMMON) PROVIDE(top = .); } >ram
    /DISCARD/ : { *(.comment) }
}
