/* The files that lw-gen writes. Each function reports a failure. */
#ifndef GEN_TREE_H
#define GEN_TREE_H

#include "gen/generator.h"

/* FOLDER/NAME.c and FOLDER/NAME.h. */
bool write_source(const struct generator *generator, const char *folder);

/* The C file that lists the targets and their loaders for a program. */
bool write_registry(struct lw_context *context, const struct generator *generators, size_t count,
                    const char *path);

/* As load_description, but the generated files and their prefixes are named to suit the tree. */
bool load_for_tree(struct generator *generator, const char *path);

/* A tree that builds the target's tools with make and a C compiler alone. */
bool write_tree(const struct generator *generator, const char *folder);

#endif
