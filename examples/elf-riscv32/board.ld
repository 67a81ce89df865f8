/* qemu's "virt" board, treated as a part with 16K of flash and 4K of memory. */
MEMORY {
    flash (rx) : ORIGIN = 0x80000000, LENGTH = 16K
    ram (rw)   : ORIGIN = 0x80100000, LENGTH = 4K
}

uart = 0x10000000;
finisher = 0x100000;

ENTRY(reset)

SECTIONS {
    .text : { KEEP(*(.reset)) *(.text .text.*) *(.rodata .rodata.* .srodata .srodata.*) . = ALIGN(4); } >flash
    .data : {
        data_start = .;
        __global_pointer$ = . + 0x800;
        *(.sdata .sdata.* .data .data.*)
        . = ALIGN(4);
        data_end = .;
    } >ram AT>flash
    .bss (NOLOAD) : { *(.sbss .sbss.* .bss .bss.*) . = ALIGN(4); zeros_end = .; } >ram

    data_image = LOADADDR(.data);
    stack_top = ORIGIN(ram) + LENGTH(ram);
    ASSERT(stack_top - zeros_end >= 1K, "less than 1K is left for the stack")
}
