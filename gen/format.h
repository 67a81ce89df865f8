/* Formats: layouts of fixed size in the machine's memory. */
#ifndef GEN_FORMAT_H
#define GEN_FORMAT_H

#include "gen/space.h"

/* `width` bits of a field's value, from `value_shift` up, lie at `shift` in a word of the format.
 */
struct format_piece {
    unsigned word_bit, word_width;
    unsigned shift, width, value_shift;
};

struct format_field {
    const char *name;
    const char *label; /* "format.field" */
    const char *getter, *setter;
    struct lw_position position;
    LW_VECTOR(struct format_piece) pieces;
    unsigned width; /* of the value, with its low zeros */
    enum sign sign;
    uint64_t least, most, step;
    const struct declaration *names;
    bool unnamed, has_default, fixed;
    uint64_t usual;
};

struct format {
    const char *name;
    unsigned bits;
    struct space space; /* whose cells it is made of */
    struct format_field *fields;
    size_t field_count;
};

/* Emits its accessors. NULL if it is in progress. */
const struct format *resolve_format(struct generator *generator, struct declaration *declaration,
                                    struct lw_position use);

/* As resolve_format, for a use that knows only the machine's own cells. Reports any other. */
const struct format *resolve_own_format(struct generator *generator,
                                        struct declaration *declaration, struct lw_position use);

const struct format_field *find_format_field(const struct format *format, const char *name);
const struct format_field *require_format_field(struct generator *generator,
                                                const struct format *format, const char *name,
                                                struct lw_position position);

/* Its struct lw_limits. */
const char *c_limits(struct lw_arena *arena, const struct format_field *field);

bool field_holds(const struct format_field *field, uint64_t value);

/* Reports a constant that the field cannot hold. */
bool check_constant_fits(struct generator *generator, const struct format_field *field,
                         uint64_t value, struct lw_position position);

/* Stores a value in the field of a format at a site, with a range check unless it wraps. */
void emit_field_store(struct frame *frame, const struct format_field *field, const char *place,
                      struct value value, bool wraps, struct lw_position position);

/* Where bit `value_bit` of the field lies, counted from the most significant bit of the format's
 * first cell; -1 if it is not stored. */
int field_bit_position(const struct machine *machine, const struct format_field *field,
                       unsigned value_bit);

const char *c_arithmetic(const struct machine *machine);

#endif
