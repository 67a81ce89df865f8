/* A loader is one system's policy: it steers the link core from the inputs to the output file. */
#ifndef LW_LOADERS_LOADER_H
#define LW_LOADERS_LOADER_H

#include "link/link.h"

/* Options that a link accepts and does not obey. The user is warned of each one that was given. */
struct lw_ignored_options {
    const char *spellings; /* one of each option's, with spaces between them */
    const char *why;
};

/* What is left undone by a loader that allocates common blocks and memory by its system's rules. */
#define LW_ALLOCATION_OPTIONS "--warn-common --sort-common --print-memory-usage"
struct lw_ignored_options lw_ignores_allocation_options(const struct lw_link_options *options);

struct lw_loader {
    const char *name;
    /* Whether it understands an option, given as "--NAME[=VALUE]" or "-zKEYWORD". NULL if it has
     * none. Those it accepts reach it in lw_link_options.loader_options. */
    bool (*accepts)(const char *option);
    const char *help;    /* lines about those options for --help, or NULL */
    bool takes_control;  /* it reads --control, and so may need no other input */
    bool plans_overlays; /* it obeys lw_link_options.overlay */
    bool obeys_scripts;  /* it obeys lw_link_options.scripting */
    /* NULL if it obeys or refuses every option that could matter. */
    struct lw_ignored_options (*ignores)(const struct lw_link_options *options);
    /* Whether, with these options, its inputs need not be objects. NULL if they always must be. */
    bool (*judges_inputs)(const struct lw_link_options *options);
    /* These two are for the default loader, when it stands in for this one. Only this loader knows
     * all that the target's image holds, so the output must be a memory file. And once the modules
     * are resolved, this restates what they mean by the system's conventions in terms of plain
     * sections and symbols, or reports what cannot be; NULL if there is nothing of the kind. */
    bool has_own_image;
    bool (*make_plain)(struct lw_link *link);
    /* Does the whole link, the map included. False once it has reported an error. */
    bool (*link)(struct lw_link *link);
};

/* The loaders of this program, ending in NULL. `lw-gen --registry` defines it: a description with
 * `loader = "some-name"` brings in `lw_loader_some_name` from loaders/some-name/. */
extern const struct lw_loader *const lw_loaders[];

/* NULL if this program lacks it. */
const struct lw_loader *lw_loader_of(const struct lw_target *target);

/* It also stands in for a loader that does not obey scripts, when there is one to obey. */
extern const struct lw_loader lw_loader_default;

#endif
