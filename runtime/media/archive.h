/* Unix `ar` archives: GNU and BSD names, thin archives, and 32- and 64-bit symbol indexes. */
#ifndef LW_MEDIA_ARCHIVE_H
#define LW_MEDIA_ARCHIVE_H

#include "base/file.h"

struct lw_archive_entry {
    struct lw_text symbol;
    uint64_t member; /* the offset of the member's header */
};

struct lw_archive {
    const char *path;
    struct lw_bytes bytes;
    bool thin;
    bool indexed; /* it has a symbol index, which may be empty */
    struct lw_bytes index;
    unsigned index_width; /* bytes in each of the index's numbers */
    bool bsd_index;
    struct lw_text long_names;
    uint64_t first_member; /* equals bytes.size if there is none */
};

struct lw_archive_member {
    const char *name;      /* "ARCHIVE(MEMBER)", for messages */
    struct lw_bytes bytes; /* for a thin archive, the file that it names, mapped */
    uint64_t next;         /* the following member's offset, or bytes.size of the archive */
};

bool lw_is_archive(struct lw_bytes bytes);

/* All of these report a failure with the archive's name and the offset. Opening reads only the
 * leading tables: members that are never asked for are never touched. */
bool lw_archive_open(struct lw_context *context, const char *path, struct lw_bytes bytes,
                     struct lw_archive *archive);
bool lw_archive_entries(struct lw_context *context, const struct lw_archive *archive,
                        struct lw_archive_entry **entries, size_t *count);

/* Changes the member that an entry of the index names. `copy` holds the archive's bytes. */
void lw_archive_set_entry(const struct lw_archive *archive, uint8_t *copy, size_t entry,
                          uint64_t member);

/* Several threads may call this at once, each with its own context. */
bool lw_archive_member(struct lw_context *context, const struct lw_archive *archive,
                       uint64_t offset, struct lw_archive_member *member);

#endif
