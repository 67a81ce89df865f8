/* C text under construction, and the one place where users' words become C. */
#ifndef GEN_CODE_H
#define GEN_CODE_H

#include "base/text.h"
#include "base/vector.h"

struct code {
    struct lw_arena *arena;
    LW_VECTOR(char) text;
    unsigned depth;
};

/* Adds a line. One that starts with '}' or ends with '{' sets the indentation. */
void emit(struct code *code, const char *format, ...) LW_PRINTF(2, 3);
void emit_blank(struct code *code);
void append_code(struct code *code, const struct code *more);

const char *c_string(struct lw_arena *arena, const char *text);
const char *c_number(struct lw_arena *arena, uint64_t number);

/* A name of the description as a member, apart from C's words and the generator's. */
const char *c_name(struct lw_arena *arena, const char *name);

/* Any text as part of an identifier: other characters become '_'. */
const char *c_word(struct lw_arena *arena, const char *text);

/* Any text as a file's name that make, a shell and #include all take as it is, but for its spaces:
 * other characters become '_'. */
const char *file_word(struct lw_arena *arena, const char *text, bool keeps_spaces);

/* A member of what `pointer` points to. */
const char *c_member(struct lw_arena *arena, const char *pointer, const char *member);

/* The expression without its outer brackets, if it has a pair. */
const char *c_bare(struct lw_arena *arena, const char *expression);

static inline const char *c_bool(bool value) {
    return value ? "true" : "false";
}

#endif
