/* The loader of a description that names none, and what all loaders share. */
#include "loaders/loader.h"

bool lw_refuse_option(struct lw_context *context, const struct lw_target *target,
                      const char *option, const char *why) {
    return lw_error(context, NULL, "option '%s' does not apply to target %s: %s", option,
                    target->name, why);
}

struct lw_ignored_options lw_ignores_allocation_options(const struct lw_link_options *options) {
    (void)options;
    return (struct lw_ignored_options){LW_ALLOCATION_OPTIONS,
                                       "this system's loader allocates memory by its own rules"};
}

const struct lw_loader *lw_loader_of(const struct lw_target *target) {
    const char *name = target->loader ? target->loader : lw_loader_default.name;
    const struct lw_loader *const *loader = lw_loaders;
    while (*loader && strcmp((*loader)->name, name) != 0)
        loader++;
    return *loader;
}

const struct lw_loader lw_loader_default = {
    .name = "default", .plans_overlays = true, .obeys_scripts = true};
