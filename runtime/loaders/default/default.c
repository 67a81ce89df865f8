/* The loader of a description that names none, and how any other is found. */
#include "loaders/loader.h"

const struct lw_loader *lw_loader_of(const struct lw_target *target) {
    const char *name = target->loader ? target->loader : lw_loader_default.name;
    const struct lw_loader *const *loader = lw_loaders;
    while (*loader && strcmp((*loader)->name, name) != 0)
        loader++;
    return *loader;
}

const struct lw_loader lw_loader_default = {.name = "default", .plans_overlays = true};
