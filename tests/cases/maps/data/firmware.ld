MEMORY {
    FLASH (rx) : ORIGIN = 0x08000000, LENGTH = 16K
    RAM (rwx) : ORIGIN = 0x20000000, LENGTH = DEFINED(ram_size) ? ram_size : 4K
}
SECTIONS {
    .text : { *(.text) } >FLASH
    .data : { *(.data) } >RAM AT>FLASH
    OVERLAY : { .first { *(.first) } .second { *(.second) } } >RAM AT>FLASH
    .bss : { *(.bss) } >RAM
}
