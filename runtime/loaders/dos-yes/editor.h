/* The linkage editor of DOS YeS. It reads a stream of statements and decks, and makes phases.
 *
 * A phase is what one FETCH brings into storage. Each is a scope with names of its own, and gets a
 * copy of every deck that it draws on. A ROOT phase stays in storage, and so is the parent of the
 * others. Common blocks belong to no phase: they are the link's. */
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

/* A module of the relocatable library: the `data` of a member of the link's catalogue. */
struct lw_dos_module {
    const char *path;
    struct lw_bytes bytes; /* of an archive's member; a file is mapped when it is wanted */
    uint64_t rank;
    struct lw_member *member;
    bool is_in_archive;
    bool is_read;
    bool is_open; /* it is being included */
    struct lw_dos_stream stream;
};

/* A deck in a phase. The sections of `copy` that the phase does not take are `discarded`. */
struct lw_dos_part {
    const struct lw_module *deck;
    struct lw_module *copy;
};

/* Some cells of an output, and where a phase loads them. */
struct lw_dos_extent {
    const struct lw_output *output;
    struct lw_range cells;
    uint64_t address;
};

struct lw_dos_phase {
    const struct lw_dos_statement *statement; /* made up, if there was no PHASE */
    size_t number;
    struct lw_scope *scope;
    LW_VECTOR(struct lw_dos_part) parts;
    LW_VECTOR(struct lw_dos_extent) extents;
    struct lw_fixups dictionary;
    uint64_t dictionary_size;
    struct lw_dos_image image;
};

struct lw_dos_editor {
    struct lw_job *job;
    struct lw_link *link;
    struct lw_link_options *options;
    struct lw_context *context;
    struct lw_arena *arena;

    struct lw_dos_system system;
    unsigned actions; /* a bit for each enum lw_dos_action */
    bool catalog;

    struct lw_dos_stream stream;
    LW_VECTOR(struct lw_dos_module *) modules; /* the relocatable library */

    /* While the stream is obeyed. */
    struct lw_dos_phase *phase; /* the one in hand */
    bool is_autolinking;
    unsigned depth;
    size_t includes;

    LW_VECTOR(struct lw_dos_phase *) phases;
    struct lw_names phases_by_name;
    const struct lw_dos_statement *entry;
    LW_VECTOR(const struct lw_dos_statement *) maintenance; /* DELETC and RENAMC */
    LW_VECTOR(const char *) listing; /* the statements that were obeyed, but for ENTRY */

    struct lw_sections commons;    /* in the order of their first mention */
    struct lw_output *common_area; /* NULL under a script */
    struct lw_dos_images library;  /* as it will be written */
};

static inline bool lw_dos_acts(const struct lw_dos_editor *editor, enum lw_dos_action action) {
    return editor->actions >> action & 1;
}

static inline const char *lw_dos_show(const struct lw_dos_editor *editor, struct lw_text name) {
    return lw_printable(editor->arena, name);
}

/* Whether a script makes a memory file with no statements, as it would for any machine. A common
 * block then asks an archive for the member that holds it, which in DOS only an external does. */
static inline bool lw_dos_is_flat(const struct lw_dos_editor *editor) {
    return editor->job->by_script && editor->options->memory_output && !editor->options->control;
}

static inline bool lw_dos_is_root(const struct lw_dos_phase *phase) {
    return phase->statement->origin.base == LW_DOS_AT_ROOT;
}

/* The link gives each common block a section and a symbol, of the same number. */
static inline struct lw_text lw_dos_common_name(const struct lw_section *block) {
    return block->module->symbols[block - block->module->sections].name;
}

/* Every function below that returns false has reported why. */

/* ---- input.c ---- */

/* Orders decks as the command line has them: by their input, and then their file within it. */
static inline uint64_t lw_dos_rank(size_t input, size_t file) {
    return (uint64_t)(input + 1) << 40 | (uint64_t)file << 16;
}

/* Appends what a file holds: decks with statements among their cards, or lines of statements. */
bool lw_dos_read_file(struct lw_dos_editor *editor, const char *path, struct lw_bytes bytes,
                      uint64_t rank, struct lw_dos_stream *stream);

/* Appends the statements of --control, with the files of the command line in their places. */
bool lw_dos_read_job(struct lw_dos_editor *editor, struct lw_dos_stream *stream);

/* Appends a statement that stands for something on the command line. */
bool lw_dos_add_statement(struct lw_dos_editor *editor, struct lw_text text, const char *place,
                          struct lw_dos_stream *stream);

/* ---- modules.c ---- */

/* Puts the relocatable library in the link's catalogue, under the names of its files. */
bool lw_dos_offer_modules(struct lw_dos_editor *editor);

/* Offers the members of archives under the names that they define too. */
void lw_dos_offer_definitions(struct lw_dos_editor *editor);

/* Fills in the module's stream, if that is still to do. */
bool lw_dos_read_module(struct lw_dos_editor *editor, struct lw_dos_module *module);

/* The module whose file has that name, in either case; or NULL. */
struct lw_dos_module *lw_dos_find_module(const struct lw_dos_editor *editor, struct lw_text name);

/* ---- compose.c ---- */

/* Obeys the stream: decides which phases there are, and what goes in each. */
lw_job_step lw_dos_compose;
bool lw_dos_autolink_module(struct lw_job *job, struct lw_scope *scope, struct lw_member *member,
                            const struct lw_global *wanted);

/* ---- decks.c ---- */

/* Admits a deck to the phase in hand: the sections that `choice` lists, or all if it is NULL. */
bool lw_dos_add_deck(struct lw_dos_editor *editor, const struct lw_module *deck,
                     const struct lw_dos_statement *choice);

/* Once names are resolved: lists the common blocks, and checks the sections that hold one. */
bool lw_dos_settle_decks(struct lw_dos_editor *editor);

/* Just before relocation: has each constant whose name is undefined stay as it was assembled. */
lw_job_step lw_dos_keep_unresolved;

/* ---- layout.c: the placer ---- */

lw_job_step lw_dos_gather, lw_dos_place, lw_dos_note_partition;

/* Tells a script where the program's area starts. */
void lw_dos_prepare_script(struct lw_dos_editor *editor);

/* The control section or entry label that the phase's origin names, or NULL. */
struct lw_global *lw_dos_origin_symbol(const struct lw_dos_editor *editor,
                                       const struct lw_dos_phase *phase);

/* ---- entries.c ---- */

/* The first keeps each phase's entry point and origin from being removed as dead. */
lw_job_step lw_dos_keep_entries, lw_dos_find_entries;

/* ---- phases.c ---- */

/* Finds each phase's addresses and dictionary, and reports those that are in each other's way. */
bool lw_dos_measure_phases(struct lw_dos_editor *editor);

/* Once relocated: gives the phase's image its text. */
void lw_dos_fill_phase(struct lw_dos_editor *editor, struct lw_dos_phase *phase);

/* ---- listing.c, catalog.c ---- */

/* A statement's text without the blanks around it. */
const char *lw_dos_listed(const struct lw_dos_editor *editor, struct lw_text text);
bool lw_dos_write_map(const struct lw_dos_editor *editor);

/* Writes the output: a new library, an updated one, or a memory file. */
lw_job_step lw_dos_write_output;

#endif
