/* What the parts of the assembler share.
 *
 * Each pass reads the whole source and makes the whole output. A symbol that is used before its
 * definition has the value of the pass before, and the first pass in which all such guesses turn
 * out right is the last. Only its messages are shown. */
#ifndef LW_ASM_ASSEMBLER_H
#define LW_ASM_ASSEMBLER_H

#include "asm/assemble.h"
#include "asm/scan.h"
#include "base/names.h"
#include "base/spelling.h"
#include "object/instructions.h"

enum {
    LW_AS_MOST_TERMS = 4,
    LW_AS_MOST_DEPTH = 100,
    LW_AS_MOST_LINES = 2000000,
    LW_AS_MOST_TEXT = 32 << 20,
    LW_AS_MOST_SYMBOLS = 1000000,
    LW_AS_MOST_SECTIONS = 100000,
    LW_AS_MOST_CELLS_POWER = 24,
    LW_AS_MOST_CELLS = 1 << LW_AS_MOST_CELLS_POWER,
};

/* An address that the linker will know: a place in a section, or an external symbol. Both are
 * indexes, and 0 is none. */
struct lw_as_term {
    uint32_t section, symbol;
    uint64_t offset;
    bool negative;
};

struct lw_as_value {
    uint64_t constant;
    unsigned count;
    bool unknown; /* not yet defined, or spoilt by an error that has been noted */
    bool forward; /* it rests on a later line */
    struct lw_as_term terms[LW_AS_MOST_TERMS];
};

struct lw_as_symbol {
    struct lw_symbol model; /* its name and what was declared of it */
    struct lw_as_value value;
    struct lw_position position;
    uint32_t index;
    uint32_t home;         /* the section of a label */
    unsigned defined_pass; /* the last pass that defined it */
    unsigned guessed_pass; /* the last that used it without a definition */
    const char *hint;      /* for the message that it is not defined */
    bool variable;
    bool numbered;
    bool named_in_fixups;
};

struct lw_as_label {
    struct lw_as_symbol *symbol;
    struct lw_position position;
};

struct lw_as_fixup {
    uint64_t offset, addend;
    uint32_t rule;
    struct lw_as_term term, second;
};

enum lw_as_cell_state { LW_AS_RESERVED, LW_AS_GIVEN, LW_AS_FIXED_UP };

struct lw_as_section {
    struct lw_section model; /* its name, attributes and size */
    struct lw_text group;
    struct lw_position position;
    uint32_t index;
    bool dummy, common, has_labels;
    uint64_t offset; /* the location: this cell, and this bit of it */
    unsigned bit;
    uint64_t drift; /* how far the location has moved since the pass before */
    uint64_t reach; /* the size that its .mark and .fixup statements need */
    struct lw_position reach_position;
    LW_VECTOR(uint8_t) storage; /* cells in the shape of its space */
    LW_VECTOR(uint8_t) states;  /* enum lw_as_cell_state, for each of them */
    LW_VECTOR(struct lw_as_fixup) fixups;
};

struct lw_as_line {
    const char *text; /* without its comment */
    size_t size;
    struct lw_position origin;
    uint32_t number;
    bool substituted; /* so `text` no longer lines up with the source */
};

struct lw_as_lines {
    struct lw_as_line *items;
    size_t count, capacity;
};

struct lw_as_texts {
    struct lw_text *items;
    size_t count, capacity;
};

struct lw_as_macro {
    struct lw_text name;
    struct lw_as_texts parameters, defaults;
    bool takes_rest;
    struct lw_as_lines body;
};

/* Lines that are being read: a file, a macro's body or a repetition. */
struct lw_as_frame {
    struct lw_as_lines lines;
    size_t next;
    const struct lw_as_macro *macro;
    struct lw_position call;
    struct lw_as_texts parameters; /* `arguments` has this many for each round */
    const struct lw_text *arguments;
    size_t serial; /* for \@ */
    uint64_t round, rounds;
    struct lw_as_symbol *counter;
    size_t outer_conditions;
};

struct lw_as_condition {
    struct lw_position position;
    bool active, decided, had_else;
};

struct lw_as_message {
    enum lw_severity severity;
    struct lw_position position;
    const char *text;
};

struct lw_as_base {
    uint64_t number;
    struct lw_as_value address;
};

struct lw_as_options {
    uint64_t values[LW_MOST_OPTIONS];
};

