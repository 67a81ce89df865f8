/* A whole file as a tree of its described records, for showing and for repair. Nothing is lost:
 * building the tree again gives the same cells. The link never makes one. */
#ifndef LW_OBJECT_TREE_H
#define LW_OBJECT_TREE_H

#include "object/writer.h"

enum lw_node_kind {
    LW_NODE_RECORD, /* `name` is its type; its children are its fields */
    LW_NODE_LIST,   /* a field that holds records (perhaps just one) and raw stretches */
    LW_NODE_NUMBER,
    LW_NODE_TEXT,
    LW_NODE_ITEMS, /* a field of numbers, or of characters that are not plain text */
    LW_NODE_RAW,   /* in a list: what could not be read as a record */
    LW_NODE_GAP,   /* in the file's root: cells that no record accounts for */
};

struct lw_node {
    enum lw_node_kind kind;
    const char *name;
    struct lw_node *first, *last, *next; /* children, and the next sibling */

    uint64_t value; /* of a number; the offset of a gap, in cells */
    unsigned width; /* of a number, in bits */
    bool is_signed;
    const char *meaning; /* the number's name in the description, or NULL */
    struct lw_text text;
    struct lw_view items; /* of items, raw and gaps; for a shown record or list, all its bits */

    /* The description gives this field the value that it has: a constant, a length, a checksum.
     * When a tree is built, such a field, like one that is left out, is worked out again. */
    bool usual;
    bool located;      /* the field is found by an offset, elsewhere in the file */
    const char *place; /* where a built node came from, for messages */
    bool used;
};

/* What lw-gen emits for each record. */
struct lw_record_type {
    const char *name;
    uint64_t bits; /* 0 if that varies */
    size_t size;   /* of its struct */
    void (*show)(struct lw_run *run, struct lw_view *from, const uint64_t *arguments, void *record);
    void (*build)(struct lw_run *run, const uint64_t *arguments);
};

/* The root is a list with the file's one record, then its gaps. A record that cannot be read is
 * reported as an error and kept as a raw stretch; a wrong constant or checksum is a warning. */
struct lw_node *lw_show_file(struct lw_context *context, const struct lw_target *target,
                             const struct lw_file_kind *kind, const char *path,
                             struct lw_cells cells);

/* Reports a field that is unknown, missing or too large, at its node's place. */
bool lw_build_file(struct lw_context *context, const struct lw_target *target,
                   const struct lw_file_kind *kind, struct lw_node *root, struct lw_bytes *bytes);

struct lw_node *lw_node_add(struct lw_arena *arena, struct lw_node *parent, enum lw_node_kind kind,
                            const char *name);

/* ---- Used by generated code. Each adds to, or looks in, run->node. ---- */

void lw_show_record(struct lw_run *run, const char *type, struct lw_view whole);
struct lw_node *lw_show_number(struct lw_run *run, const char *name, uint64_t value, unsigned width,
                               bool is_signed, const char *meaning);
struct lw_node *lw_show_items(struct lw_run *run, const char *name, struct lw_view items,
                              const struct lw_charset *charset, bool padded);
struct lw_node *lw_show_list(struct lw_run *run, const char *name,
                             const struct lw_record_type *type, struct lw_list list, bool single);

/* Each returns false if the record's node has no such field. */
bool lw_build_number(struct lw_run *run, const char *name, uint64_t *value);
bool lw_build_items(struct lw_run *run, const char *name, const struct lw_charset *charset,
                    struct lw_view *items);
bool lw_build_list(struct lw_run *run, const char *name, const struct lw_record_type *type,
                   struct lw_list *list);

/* Makes the current writer a buffer whose contents go to `offset` in the file, and back. */
struct lw_writer *lw_begin_located(struct lw_run *run);
void lw_end_located(struct lw_run *run, lw_line line, struct lw_writer *outer, uint64_t offset);

#endif
