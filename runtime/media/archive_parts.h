/* Taking an archive apart, and putting it together again after its members have changed. */
#ifndef LW_MEDIA_ARCHIVE_PARTS_H
#define LW_MEDIA_ARCHIVE_PARTS_H

#include "media/archive.h"

struct lw_archive_part {
    const char *place;        /* "ARCHIVE(MEMBER)", or where else it came from */
    struct lw_text header;    /* the fields before the size, less the blanks at their end */
    struct lw_text long_name; /* what a BSD archive keeps between the header and the contents */
    uint64_t offset;          /* of the header, which is how the symbol index knows it */
    struct lw_bytes contents;
};

struct lw_archive_parts {
    /* The signature, the symbol index and the long names. All of a thin archive. */
    struct lw_bytes tables;
    bool thin;
    LW_VECTOR(struct lw_archive_part) members;
};

/* Reports a failure, and leaves the members that came before it. */
bool lw_split_archive(struct lw_context *context, const char *path, struct lw_bytes bytes,
                      struct lw_archive_parts *parts);

/* Gives each header its member's size, and the index each member's new offset. Reports a failure.
 */
bool lw_join_archive(struct lw_context *context, const char *place,
                     const struct lw_archive_parts *parts, struct lw_bytes *bytes);

#endif
