/* Archives as the link sees them: members, and the names that each offers. */
#ifndef LW_LINK_LIBRARIES_H
#define LW_LINK_LIBRARIES_H

#include "base/heap.h"
#include "link/catalogue.h"
#include "link/passes.h"

/* One entry of an archive's index. */
struct lw_offer {
    struct lw_global *global;
    struct lw_member *member;
    struct lw_offer *next; /* of the same name */
};

struct lw_offers {
    struct lw_offer **items;
    size_t count, capacity;
};

struct lw_library {
    const struct lw_input *input;
    uint64_t rank;
    struct lw_archive archive;
    LW_VECTOR(struct lw_offer) offers;
    struct lw_heap
        asked;        /* a heap of the offers whose names are wanted, first in the index first */
    size_t last_step; /* after which it is not searched in place again */
};

/* libraries.c */
bool lw_library_index(struct lw_link *link, struct lw_context *context, struct lw_library *library);
/* Gives each name the list of its offers. */
void lw_link_list_offers(struct lw_link *link);
bool lw_member_read(struct lw_link *link, struct lw_context *context, struct lw_member *member);
/* Whether a member that has been read gives a value to a name that is so far only common. */
bool lw_member_gives_value(struct lw_link *link, struct lw_member *member,
                           const struct lw_global *global);
void lw_member_admit(struct lw_link *link, struct lw_member *member, const struct lw_global *cause,
                     uint64_t rank);

/* requests.c: opens the libraries that the modules from `*next` on ask for, and moves it on. */
bool lw_open_requested(struct lw_link *link, size_t *next);

/* archive_order.c: takes from a library what is wanted at this step of the command line. */
bool lw_search_in_place(struct lw_link *link, struct lw_library *library, size_t step);

/* read_ahead.c: reads the member, and with it those that are likely to be wanted next. */
bool lw_read_ahead(struct lw_link *link, struct lw_member *member, size_t step);

static inline bool lw_is_common(const struct lw_global *global) {
    return global->symbol && global->symbol->definition == LW_COMMON;
}

#endif
