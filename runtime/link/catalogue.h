/* Libraries, for a loader that says by itself what they hold and when they are searched.
 *
 * The link has one catalogue: a list of members, and for each name the members that offer it, of
 * which the first is taken. A member is some modules that are read already, or a file that is read
 * when it is first taken, or anything else that the loader's `take` knows how to admit. */
#ifndef LW_LINK_CATALOGUE_H
#define LW_LINK_CATALOGUE_H

#include "link/link.h"
#include "media/archive.h"

struct lw_member {
    struct lw_library *library;
    uint64_t offset;                 /* in its library */
    struct lw_modules modules;       /* once it is read */
    void *data;                      /* the loader's */
    const struct lw_scope *taken_in; /* the last scope that took it */

    /* The rest is private to link/. */
    struct lw_names *values;             /* the data that it defines, once a common has asked */
    LW_VECTOR(struct lw_global *) needs; /* of one that was read ahead: what others may offer it */
    bool claimed;                        /* it has been read, or is about to be */
    bool troubled;                       /* reading it ahead gave a message, and was undone */
};

struct lw_files {
    struct lw_archive_member *items;
    size_t count, capacity;
};

/* Appends the members of an archive, or else the file itself. Reports a failure. */
bool lw_list_files(struct lw_context *context, const char *path, struct lw_bytes bytes,
                   struct lw_files *files);

/* Appends the modules of an object file, or of all the members of an archive. Reports a failure. */
bool lw_link_read_modules(const struct lw_link *link, const char *path, struct lw_bytes bytes,
                          struct lw_modules *modules);

/* Whether an input is to be searched, and not taken whole. */
static inline bool lw_is_library(const struct lw_input *input) {
    return (input->is_library || lw_is_archive(input->bytes)) && !input->whole_archive;
}

/* The description's own kind of library, if the file is of that kind; else NULL. */
const struct lw_file_kind *lw_library_kind(const struct lw_target *target, struct lw_bytes bytes);

/* Whether a file is a library by the description's policy: for its kind, or for its name. */
bool lw_is_library_file(const struct lw_target *target, const char *path, struct lw_bytes bytes);

/* The path of the library of that name in a folder, as the description spells such files, in either
 * case; NULL if there is none. */
const char *lw_find_library_file(struct lw_arena *arena, const struct lw_target *target,
                                 const char *folder, struct lw_text name);

/* Adds a member that is one module, or if that is NULL only `data`. It offers nothing yet. */
struct lw_member *lw_link_add_member(struct lw_link *link, struct lw_module *module, void *data);

void lw_member_offer(struct lw_link *link, struct lw_member *member, struct lw_text name);
/* Offers every name that its modules define. */
void lw_member_offer_definitions(struct lw_link *link, struct lw_member *member);

/* The first member that offers the name, or NULL. */
struct lw_member *lw_link_find_member(const struct lw_link *link, struct lw_text name);

/* Takes a member for each name that the scope wants and that is not resident, and then for what
 * those want. Reports a failure; a name that no member offers is none. */
bool lw_scope_search(struct lw_link *link, struct lw_scope *scope);

/* "; did you mean 'NAME'?" among the names that are defined or offered, or "". */
const char *lw_link_name_hint(const struct lw_link *link, struct lw_text name);

#endif
