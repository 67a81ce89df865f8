/* Runs 1.1 to 1.3: what the grammar's actions call. */
#ifndef LW_COMPILER_TRANSLATE_SYNTAX_H
#define LW_COMPILER_TRANSLATE_SYNTAX_H

#include "compiler/compiler.h"

/* The generator calls of some statements, in order. */
struct block {
    struct call *first, *last;
};

/* ON SIZE ERROR, AT END or ON OVERFLOW, and its opposite. */
struct handlers {
    bool has_on, has_not;
    struct block on, not_on;
};

/* The WHEN phrases of EVALUATE or SEARCH that share their statements; none for WHEN OTHER. */
struct arm {
    struct expressions choices;
    struct block block;
};

struct arms {
    struct arm *items;
    size_t count, capacity;
};

/* The parts of a phrase of PERFORM; all but the last may be NULL. */
enum { LOOP_VARIABLE, LOOP_FROM, LOOP_BY, LOOP_UNTIL };

struct loop {
    struct expression *times;
    struct expressions phrases;
    bool tests_after;
};

struct parser {
    struct compiler *compiler;
    size_t next_token;

    struct expression *alphabet_name;
    struct item *device; /* whose mnemonic name is being declared */
    struct file *file, *first_of_group;
    uint32_t position;

    enum data_section section;
    struct item *entry;     /* the one being read */
    struct item *last_data; /* the last that was no condition-name */
    struct item stray;      /* takes the clauses of an entry that has no place */

    struct procedure *section_now, *paragraph;
    bool in_declaratives;
    uint32_t next_sentence;               /* a label, or 0 if none is needed yet */
    struct expression *subject, *counter; /* of INSPECT */
    struct expressions phrases;
    unsigned phrase_kind;
};

/* ---- The parse (parse.c) ---- */

enum { MOST_EXPECTED = 100 };

struct place cobol_last_place(const struct parser *parser);

/* Reports the last token, given the grammar's names for those that could have come. */
void cobol_syntax_error(struct parser *parser, const char *const *expected, size_t count);

/* ---- Operands (operands.c) ---- */

struct expression *cobol_name(struct parser *parser, const struct token *token);
struct expression *cobol_qualify(struct parser *parser, struct expression *name,
                                 const struct token *qualifier);
struct expression *cobol_subscripted(struct parser *parser, struct expression *name,
                                     struct expressions subscripts);
struct expression *cobol_part(struct parser *parser, struct expression *name,
                              struct expression *start, struct expression *size);
struct expression *cobol_number(struct parser *parser, const struct token *token);
struct expression *cobol_text(struct parser *parser, const struct token *token);
struct expression *cobol_procedure_name(struct parser *parser, struct expression *name);
struct expression *cobol_formula(struct parser *parser, enum expression_kind kind,
                                 struct expression *left, const struct token *sign,
                                 struct expression *right);
struct expression *cobol_variant(struct expression *expression, unsigned variant);

/* A phrase of that many parts, some of which may be NULL. */
struct expression *cobol_phrase(struct parser *parser, struct place place, size_t count,
                                struct expression *const *parts);

/* The value of an unsigned integer. Reports one that is none, or is out of range, and gives
 * `least`. */
uint32_t cobol_count(struct parser *parser, const struct token *token, uint32_t least,
                     uint32_t most);
void cobol_expect_word(struct parser *parser, const struct token *token, const char *word);

/* ---- The Environment Division (environment.c, special_names.c) ---- */

void cobol_set_memory(struct parser *parser, const struct token *size, const struct token *unit);
void cobol_name_device(struct parser *parser, const struct token *device, const struct token *name);
void cobol_name_switch_status(struct parser *parser, enum item_kind kind, const struct token *name);
void cobol_name_class(struct parser *parser, const struct token *name, struct expressions members);
void cobol_name_alphabet(struct parser *parser, const struct token *name,
                         struct expressions members);
void cobol_name_known_alphabet(struct parser *parser, const struct token *name,
                               const struct token *known);
void cobol_choose_alphabet(struct compiler *compiler, const struct expression *name);
void cobol_set_currency(struct parser *parser, const struct token *sign);
void cobol_select(struct parser *parser, const struct token *name, struct expression *renaming);
void cobol_assign(struct parser *parser, const struct token *device, const struct token *number);
void cobol_share_tape(struct parser *parser, const struct token *name,
                      const struct token *position);
void cobol_share_area(struct parser *parser, const struct token *name);
void cobol_end_environment(struct parser *parser);

/* ---- The Data Division (entries.c, allocate.c, layout.c, values.c) ---- */

enum clause {
    CLAUSE_PICTURE,
    CLAUSE_USAGE,
    CLAUSE_VALUE,
    CLAUSE_OCCURS,
    CLAUSE_REDEFINES,
    CLAUSE_RENAMES,
    CLAUSE_JUSTIFIED,
    CLAUSE_SYNCHRONIZED,
    CLAUSE_BLANK,
    CLAUSE_SIGN,
    CLAUSE_SIZE,
    CLAUSE_CLASS,
    CLAUSE_SIGNED,
    CLAUSE_POINT,
    CLAUSE_EDITING,
};

