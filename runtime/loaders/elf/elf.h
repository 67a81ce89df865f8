/* The loader for static ELF executables. It decides what goes where; every number and layout of the
 * format, and everything about a processor, is the description's. */
#ifndef LW_LOADERS_ELF_ELF_H
#define LW_LOADERS_ELF_ELF_H

#include "loaders/loader.h"
#include "script/layout.h"

enum lw_elf_stack { LW_ELF_STACK_AS_ASKED, LW_ELF_STACK_EXECUTABLE, LW_ELF_STACK_PLAIN };

struct lw_elf_options {
    size_t build_id_size;      /* 0 for none */
    const char *build_id_text; /* its hexadecimal digits, unless it is a hash */
    bool build_id_is_random;
    bool frame_index;
    bool relro;
    bool separate_code;
    bool unpaged;     /* --nmagic or --omagic */
    bool unprotected; /* --omagic */
    enum lw_elf_stack stack;
    uint64_t stack_size;
    uint64_t page_size; /* 0 for the description's */
};

struct lw_elf {
    struct lw_link *link;
    struct lw_elf_options options;
    struct lw_layout_facts *facts;
    struct lw_layout *layout; /* NULL without a script */
    bool is_arranged;         /* a script places the sections */
    bool is_users_layout;     /* and it is not the usual one */
    unsigned shrinkings;      /* how often the headers have become smaller */
    const char *problem;      /* with the segments, as they were last made */
    struct lw_segment thread; /* of size 0 if there is no per-thread data */
    uint64_t base; /* the address of the file's header, or of a memory file's first section */
    struct lw_sections frames;
    struct lw_section *frame_index;
    uint8_t *frame_index_cells;
    size_t frame_count;
    struct lw_elf_traces *traces;
    /* Each of these has a segment to itself, and is NULL if the program has none. */
    struct lw_section *stack_traces, *properties, *attributes;
};

/* options.c */
extern const char lw_elf_help[];
bool lw_elf_accepts(const char *option);
struct lw_elf_options lw_elf_read_options(const struct lw_strings *given);

/* inputs.c: marks the sections that must stay or go, before trimming. */
bool lw_elf_prepare_inputs(struct lw_elf *elf);

/* Gives the image the flags of its modules, as the description joins them. */
bool lw_elf_merge_flags(struct lw_elf *elf);

/* Whether the name is `stem`, or `stem` and a suffix that starts with a dot. */
bool lw_elf_is_named(const struct lw_section *section, struct lw_text stem);

/* Calls the description's export, with the section's cells as its `input` and at most one number.
 */
bool lw_elf_ask(struct lw_elf *elf, const struct lw_section *section, const char *name,
                uint64_t argument, uint64_t *answer);

/* warnings.c */
void lw_elf_show_warnings(struct lw_elf *elf);

/* marks.c: finds what the description has combined; and, after layout, takes back the claims that
 * the link's own code makes untrue. */
void lw_elf_find_marks(struct lw_elf *elf);
bool lw_elf_withdraw_marks(struct lw_elf *elf);

/* outputs.c */
bool lw_elf_make_outputs(struct lw_elf *elf);
void lw_elf_sort_outputs(struct lw_elf *elf);

/* Whether an output is written only while the program starts. */
bool lw_elf_is_sealed(const struct lw_section *output);

/* segments.c: gives the outputs their addresses and file offsets, and makes the segments. */
bool lw_elf_find_facts(struct lw_elf *elf);
bool lw_elf_place(struct lw_elf *elf);
struct lw_segment lw_elf_stack_segment(const struct lw_elf *elf);

/* Adds those that load nothing. `sealed` is left out if its size is 0. */
void lw_elf_add_other_segments(struct lw_elf *elf, struct lw_segment sealed);

/* script_segments.c: the file offsets and segments of outputs that a script has placed. */
void lw_elf_make_segments(struct lw_elf *elf);

/* usual_script.c */
extern const char lw_elf_usual_script[];

/* symbols.c: the symbols that start-up code expects of a linker. */
void lw_elf_provide_symbols(struct lw_elf *elf);
void lw_elf_set_symbols(struct lw_elf *elf);

/* synthetic.c: sections that no input holds. */
void lw_elf_add_comment(struct lw_elf *elf);
bool lw_elf_add_build_id(struct lw_elf *elf);

/* The description's template of that name. Reports one that is missing, and returns NULL. */
const struct lw_template *lw_elf_template(struct lw_elf *elf, const char *name);

/* Adds a section that starts with a template's cells, and has `extra` more. Returns those cells
 * through `cells`, for the caller to fill. */
struct lw_section *lw_elf_add_section(struct lw_elf *elf, const struct lw_template *template,
                                      uint64_t extra, uint8_t **cells);

/* frames.c: the end of the call frames, and their index; added once the outputs are made, or
 * before a script gathers them. */
bool lw_elf_add_frame_sections(struct lw_elf *elf);
bool lw_elf_fill_frame_index(struct lw_elf *elf);

/* Whether a piece describes a function that was kept; and that function's address. */
bool lw_elf_is_frame(const struct lw_piece *piece);
uint64_t lw_elf_function_of(const struct lw_section *part, const struct lw_piece *frame);

/* stack_traces.c: replaces the modules' tables by one, after trimming. */
bool lw_elf_add_stack_traces(struct lw_elf *elf);
bool lw_elf_fill_stack_traces(struct lw_elf *elf);

#endif
