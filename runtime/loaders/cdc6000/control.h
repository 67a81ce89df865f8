/* What a file of control cards asks for. All of it is checked before any of it is done. */
#ifndef LW_LOADERS_CDC6000_CONTROL_H
#define LW_LOADERS_CDC6000_CONTROL_H

#include "loaders/cdc6000/cards.h"

/* The subscripts of PARAM. */
enum cdc_parameter {
    CDC_BUFFER_LENGTH = 1,
    CDC_MOST_DECKS,
    CDC_LARGEST_TABLE,
    CDC_MOST_LINKS,
    CDC_MOST_SEGMENTS,
    CDC_LONGEST_TEXT,
    CDC_XREF_TABLES,
    CDC_PRINT_TABLES,
    CDC_PARAMETER_LIMIT,
};

enum { CDC_XREF_FROM = 1, CDC_XREF_TO = 2 };

/* Some cards as they were typed, for the listing. */
struct cdc_card_range {
    struct lw_text text;
    size_t first_card;
};

enum cdc_verb {
    CDC_INCLUDE,
    CDC_INCLUDE_BLOCK_DATA,
    CDC_OVERLAY,
    CDC_REGION,
    CDC_INSERT,
    CDC_RENAME
};

/* INCLUDE and INSERT give one of these for each name. */
struct cdc_statement {
    enum cdc_verb verb;
    struct cdc_token name;
    struct cdc_token scope;    /* INCLUDE's library; RENAME's subprogram, if it has one */
    struct cdc_token new_name; /* RENAME's */
};

struct cdc_link_plan {
    uint64_t number;
    struct cdc_token verb, entry;
    LW_VECTOR(struct cdc_statement) statements;
    struct cdc_card_range cards;
};

struct cdc_library_plan {
    struct cdc_token name;
    LW_VECTOR(struct cdc_token) files;
};

struct cdc_file_plan {
    struct cdc_token name; /* empty if none was given */
    bool sequential;
};

/* One run of the editor, from LINKEDIT to ENDLINKS; or a CATLOG card, which has only the files. */
struct cdc_step {
    bool is_catlog;
    struct cdc_file_plan infile, outfile;
    bool let, no_list, no_map, xref;
    uint64_t parameters[CDC_PARAMETER_LIMIT];
    LW_VECTOR(struct cdc_library_plan) libraries;
    LW_VECTOR(struct cdc_link_plan) links;
    struct cdc_card_range first_cards, last_card;
};

struct cdc_steps {
    struct cdc_step *items;
    size_t count, capacity;
};

/* A run with no options, and the usual PARAMs. */
struct cdc_step lw_cdc_usual_step(void);

/* Reports every card that is wrong. */
bool lw_cdc_parse_control(struct lw_context *context, const struct lw_source *source,
                          struct cdc_steps *steps);

/* The operands of LINKEDIT and LIBRARY (options.c). Both report a failure. */
bool lw_cdc_read_options(struct cdc_cards *cards, struct cdc_step *step);
bool lw_cdc_read_libraries(struct cdc_cards *cards, struct cdc_step *step);

/* The library of that name, or NULL. */
const struct cdc_library_plan *lw_cdc_library_plan(const struct cdc_step *step,
                                                   struct lw_text name);

#endif
