/* The core image library as a list of phases, for the linkage editor and the supervisor. How it
 * lies in a file is the description's business. */
#ifndef LW_LOADERS_DOS_YES_CORE_IMAGE_H
#define LW_LOADERS_DOS_YES_CORE_IMAGE_H

#include "object/read.h"

struct lw_dos_image {
    /* Its name, load address and text. The fixups of an RL phase are its dictionary. */
    struct lw_section text;
    uint64_t entry;
    bool relocatable;

    /* Only for a phase that was read. */
    struct lw_bytes dictionary; /* as it is stored after the text */
    uint64_t entry_field;       /* the entry as the directory has it, with the flags */
};

struct lw_dos_images {
    struct lw_dos_image *items;
    size_t count, capacity;
};

/* Appends the library's phases. Reports a failure. */
bool lw_dos_read_library(struct lw_context *context, const struct lw_target *target,
                         const char *path, struct lw_bytes bytes, struct lw_dos_images *images);

/* `path` is for messages. Reports a failure. */
bool lw_dos_encode_library(struct lw_context *context, const struct lw_target *target,
                           const struct lw_file_kind *kind, const char *path,
                           const struct lw_dos_images *images, struct lw_bytes *bytes);

/* The first of that name, or NULL. */
struct lw_dos_image *lw_dos_find_image(const struct lw_dos_images *images, struct lw_text name);

/* "; did you mean 'NAME'?", or "". */
const char *lw_dos_image_hint(struct lw_arena *arena, const struct lw_dos_images *images,
                              struct lw_text name);

#endif
