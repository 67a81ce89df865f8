/* One description on its way to C.
 *
 * Checking and translation are one walk: each construct is checked as its C is written, and
 * `--check` throws the C away. A declaration is translated when it is first needed, so each piece
 * of C follows what it uses, and one that is needed while it is still in progress refers to itself.
 *
 * The walk goes on after an error, to find the others. What is wrong becomes a bad value, which is
 * acceptable anywhere, and an instruction that met one is left out. The passes that only derive C
 * from what has been checked (encoders, ties, the decoder) take it to be whole, so they do not run
 * once there is an error. Where the walk itself cannot go on, it jumps out to `give_up`.
 */
#ifndef GEN_GENERATOR_H
#define GEN_GENERATOR_H

#include "base/cells.h"
#include "base/spelling.h"
#include "gen/code.h"
#include "gen/syntax.h"

#include <setjmp.h>

struct charset {
    const char *name;
    const char *c; /* a pointer to its struct lw_charset */
    unsigned bits;
    uint32_t *characters; /* NULL for UTF-8 */
    uint32_t pad;
};

extern const struct charset utf8_charset;

struct machine {
    unsigned cell, marks, file_cell, radix, address_bits, first_bit, parcel, instruction_align;
    bool little, from_left;
    enum lw_arithmetic arithmetic;
    uint64_t code_fill, parcel_fill, start_mark;
    const struct charset *charset;
    const char *loader, *summary;
    struct lw_position loader_position;
};

struct words {
    const char **items;
    size_t count, capacity;
};

struct generator {
    struct lw_context *context;
    struct lw_arena *arena;
    const char *name;         /* of the target */
    const char *stem;         /* of the generated files and the prefixes; usually the same */
    const char *prefix;       /* of its public C names */
    const char *macro_prefix; /* the same in capitals */
    const char *data_folder;  /* the installed descriptions and runtime */
    struct words import_folders;

    const struct lw_source *own_file; /* the others are imported */
    struct declaration *declarations;
    struct declaration *first_of_kind[DECLARE_DATA + 1];
    struct lw_names names;    /* of declarations */
    struct lw_names c_names;  /* in the generated header */
    struct lw_names reported; /* messages, since some constructs are walked several times */
    struct machine machine;
    const char *memory_shape, *file_shape; /* macros for the two struct lw_shape */
    unsigned counts[DECLARE_DATA + 1];
    unsigned parts_used; /* each use of a part of a relocation is translated anew */
    unsigned depth;      /* of the walk, which must not overflow the stack */
    size_t faults;       /* errors and bad values met, each time that they are met */
    bool lacks_names;    /* an imported file uses a name that nothing declares */
    struct property_use *property_uses;
    jmp_buf *give_up;

    struct code header, source;
};

/* Reads the description at `path` with its imports, and settles its names and its machine.
 * `stem` may be set beforehand. */
bool load_description(struct generator *generator, const char *path);

/* Checks the rest and fills `header` and `source`. */
bool translate_description(struct generator *generator);

/* Reports an error, unless this very one has been reported. Returns false. */
bool complain(struct generator *generator, struct lw_position position, const char *format, ...)
    LW_PRINTF(3, 4);

/* The same for a warning, and for a message of either kind. */
void report(struct generator *generator, enum lw_severity severity, struct lw_position position,
            const char *text);
void caution(struct generator *generator, struct lw_position position, const char *format, ...)
    LW_PRINTF(3, 4);

/* Reports a name that nothing declares. `message` says so, and `spelling` has been offered all that
 * could stand there. In an imported file only its first use is reported. */
void complain_undeclared(struct generator *generator, const struct expr *name, const char *message,
                         const struct lw_spelling *spelling);

/* Reports an unknown name, with the nearest declaration of that kind. */
void complain_unknown(struct generator *generator, const struct expr *name,
                      enum declaration_kind kind, const char *what);

/* The declaration of that name and kind, or NULL. */
struct declaration *find_declaration(const struct generator *generator, const char *name,
                                     enum declaration_kind kind);

/* True if the declaration is yet to be translated; call end_declaration then. Reports one that is
 * in progress, at `use`. */
bool begin_declaration(struct generator *generator, struct declaration *declaration,
                       struct lw_position use);
void end_declaration(struct generator *generator, struct declaration *declaration, void *meaning);

/* Guards a recursive walk, and gives up if it is too deep. Decrement `depth` afterwards. */
void descend(struct generator *generator, struct lw_position position);

/* "FILE:LINE" as a C string. */
const char *c_line(struct generator *generator, struct lw_position position);

/* Reports a name that is set twice, or that has no value. */
void check_settings(struct generator *generator, const struct binding *bindings);

/* The same, and also a name that is not among `names`. `what` is the block, such as "a space". */
void check_setting_names(struct generator *generator, const struct binding *bindings,
                         const char *what, const char *const *names, size_t count);
/* The value of a setting, or NULL. */
const struct expr *setting_of(const struct binding *bindings, const char *name);

void settle_machine(struct generator *generator);
const struct charset *resolve_charset(struct generator *generator, struct declaration *declaration,
                                      struct lw_position use);

/* The charset that `char`, `utf8` or a declared name stands for, or NULL. */
const struct charset *find_charset(struct generator *generator, const struct expr *name);

#define EACH_DECLARATION(variable, generator, wanted)                                              \
    for (struct declaration * (variable) = (generator)->first_of_kind[wanted]; (variable);         \
         (variable) = (variable)->next_of_kind)

#endif
