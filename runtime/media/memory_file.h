/* Memory contents as files for programmers and simulators: binary, ihex, srec and memh. */
#ifndef LW_MEDIA_MEMORY_FILE_H
#define LW_MEDIA_MEMORY_FILE_H

#include "media/medium.h"

enum lw_memory_format { LW_MEMORY_BINARY, LW_MEMORY_IHEX, LW_MEMORY_SREC, LW_MEMORY_MEMH };

struct lw_memory_run {
    uint64_t address; /* in cells */
    struct lw_cells cells;
};

struct lw_memory {
    struct lw_shape shape;
    const struct lw_memory_run *runs; /* in rising order, none overlapping */
    size_t run_count;
    bool has_entry;
    uint64_t entry;
};

bool lw_memory_format_named(const char *name, enum lw_memory_format *format);

/* binary, ihex and srec hold each cell, with its marks, in the fewest whole bytes, in the shape's
 * order, and count addresses in those bytes. Reports a failure, such as an address that the format
 * cannot hold. A binary file starts at the lowest address, and has zeros in the gaps. */
bool lw_write_memory_file(struct lw_context *context, const char *path,
                          enum lw_memory_format format, const struct lw_memory *memory);

#endif
