MEMORY {
    rom (rx) : ORIGIN = 0,     LENGTH = 2K
    ram (w)  : ORIGIN = 04000, LENGTH = 1K
}

SECTIONS {
    .text : { *(.start) *(.text) } > rom
    .data : { *(.data) } > ram
    .bss  : { *(.bss) } > ram
}

console = 07777;
