/* The linkage editor of DOS YeS. It reads a stream of statements and decks, and makes phases.
 *
 * Each phase is one output of the link. Phases may share addresses, and each may have its own copy
 * of a control section, so a name has no single meaning: the editor keeps its own table of names,
 * and a phase gets a copy of every deck that it draws on. */
#ifndef LW_LOADERS_DOS_YES_EDITOR_H
#define LW_LOADERS_DOS_YES_EDITOR_H

#include "loaders/dos-yes/core_image.h"
#include "loaders/dos-yes/statement.h"
#include "loaders/loader.h"

/* One of the two is set. */
struct lw_dos_item {
    const struct lw_dos_statement *statement;
    const struct lw_module *deck;
};

struct lw_dos_stream {
    struct lw_dos_item *items;
    size_t count, capacity;
};

/* A module of the relocatable library. */
struct lw_dos_module {
    const char *path;
    struct lw_bytes bytes; /* of an archive's member; a file is mapped when it is wanted */
    bool is_member;
    bool is_read;
    bool is_open; /* it is being included */
    struct lw_dos_stream stream;
};

/* A deck in a phase. The sections of `copy` that the phase does not take are `discarded`. */
struct lw_dos_part {
    const struct lw_module *deck;
    struct lw_module *copy;
    bool *used;                    /* for each symbol: whether the phase refers to it */
    struct lw_text autolinked_for; /* empty if a statement or the command line brought it */
};

struct lw_dos_phase {
    const struct lw_dos_statement *statement; /* made up, if there was no PHASE */
    size_t number;
    struct lw_output *output;
    LW_VECTOR(struct lw_dos_part) parts;
    struct lw_dos_image image;
    uint64_t dictionary_size;
};

/* A control section, an entry label or a common block. */
struct lw_dos_definition {
    struct lw_symbol *symbol;
    const struct lw_module *module;
    const struct lw_dos_phase *phase; /* NULL for a common block */
    bool referenced;
};

/* Those of one name, in the order of their phases. */
struct lw_dos_definitions {
    struct lw_dos_definition **items;
    size_t count, capacity;
};

struct lw_dos_editor {
    struct lw_link *link;
    struct lw_context *context;
    struct lw_arena *arena;

    struct lw_dos_system system;
    unsigned actions; /* a bit for each enum lw_dos_action */
    bool catalog;

    struct lw_names modules; /* the relocatable library, once it is wanted */
    bool modules_listed;

    LW_VECTOR(struct lw_dos_phase *) phases;
    struct lw_names phases_by_name;
    struct lw_names definitions; /* a struct lw_dos_definitions for each name */
    struct lw_names commons_by_name;
    LW_VECTOR(struct lw_dos_definition *) commons;
    struct lw_range common_area;
    const struct lw_dos_statement *entry;
    LW_VECTOR(const struct lw_dos_statement *) maintenance; /* DELETC and RENAMC */

    LW_VECTOR(const char *) listing;
    LW_VECTOR(const struct lw_symbol *) unresolved; /* the first reference to each such name */
    struct lw_dos_images library;                   /* as it will be written */
};

static inline bool lw_dos_acts(const struct lw_dos_editor *editor, enum lw_dos_action action) {
    return editor->actions >> action & 1;
}

static inline const char *lw_dos_show(const struct lw_dos_editor *editor, struct lw_text name) {
    return lw_printable(editor->arena, name);
}

/* Every function below that returns false has reported why. */

/* ---- input.c ---- */

/* Appends what a file holds: decks with statements among their cards, or lines of statements. */
bool lw_dos_read_file(struct lw_dos_editor *editor, const char *path, struct lw_bytes bytes,
                      struct lw_dos_stream *stream);

/* Appends the statements of --control, with the files of the command line in their places. */
bool lw_dos_read_job(struct lw_dos_editor *editor, struct lw_dos_stream *stream);

/* Appends a statement that stands for something on the command line. */
bool lw_dos_add_statement(struct lw_dos_editor *editor, struct lw_text text, const char *place,
                          struct lw_dos_stream *stream);

/* ---- modules.c ---- */

/* Finds and reads a module of the relocatable library. Sets NULL if there is none of that name. */
bool lw_dos_find_module(struct lw_dos_editor *editor, struct lw_text name,
                        struct lw_dos_module **module);
const char *lw_dos_why_no_module(const struct lw_dos_editor *editor, struct lw_text name);

/* ---- compose.c ---- */

/* Obeys the stream: decides which phases there are, and what goes in each. */
bool lw_dos_compose(struct lw_dos_editor *editor, const struct lw_dos_stream *stream);

/* ---- names.c ---- */

/* Adds a deck to the phase: the sections that `choice` lists, or all if it is NULL. */
bool lw_dos_add_deck(struct lw_dos_editor *editor, struct lw_dos_phase *phase,
                     const struct lw_module *deck, const struct lw_dos_statement *choice);

/* The definition in exactly that phase, or NULL. */
struct lw_dos_definition *lw_dos_defined_in(const struct lw_dos_editor *editor,
                                            const struct lw_dos_phase *phase, struct lw_text name);

/* The definition in the nearest phase before that one, or NULL. */
struct lw_dos_definition *lw_dos_defined_before(const struct lw_dos_editor *editor,
                                                const struct lw_dos_phase *phase,
                                                struct lw_text name);

/* The definition in that phase or in the root, or NULL. */
struct lw_dos_definition *lw_dos_resident(const struct lw_dos_editor *editor,
                                          const struct lw_dos_phase *phase, struct lw_text name);

/* What the name means in a phase: a resident definition, else that of the nearest earlier phase,
 * else that of the nearest later one, else a common block, else NULL. */
struct lw_dos_definition *lw_dos_resolve(const struct lw_dos_editor *editor,
                                         const struct lw_dos_phase *phase, struct lw_text name);

/* "; did you mean 'NAME'?", or "", as it always is once there have been many messages. */
const char *lw_dos_name_hint(const struct lw_dos_editor *editor, struct lw_text name);

/* Whether the symbol is defined in a section that its phase takes. */
static inline bool lw_dos_is_kept(const struct lw_module *copy, const struct lw_symbol *symbol) {
    return symbol->definition == LW_DEFINED && !copy->sections[symbol->section].discarded;
}

/* ---- layout.c ---- */

/* Gives the common blocks, the phases, and their sections and labels their addresses. */
bool lw_dos_lay_out(struct lw_dos_editor *editor);

/* A copy of the list of phases, by rising address. */
struct lw_dos_phase **lw_dos_phases_by_address(const struct lw_dos_editor *editor);

/* Warns of each dictionary that is loaded over something that may be in use. */
void lw_dos_check_dictionaries(const struct lw_dos_editor *editor);

/* ---- relocate.c ---- */

/* Makes each phase's image, with its entry point. All are made even if it fails. */
bool lw_dos_relocate(struct lw_dos_editor *editor);

/* ---- catalog.c ---- */

/* Writes the output: a new library, an updated one, or a memory file. */
bool lw_dos_write_output(struct lw_dos_editor *editor);

/* ---- listing.c, map.c ---- */

bool lw_dos_write_map(const struct lw_dos_editor *editor);
bool lw_dos_write_data_map(const struct lw_dos_editor *editor);

#endif