struct lw_as_property {
    struct lw_text name, text;
    struct lw_as_value value;
    const char *path;
    uint32_t line;
};

struct lw_as_listed {
    struct lw_as_line line;
    bool expanded, has_value;
    uint32_t section; /* 0 if the line has no address */
    uint64_t offset, bits, value;
    unsigned bit;
};

/* Where an instruction was, and how long, in the pass before. */
struct lw_as_history {
    uint64_t offset;
    uint32_t section;
    unsigned bits;
};

/* A fixup at which the link may drop cells. */
struct lw_as_cut {
    uint32_t section;
    uint64_t offset;
};

/* What starts empty in each pass. It all lives in lw_as_pass_arena. */
struct lw_as_pass {
    bool unsettled;                   /* a guess was wrong */
    const struct lw_as_symbol *moved; /* the last that was guessed wrongly */
    bool stopped;                     /* a limit was reached */
    LW_VECTOR(struct lw_as_message) messages;
    size_t errors, warnings, repeats;
    struct lw_as_message last_resort; /* shown only if nothing else explains an unknown value */

    LW_VECTOR(struct lw_as_frame) frames;
    LW_VECTOR(struct lw_as_condition) conditions;
    struct lw_names macros, aliases, numbered_labels, sections;
    size_t lines_given, text_given, calls, instructions;
    uint64_t cells_given;

    uint32_t section_count;
    struct lw_as_section *section, *previous;
    LW_VECTOR(struct lw_as_label) waiting_labels;
    LW_VECTOR(struct lw_as_base) bases;
    uint64_t options[LW_MOST_OPTIONS];
    LW_VECTOR(struct lw_as_options) pushed_options;

    struct lw_text module_name;
    bool has_start;
    struct lw_as_value start;
    LW_VECTOR(struct lw_as_property) properties;
    LW_VECTOR(struct lw_as_listed) listed;
    bool asked_about_cuts;
    const char *left_open; /* the last statement with a distance that only the link will know */
};

struct lw_as_matcher;

struct lw_assembler {
    struct lw_context *context;
    const struct lw_target *target;
    const struct lw_instruction_set *set; /* never NULL */
    struct lw_assembly_options options;
    struct lw_arena arena;   /* lasts through all passes */
    struct lw_context quiet; /* catches what the description's functions report */

    struct lw_as_matcher *matcher;
    struct lw_names files, names;
    /* Item 0 of both is NULL. Sections past the pass's count are those of the pass before. */
    LW_VECTOR(struct lw_as_symbol *) symbols;
    LW_VECTOR(struct lw_as_section *) sections;
    LW_VECTOR(struct lw_as_history) history;
    LW_VECTOR(struct lw_as_cut) cuts; /* of the pass before, in order */
    LW_VECTOR(char) buffer;           /* for the line that is being made */
    LW_VECTOR(uint64_t) codes;        /* for the text that is being read */
    bool all_external;

    unsigned pass_number; /* from 1 */
    struct lw_as_pass pass;

    struct lw_as_line line;
    const char *statement; /* in `line`, after its labels */
    const char *at;        /* what is still to be read of it */
    uint64_t here_shift;   /* how many cells past the location the statement starts */
};

static inline bool lw_as_holds_nothing(const struct lw_as_section *section) {
    return section->model.zeroed || section->dummy || section->common;
}

/* Of the cells at the location. */
static inline struct lw_shape lw_as_shape(const struct lw_assembler *as) {
    return as->pass.section ? lw_shape_of(as->target, &as->pass.section->model) : as->target->shape;
}

static inline bool lw_as_is_dummy(const struct lw_assembler *as, struct lw_as_term term) {
    return term.section && as->sections.items[term.section]->dummy;
}

static inline struct lw_arena *lw_as_pass_arena(struct lw_assembler *as) {
    return &as->quiet.arena;
}

/* Reads its operands from `at`. False after an error. `variant` comes from its row of the table. */
typedef bool lw_as_handler(struct lw_assembler *as, int variant);

struct lw_as_directive {
    const char *name;
    lw_as_handler *handler;
    int variant;
};

/* Each file lists its own, ending in a zeroed row. */
extern const struct lw_as_directive lw_as_symbol_directives[], lw_as_section_directives[],
    lw_as_data_directives[], lw_as_module_directives[], lw_as_macro_directives[],
    lw_as_condition_directives[], lw_as_setting_directives[];

