/* Scopes: the one idea behind phases, chains, segments and overlays.
 *
 * A scope is some modules that are in memory together. Scopes form a tree, in which a scope's
 * ancestors are in memory whenever it is. A plain program has only the root.
 *
 * A scope may have names of its own, so that two phases can each define OPEN, and each have a copy
 * of one library routine. A name that a scope does not define is sought in its ancestors, and then
 * wherever the link's look-up order says. That order is the chief way in which systems differ.
 *
 * The root holds what belongs to the link as a whole: common blocks, and the names that the command
 * line or a script uses or defines. For their sake the root can see every scope's names. So a
 * system whose resident part must not see its overlays puts that part in a child of the root. */
#ifndef LW_LINK_SCOPE_H
#define LW_LINK_SCOPE_H

#include "link/globals.h"
#include "object/read.h"

struct lw_link;
struct lw_member;

struct lw_scope {
    const char *title; /* for messages, such as "phase MAIN"; may be NULL */
    uint32_t number;   /* in the order of creation; the root is 0 */
    struct lw_scope *parent;
    struct lw_scope *owner; /* whose names it uses: itself, or an ancestor */
    struct lw_modules
        modules; /* in the order in which they were admitted; the root keeps no list */
    LW_VECTOR(struct lw_global *) wanted; /* names that have not been searched for yet */
    struct lw_output *output;             /* the first that holds it */
    void *data;                           /* the loader's */
};

/* Where a name is sought that is not resident: in the nearest scope of lower number, and then in
 * the nearest of higher number. A common block comes last. */
enum lw_look_up { LW_LOOK_EARLIER = 1, LW_LOOK_LATER = 2 };

/* How a system fills its scopes. A zeroed struct reads the command line into the root. */
struct lw_admission {
    /* Creates the scopes, admits the modules and searches the libraries, as its control language
     * says. */
    bool (*admit)(void *argument);
    /* Admits a library member to the scope that wants it. If NULL, a copy of its modules is. */
    bool (*take)(void *argument, struct lw_scope *scope, struct lw_member *member,
                 const struct lw_global *wanted);
    void *argument;
    unsigned look_up;       /* bits of enum lw_look_up */
    bool lowest_name_first; /* in the machine's character set; else in the order of need */
    struct lw_scope *main;  /* that serves the command line's names; the root unless it is set */
};

/* ---- The tree (scope.c) ---- */

enum lw_scope_names { LW_SHARED_NAMES, LW_OWN_NAMES };

struct lw_scope *lw_scope_create(struct lw_link *link, struct lw_scope *parent, const char *title,
                                 enum lw_scope_names names);

/* Takes a scope's modules out of the link again. It must have its own names, and no children. */
void lw_scope_drop(struct lw_link *link, struct lw_scope *scope);

/* Says that an output holds a scope, or a part of one. */
void lw_scope_add_output(struct lw_scope *scope, struct lw_output *output);

/* ---- Admission (resolve.c) ---- */

/* Adds a module to the link, and settles its names in the scope. For a second scope, admit an
 * lw_module_copy. A symbol whose `global` is set already keeps it, and one in a section that is
 * `discarded` already becomes a reference. Reports a duplicate. */
bool lw_link_admit(struct lw_link *link, struct lw_scope *scope, struct lw_module *module);

/* The scope's own entry for a name, which is added if need be. */
struct lw_global *lw_scope_intern(struct lw_link *link, const struct lw_scope *scope,
                                  struct lw_text name);

/* Has the scope's next search look for the name. A reference does that by itself, unless it is weak
 * or `passive`. */
void lw_scope_want(struct lw_link *link, struct lw_scope *scope, struct lw_text name);

/* The same for all that -u, -e, --defsym and a script want. The first such scope is the main one.
 */
void lw_scope_want_options(struct lw_link *link, struct lw_scope *scope);

/* ---- Look-up (look_up.c). Each gives NULL if there is no definition. ---- */

/* In that very scope; and there or in an ancestor. These two work at any time. */
struct lw_global *lw_scope_definition(const struct lw_link *link, const struct lw_scope *scope,
                                      struct lw_text name);
struct lw_global *lw_scope_resident(const struct lw_link *link, const struct lw_scope *scope,
                                    struct lw_text name);

/* Each name that any scope defines so far, with a module that does. */
struct lw_names lw_link_defined_names(const struct lw_link *link, bool with_commons);

/* Once the link is resolved: in the nearest scope before that one; and by the whole look-up order.
 */
struct lw_global *lw_scope_earlier(const struct lw_link *link, const struct lw_scope *scope,
                                   struct lw_text name);
struct lw_global *lw_scope_look_up(const struct lw_link *link, const struct lw_scope *scope,
                                   struct lw_text name);

#endif
