/* A loader is what one system has of its own: a control language, a look-up order, a placer and a
 * listing. Everything else is the link core's, whose passes driver.c calls in order. A loader is
 * the list of the places where it steps in, and each that it leaves NULL gets the default. */
#ifndef LW_LOADERS_LOADER_H
#define LW_LOADERS_LOADER_H

#include "link/catalogue.h"
#include "script/layout.h"

/* Options that a link accepts and does not obey. The user is warned of each one that was given. */
struct lw_ignored_options {
    const char *spellings; /* one of each option's, with spaces between them */
    const char *why;
};

/* For a command that links nothing, such as one that makes a library. */
#define LW_LINKING_OPTIONS                                                                         \
    "-u --defsym --wrap --gc-sections --warn-common --sort-common --print-memory-usage"

/* One link on its way through the driver. */
struct lw_job {
    struct lw_link *link;
    const struct lw_loader *loader;
    void *system; /* the loader's own state */

    /* These start as the description has them, and `begin` may change them. */
    const char *usual_script; /* that places the sections unless -T replaces it; may be NULL */
    const char *usual_entry;  /* may be NULL */
    bool needs_entry;         /* so it is worth a warning if that is undefined */
    const char *common_name;  /* of the sections that commons get */
    struct lw_layout_facts facts;

    bool by_script;           /* a script is the placer, in place of `gather` and `place` */
    struct lw_layout *layout; /* NULL if there is no script of any kind */
    size_t fixed_count; /* the default placer's: how many outputs have addresses of their own */
};

/* False once it has reported an error. */
typedef bool lw_job_step(struct lw_job *job);

struct lw_loader {
    const char *name;
    /* Whether it understands an option, given as "--NAME[=VALUE]" or "-zKEYWORD". NULL if it has
     * none. Those it accepts reach it in lw_link_options.loader_options. */
    bool (*accepts)(const char *option);
    const char *help;    /* lines about those options for --help, or NULL */
    bool takes_control;  /* it reads --control, and so may need no other input */
    bool plans_overlays; /* it obeys lw_link_options.overlay */
    /* NULL if it obeys or refuses every option that could matter. */
    struct lw_ignored_options (*ignores)(const struct lw_link_options *options);
    /* Whether, with these options, its inputs need not be objects. NULL if they always must be. */
    bool (*judges_inputs)(const struct lw_link_options *options);
    /* For a command that is several links or none. It calls lw_link_program for each. */
    bool (*link)(struct lw_link *link);

    /* Reads the loader's options and control statements. It may edit the link's options, and set
     * link->admission's look-up order. */
    lw_job_step *begin;
    /* See struct lw_admission. The default reads the command line into one scope. */
    lw_job_step *admit;
    bool (*take)(struct lw_job *job, struct lw_scope *scope, struct lw_member *member,
                 const struct lw_global *wanted);
    /* Every name has its definition, and every common its section. A script has claimed nothing. */
    lw_job_step *prepare;
    /* The last chance to keep or discard a section before dead code is removed. */
    lw_job_step *select;
    /* Adds the sections that depend on what was kept. */
    lw_job_step *complete;
    /* The placer: puts the sections in outputs, and then gives addresses as an lw_placer does. */
    lw_job_step *gather, *place;
    /* Called instead, after each time that a script has placed them. */
    lw_job_step *follow_script;
    /* The addresses are final. If it fails, the map is written even so. */
    lw_job_step *check;
    lw_job_step *find_entry;
    /* Writes the map, or the system's own listing. Symbols have their addresses. */
    lw_job_step *report;
    /* Fills in the loader's own sections, just before relocation. */
    lw_job_step *fill;
    /* Writes the relocated program, for a system whose file is not simply the image's sections. */
    lw_job_step *write;
};

/* All that a command asks of a loader: its own `link`, or else one link. */
bool lw_run_loader(struct lw_link *link, const struct lw_loader *loader, void *system);

/* The whole of one link. `system` starts the job's field of that name. */
bool lw_link_program(struct lw_link *link, const struct lw_loader *loader, void *system);

/* Whether a script is to make a memory file, since nothing asks for the system's own kind. */
bool lw_script_makes_memory(const struct lw_link_options *options);

/* The default placer (default/placer.c). */
lw_job_step lw_gather_by_name, lw_place_in_sequence, lw_sort_by_address;

/* The loaders of this program, ending in NULL. `lw-gen --registry` defines it: a description with
 * `loader = "some-name"` brings in `lw_loader_some_name` from loaders/some-name/. */
extern const struct lw_loader *const lw_loaders[];

/* NULL if this program lacks it. */
const struct lw_loader *lw_loader_of(const struct lw_target *target);

extern const struct lw_loader lw_loader_default;

#endif
