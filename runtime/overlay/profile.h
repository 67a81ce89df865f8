/* A profile: lines of "CALLS NAME" or "CALLS NAME VISITS". */
#ifndef LW_OVERLAY_PROFILE_H
#define LW_OVERLAY_PROFILE_H

#include "overlay/words.h"

struct lw_profile_line {
    struct lw_word name;
    uint64_t visits; /* the calls, if the line gives no more */
    bool used;       /* for the reader's user to set */
};

struct lw_profile {
    struct lw_profile_line *items;
    size_t count, capacity;
};

/* Both report every line that is wrong. */
bool lw_parse_profile(struct lw_context *context, const struct lw_source *source,
                      struct lw_profile *profile);
bool lw_read_profile(struct lw_context *context, const char *path, struct lw_profile *profile);

/* One warning for all the lines that were not used; an error if none was. */
bool lw_check_profile_use(struct lw_context *context, const struct lw_profile *profile);

#endif