/* ---- messages.c ---- */

/* `at` points into the line in hand. Both errors return false. */
bool lw_as_error(struct lw_assembler *as, const char *at, const char *format, ...) LW_PRINTF(3, 4);
bool lw_as_error_at(struct lw_assembler *as, struct lw_position position, const char *format, ...)
    LW_PRINTF(3, 4);
void lw_as_warning(struct lw_assembler *as, const char *at, const char *text);

/* Ends the assembly, with this as its only message. */
bool lw_as_stop(struct lw_assembler *as, const char *what, int limit, const char *unit);
void lw_as_show_messages(struct lw_assembler *as);

/* Whether another error would be shown, and so is worth a search for a hint. */
bool lw_as_wants_errors(const struct lw_assembler *as);

/* Inside a macro, this is the outermost call. */
struct lw_position lw_as_position(const struct lw_assembler *as, const char *at);
const char *lw_as_shown(struct lw_assembler *as, struct lw_text text);
const char *lw_as_number_text(struct lw_assembler *as, uint64_t value);
bool lw_as_misfit(struct lw_assembler *as, const char *at, const char *what, uint64_t value,
                  struct lw_limits limits);

/* ---- operands.c: each reads from `at`, and reports what it does not find ---- */

bool lw_as_at_end(struct lw_assembler *as);
bool lw_as_accept(struct lw_assembler *as, char c);
bool lw_as_expect(struct lw_assembler *as, char c);
bool lw_as_expect_end(struct lw_assembler *as);
bool lw_as_expected(struct lw_assembler *as, const char *what);
bool lw_as_name(struct lw_assembler *as, struct lw_text *name);
bool lw_as_at_text(struct lw_assembler *as);
bool lw_as_text(struct lw_assembler *as, struct lw_text *text);
bool lw_as_name_or_text(struct lw_assembler *as, struct lw_text *name);

/* Takes one code of the target's character set from the inside of quotes. */
bool lw_as_take_code(struct lw_assembler *as, struct lw_text *rest, uint64_t *code);

/* An expression that needs no linker, between two signed bounds. While it is unknown, the number
 * in that range that is nearest to 0. */
bool lw_as_number(struct lw_assembler *as, const char *what, uint64_t least, uint64_t most,
                  uint64_t *number);

/* The same for a value that was read from `start`. An unknown one leaves the number as it is. */
bool lw_as_check_number(struct lw_assembler *as, const char *start, const struct lw_as_value *value,
                        const char *what, struct lw_limits limits, uint64_t *number);
/* An expression that rests only on earlier lines. */
bool lw_as_settled_number(struct lw_assembler *as, uint64_t *number);

/* ---- expression.c ---- */

/* Reads up to `end`, or as far as it can if that is NULL. After an error the value is unknown. */
bool lw_as_evaluate(struct lw_assembler *as, const char **at, const char *end,
                    struct lw_as_value *value);
bool lw_as_expression(struct lw_assembler *as, struct lw_as_value *value);
void lw_as_negate(struct lw_as_value *value);

/* False if that makes too many terms. Two places in one section cancel, unless the link may bring
 * them closer. With NULL for `as`, they cancel even then. */
bool lw_as_add(struct lw_assembler *as, struct lw_as_value *sum, const struct lw_as_value *addend);

/* ---- symbols.c ---- */

struct lw_as_symbol *lw_as_symbol(struct lw_assembler *as, struct lw_text name);

/* The numbered label that was last defined, or will be next. */
struct lw_as_symbol *lw_as_numbered(struct lw_assembler *as, struct lw_text digits, bool next);
struct lw_as_value lw_as_use(struct lw_assembler *as, struct lw_as_symbol *symbol, const char *at);
bool lw_as_define(struct lw_assembler *as, struct lw_as_symbol *symbol, const char *at,
                  const struct lw_as_value *value, bool variable);
bool lw_as_equate(struct lw_assembler *as, struct lw_text name, const char *at, bool variable);

/* A label waits for the next statement, which may have to be aligned first. */
void lw_as_label(struct lw_assembler *as, const char *start, const char *end);
void lw_as_place_labels(struct lw_assembler *as);

/* Whether a module can have a symbol of this value. */
bool lw_as_can_be_written(const struct lw_assembler *as, const struct lw_as_value *value);
void lw_as_check_symbols(struct lw_assembler *as);

