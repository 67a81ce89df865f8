/* Records: one layout, from which come a reader, a writer, and the two halves of the tree. */
#ifndef GEN_RECORD_H
#define GEN_RECORD_H

#include "gen/value.h"

#define VARIABLE_SIZE UINT64_MAX

enum field_kind { FIELD_NUMBER, FIELD_ITEMS, FIELD_RECORDS, FIELD_DERIVED };

/* A member of the record's struct. Parts in different branches may share one. */
struct field {
    struct field *next;
    const char *name, *c;
    unsigned index;
    enum field_kind kind;
    struct type derived; /* of a `let` that no stored field shares */
    unsigned width;      /* of items */
    const struct charset *charset;
    const struct record *element;
    bool single; /* one record rather than a list */
    bool can_be_given, required;
    bool worked_out; /* a number that may have no value until its part is reached */
    bool mentioned;  /* in another field's usual value */
    bool uses_before;
};

enum part_kind {
    PART_WORD,
    PART_NUMBER,
    PART_ITEMS,
    PART_RECORDS,
    PART_LET,
    PART_IF,
    PART_REQUIRE
};

/* A member with its sizes worked out. Every number is a child of a word, if only the sole one. */
struct part {
    struct part *next;
    enum part_kind kind;
    const struct member *member;
    struct field *field;
    uint64_t visible; /* the fields that come before it */
    uint64_t bits;    /* that it takes in sequence */
    uint64_t tail;    /* bits that follow a `[]` */
    unsigned width, shift;
    const char *namer; /* the C function that names a number's values */
    bool has_fill;     /* its usual value is that of each item */
    bool padded;       /* its length does not depend on its value */
    struct part *children, *otherwise;
};

struct record {
    const char *name;
    const char *c, *reader, *writer; /* its type and its functions in the header */
    const struct declaration *declaration;
    struct field *fields;
    unsigned field_count;
    struct part *parts;
    uint64_t bits;
    unsigned effects;
    bool looks_back;
    bool laying_out; /* its later fields are not yet known */
};

/* Both report an unknown name. Finding a record translates it. */
const struct record *find_record(struct generator *generator, const struct expr *name,
                                 const char *what);
const struct field *require_field(struct generator *generator, const struct record *record,
                                  const char *name, struct lw_position position);
const struct field *find_field(const struct record *record, const char *name);

struct value field_value(struct frame *frame, const char *record, const struct field *field);
struct value record_from_call(struct frame *frame, const struct record *record, const char *call);
struct value translate_take(struct frame *frame, const struct expr *expr);

/* The braced arguments that `use` gives for the record's parameters. */
const char *record_arguments(struct frame *frame, const struct record *record,
                             const struct expr *use);

/* A value as the struct lw_view that an array field holds. */
const char *items_for_field(struct frame *frame, const struct field *field, struct value value,
                            const struct expr *source);

/* ---- Between the files that translate a record ---- */

void lay_out_record(struct generator *generator, struct record *record);

/* The frame in which the record's expressions are translated. */
struct frame record_frame(struct generator *generator, struct code *code,
                          const struct record *record);

/* An expression of a part, which sees the fields before it. */
struct value part_number(struct frame *frame, const struct part *part, const struct expr *expr);

/* The part's usual value, which sees every field: a number, or cells if it is a whole array's. */
struct value usual_value(struct frame *frame, const struct part *part);

/* Whether the usual value names a field that comes later. */
bool looks_ahead(const struct record *record, const struct part *part);

/* The item that pads an array. */
const char *fill_item(struct frame *frame, const struct part *part);

/* Its line in the description, as a C string. */
const char *part_line(struct frame *frame, const struct part *part);

/* "Record.field" as a C string. */
const char *part_label(struct frame *frame, const struct part *part);

/* Emit a `let`, `require` or `if`, calling `emit_parts` for the branches. */
typedef void part_emitter(struct frame *frame, const struct part *parts);
void emit_shared_part(struct frame *frame, const struct part *part, part_emitter *emit_parts);

void emit_record_reader(struct generator *generator, struct record *record);
void emit_record_writers(struct generator *generator, const struct record *record);
void emit_record_shower(struct generator *generator, const struct record *record);

#endif
