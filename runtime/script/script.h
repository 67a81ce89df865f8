/* Linker scripts in GNU ld's language, as a command line sees them. All the scripts of a link are
 * read into one lw_script; script/layout.h obeys it. */
#ifndef LW_SCRIPT_SCRIPT_H
#define LW_SCRIPT_SCRIPT_H

#include "base/names.h"
#include "base/source.h"
#include "link/options.h"

/* `text` is NULL if the script gave none. */
struct lw_script_word {
    const char *text;
    struct lw_position position;
};

struct lw_script_words {
    struct lw_script_word *items;
    size_t count, capacity;
};

/* Among a script's files, these very pointers enclose those of a GROUP. */
extern const char lw_script_begin_group[], lw_script_end_group[];

struct lw_script_statement;
struct lw_script_statements {
    struct lw_script_statement **items;
    size_t count, capacity;
};

/* The statements from `first` up to `end` came after so many inputs on the command line. */
struct lw_script_run {
    size_t first, end, inputs_before;
};

/* A zeroed struct is a script that says nothing. */
struct lw_script {
    struct lw_script_words files;   /* to link: each a path or "-lNAME" */
    struct lw_script_words formats; /* that the output is said to have */
    struct lw_script_word startup, output;
    LW_VECTOR(struct lw_script_word *) named_files; /* file patterns without a wildcard */
    struct lw_strings paths;                        /* of all the scripts that were read */
    LW_VECTOR(struct lw_script_run) runs;
    size_t statement_count; /* nested ones too */
    bool has_main;          /* one was given with -T */

    /* The rest is private to script/. */
    struct lw_script_word entry;
    struct lw_script_words externs;
    struct lw_script_statements statements;
    LW_VECTOR(struct lw_script_region *) regions;
    LW_VECTOR(struct lw_script_alias *) aliases;
    LW_VECTOR(struct lw_script_segment *) segments;
    LW_VECTOR(struct lw_script_insertion *) insertions;
    LW_VECTOR(struct lw_script_isolation *) isolations;
    size_t bytes_read;
    bool has_sections;
    bool replaces_usual; /* the loader's own layout does not apply */
    bool plain_numbers;  /* LD_FEATURE("SANE_EXPR") */
};

struct lw_script_origin {
    const char *path;
    bool is_main; /* given with -T, and not as an input */
    /* Where INCLUDE looks, and SEARCH_DIR adds to. If NULL, INCLUDE is refused and no file is
     * opened. */
    struct lw_strings *folders;
    const char *sysroot;
};

/* Adds the script in `bytes` to `script`. Reports a failure. */
bool lw_read_script(struct lw_context *context, const struct lw_script_origin *origin,
                    struct lw_bytes bytes, struct lw_script *script);

/* Whether the file starts as a linker script does. Reports nothing. */
bool lw_is_script(struct lw_bytes bytes);

/* Whether the script has anything for a loader to obey, beyond the names of files. */
bool lw_script_concerns_loader(const struct lw_script *script);

/* The path with `sysroot`, which may be NULL, in place of a leading = or $SYSROOT. */
const char *lw_expand_sysroot(struct lw_arena *arena, const char *sysroot, const char *path);

/* The first `folder/name` that is a file, or NULL. */
const char *lw_search_folders(struct lw_arena *arena, const struct lw_strings *folders,
                              const char *name);

#endif