void cobol_begin_section(struct parser *parser, enum data_section section);
void cobol_describe_file(struct parser *parser, const struct token *name);
void cobol_identify_file(struct parser *parser, const struct token *field,
                         struct expression *value);
void cobol_name_records(struct parser *parser, struct expressions names);
void cobol_begin_entry(struct parser *parser, const struct token *level, const struct token *name);

/* The clauses of the entry being read. Reports one that is repeated or out of place. */
struct clauses *cobol_clause(struct parser *parser, enum clause clause, const struct token *token);
void cobol_index_table(struct parser *parser, struct expressions names);

/* Gives a file that has RENAMING the description and records of the other. */
void cobol_rename_file(struct compiler *compiler, struct file *file);
void cobol_end_data(struct parser *parser);

/* Gives a record, or an item at level 77, and all in it their formats, sizes and offsets from 0. */
void cobol_lay_out(struct compiler *compiler, struct item *record);

/* Whether the item redefines one of the two entries that it may. Reports any other. */
bool cobol_redefines(struct compiler *compiler, struct item *item, const struct item *original,
                     const struct item *previous);
void cobol_move_record(struct item *record, uint64_t offset);
void cobol_rename(struct compiler *compiler, struct item *item);
void cobol_set_values(struct compiler *compiler, struct item *record);

/* ---- The Procedure Division (procedures.c, statements.c, control.c) ---- */

void cobol_begin_procedures(struct parser *parser, const struct token *token);
void cobol_begin_procedure(struct parser *parser, const struct token *name, bool is_section);
void cobol_set_declaratives(struct parser *parser, const struct token *token, bool inside);
void cobol_add_use(struct parser *parser, const struct token *token, unsigned variant,
                   struct expressions files);
void cobol_add_sentence(struct parser *parser, struct block block);
void cobol_end_procedures(struct parser *parser);
void cobol_end_program(struct parser *parser, const struct token *name);
struct procedure *cobol_new_procedure(struct parser *parser, const char *name, struct place place);

struct block cobol_call(struct parser *parser, struct call call);
struct block cobol_join(struct block first, struct block second);
struct block cobol_label(struct parser *parser, struct place place, uint32_t label);
struct block cobol_jump(struct parser *parser, struct place place, uint32_t label);
struct expression *cobol_outcome(struct parser *parser, struct place place, unsigned relation);

struct block cobol_if(struct parser *parser, struct expression *condition, struct block if_true,
                      struct block otherwise);
struct block cobol_next_sentence(struct parser *parser, const struct token *token);
struct block cobol_handle(struct parser *parser, struct block statement, struct handlers handlers);
struct block cobol_loop(struct parser *parser, struct loop loop, struct block body);
struct arms cobol_add_arm(struct parser *parser, struct arms arms, struct expressions choices,
                          struct block block);
struct block cobol_evaluate(struct parser *parser, struct expressions subjects, struct arms arms);
struct block cobol_search(struct parser *parser, struct expression *table, bool from_start,
                          struct expression *varying, struct block at_end, struct arms arms);

struct block cobol_move(struct parser *parser, struct place place, struct expression *source,
                        struct expressions targets);
struct block cobol_step(struct parser *parser, unsigned operation, struct expression *amount,
                        struct expressions targets);

/* VERB sources preposition `second` GIVING `giving`, where either of the last two may be empty. */
struct block cobol_arithmetic(struct parser *parser, const struct token *verb,
                              enum expression_kind kind, struct expressions sources,
                              struct expressions second, struct expressions giving);
struct block cobol_divide(struct parser *parser, const struct token *verb,
                          struct expression *dividend, struct expression *divisor,
                          struct expressions giving, struct expression *remainder);
struct block cobol_each_file(struct parser *parser, enum generator generator, unsigned variant,
                             struct expressions files);
struct block cobol_read(struct parser *parser, const struct token *verb, struct expression *file,
                        struct expression *into, struct handlers handlers);
struct block cobol_write(struct parser *parser, const struct token *verb, struct expression *record,
                         struct expression *from, struct expression *advancing);
void cobol_enter(struct parser *parser, const struct token *language);
struct block cobol_examine(struct parser *parser, struct expression *subject, bool tallies,
                           struct expression *phrase, struct expression *replacement);

/* INSPECT is read a word or operand at a time, each of which adds to parser->phrases. */
void cobol_begin_inspection(struct parser *parser);
void cobol_add_phrase(struct parser *parser, struct place place, struct expression *sought);
void cobol_add_to_phrase(struct parser *parser, unsigned part, struct expression *operand);
struct block cobol_end_inspection(struct parser *parser, bool replaces);

/* Run 1.4 for every ENTER MODAL (own_code.c). */
void cobol_translate_own_code(struct compiler *compiler, const struct lw_names *procedures);

#endif