/* ---- sections.c ---- */

struct lw_as_section *lw_as_section(struct lw_assembler *as);
struct lw_as_value lw_as_here(struct lw_assembler *as);

/* Whether the value is a place in the current section, and which. */
bool lw_as_offset_of(struct lw_assembler *as, const struct lw_as_value *value, uint64_t *offset);

/* Reads such a place. `needs` cells must lie there by the end of the source. */
bool lw_as_place(struct lw_assembler *as, uint64_t needs, uint64_t *offset);
void lw_as_need_size(struct lw_assembler *as, uint64_t size);
bool lw_as_raise_alignment(struct lw_as_section *section, uint64_t step);
void lw_as_check_sections(struct lw_assembler *as);

/* ---- shrinking.c ---- */

/* Whether the link may drop cells between two offsets of a section. */
bool lw_as_may_shrink(struct lw_assembler *as, uint32_t section, uint64_t from, uint64_t to);
/* At the end of a pass: notes its fixups for the next, and asks for one if that may differ. */
void lw_as_find_cuts(struct lw_assembler *as);

/* ---- emit.c: each works at the location, and moves it on ---- */

void lw_as_finish_cell(struct lw_assembler *as); /* with the machine's parcel_fill */
void lw_as_finish_data(struct lw_assembler *as); /* with zeros */
void lw_as_align(struct lw_assembler *as, uint64_t step);
bool lw_as_move(struct lw_assembler *as, uint64_t offset);
bool lw_as_reserve(struct lw_assembler *as, uint64_t count);
bool lw_as_put_bits(struct lw_assembler *as, unsigned width, uint64_t value);
bool lw_as_put_cells(struct lw_assembler *as, uint64_t count, uint64_t value);

/* `cells` holds the bits from the location's own bit on, and zeros round them. */
bool lw_as_put_encoded(struct lw_assembler *as, const void *cells, unsigned bits,
                       enum lw_as_cell_state state);
bool lw_as_set_marks(struct lw_assembler *as, uint64_t offset, uint64_t marks);

/* ---- input.c ---- */

const struct lw_as_lines *lw_as_lines_of(struct lw_assembler *as, const struct lw_source *source);
bool lw_as_push_frame(struct lw_assembler *as, struct lw_as_frame frame);
void lw_as_pop_frame(struct lw_assembler *as);

/* Both set `line`. The second stays inside the innermost frame's present round. */
bool lw_as_next_line(struct lw_assembler *as);
bool lw_as_next_line_of_frame(struct lw_assembler *as);

/* The line's statement: what follows its labels. */
const char *lw_as_skip_labels(const char *line);

/* ---- macros.c and conditions.c ---- */

const struct lw_as_macro *lw_as_find_macro(struct lw_assembler *as, struct lw_text name);
bool lw_as_call(struct lw_assembler *as, const struct lw_as_macro *macro);
struct lw_text lw_as_argument(struct lw_assembler *as);
bool lw_as_is_skipping(const struct lw_assembler *as);
void lw_as_skip_line(struct lw_assembler *as);

/* ---- instruction.c ---- */

struct lw_as_word;

/* Assembles `statement` by one of the word's forms. */
bool lw_as_instruction(struct lw_assembler *as, const struct lw_as_word *word);

/* Fills cells with the description's `no_operation` where that fits, or else with `code_fill`. */
void lw_as_pad_code(struct lw_assembler *as, uint64_t gap);

/* One cell for the linker to fill, by any data form of that size. */
bool lw_as_address_cell(struct lw_assembler *as, const char *at, const struct lw_as_value *value);

/* ---- encode.c ---- */

/* What the description's exported function of that name says of a rule; `usual` if it has none. */
bool lw_as_ask_about_rule(struct lw_assembler *as, const char *question, uint64_t rule, bool usual);

/* ---- build.c and listing.c ---- */

struct lw_module *lw_as_build(struct lw_assembler *as, const char *path);

void lw_as_list_line(struct lw_assembler *as);
void lw_as_list_bits(struct lw_assembler *as, uint64_t bits); /* from the location on */
void lw_as_unlist_bits(struct lw_assembler *as);
void lw_as_list_value(struct lw_assembler *as, const struct lw_as_value *value);
void lw_as_write_listing(struct lw_assembler *as, FILE *stream);

#endif
