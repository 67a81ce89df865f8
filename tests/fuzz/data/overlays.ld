OUTPUT_ARCH(i386:x86-64)
SEARCH_DIR(.)
GROUP(groups.o AS_NEEDED(-lnothing))
SECTIONS {
    . = SEGMENT_START("text", 0x400000) + SIZEOF_HEADERS;
    OVERLAY 0x1000 : NOCROSSREFS AT(0x8000) { .one { plain.o(.text) } .two { groups.o(.text) } }
    . = DATA_SEGMENT_ALIGN(CONSTANT(MAXPAGESIZE), CONSTANT(COMMONPAGESIZE));
    .data : ONLY_IF_RW { *(.d[a-z]ta) *:groups.o(.data.?) QUAD(~0 / -1) SHORT(LOG2CEIL(9)) }
    . = DATA_SEGMENT_END(.);
    .debug_info 0 : { *(.debug_info) }
}
