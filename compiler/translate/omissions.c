/* Reports periods and division headers that were left out, and supplies them. Otherwise the parser
 * would drop the next entry or header, and every use of that would be an error too. */
#include "compiler/translate/parser.h"
#include "compiler/translate/reader.h"

struct mending {
    struct compiler *compiler;
    struct tokens written;
    int division;             /* the first word of the last header */
    struct lw_names declared; /* every name before the Procedure Division */
};

static struct token written_at(const struct mending *mending, size_t index) {
    return index < mending->written.count ? mending->written.items[index] : (struct token){0};
}

static bool is_among(int kind, const int *kinds) {
    while (*kinds && *kinds != kind)
        kinds++;
    return *kinds;
}

static void supply(struct compiler *compiler, int kind, const char *text, struct place place) {
    LW_PUSH(compiler->arena, &compiler->tokens,
            (struct token){.kind = kind, .place = place, .text = lw_text_of(text)});
}

/* ---- Periods ---- */

static bool is_paragraph_name(const struct mending *mending, struct token token) {
    return mending->division == T_PROCEDURE && token.kind == T_NAME && token.in_area_a &&
           !lw_names_get(&mending->declared, token.text) && !lw_text_is(token.text, "TALLY");
}

/* Whether the token, which is the first of its line, can only start an entry or a header. */
static bool starts_entry(const struct mending *mending, size_t index) {
    static const int starters[] = {
        T_PROGRAM_ID,   T_SOURCE_COMPUTER,  T_OBJECT_COMPUTER, T_SPECIAL_NAMES,
        T_FILE_CONTROL, T_SELECT,           T_I_O_CONTROL,     T_FD,
        T_DECLARATIVES, T_END_DECLARATIVES, T_END_PROGRAM,     0};
    static const int before_names[] = {T_GO,   T_TO,   T_PERFORM, T_THRU,        T_OF,
                                       T_UPON, T_FROM, T_ENTER,   T_END_PROGRAM, 0};
    struct token token = written_at(mending, index);
    int last = written_at(mending, index - 1).kind, next = written_at(mending, index + 1).kind;
    if (is_among(token.kind, starters) || next == T_DIVISION ||
        (next == T_SECTION && token.kind != T_EXIT))
        return true;
    if (mending->division == T_DATA)
        return token.kind == T_NUMBER && (next == T_NAME || next == T_FILLER);
    return is_paragraph_name(mending, token) && next == '.' && !is_among(last, before_names);
}

static bool lacks_period_before(const struct mending *mending, size_t index) {
    struct token token = written_at(mending, index), last = written_at(mending, index - 1);
    int before_last = cobol_recent_token(mending->compiler, 1).kind;
    /* No period is kept after PROGRAM-ID or the program's name. */
    if (!last.kind || last.kind == '.' || token.kind == '.' || last.kind == T_PROGRAM_ID ||
        before_last == T_PROGRAM_ID)
        return false;
    if (!token.kind)
        return mending->division == T_PROCEDURE;
    if (token.place.card == last.place.card)
        return false;
    if (last.kind == T_DIVISION || (last.kind == T_SECTION && before_last != T_EXIT))
        return token.kind != T_UNSUPPORTED;
    return starts_entry(mending, index) ||
           (before_last == '.' && is_paragraph_name(mending, last) && cobol_is_verb(&token));
}

static void mend_period(struct mending *mending, size_t index) {
    struct token last = written_at(mending, index - 1);
    if (!lacks_period_before(mending, index))
        return;
    if (last.kind != T_COBOL_YYerror)
        cobol_error(mending->compiler, last.place, "a period is missing after this");
    supply(mending->compiler, '.', ".", last.place);
}

/* ---- Division headers ---- */

/* The division that the token shows to have begun, or 0. */
static int division_begun(const struct mending *mending, size_t index) {
    struct token token = written_at(mending, index);
    int next = written_at(mending, index + 1).kind;
    if (next != T_SECTION || mending->division == T_PROCEDURE)
        return 0;
    if (token.kind == T_CONFIGURATION || token.kind == T_INPUT_OUTPUT)
        return mending->division == T_DATA ? 0 : T_ENVIRONMENT;
    return token.kind == T_FILE || token.kind == T_WORKING_STORAGE ? T_DATA : 0;
}

static void mend_header(struct mending *mending, size_t index) {
    struct token token = written_at(mending, index);
    int begun = division_begun(mending, index);
    if (written_at(mending, index + 1).kind == T_DIVISION)
        mending->division = token.kind;
    if (!begun || begun == mending->division)
        return;
    const char *name = begun == T_DATA ? "DATA" : "ENVIRONMENT";
    cobol_error(mending->compiler, token.place, "%s DIVISION is missing before this", name);
    supply(mending->compiler, begun, name, token.place);
    supply(mending->compiler, T_DIVISION, "DIVISION", token.place);
    supply(mending->compiler, '.', ".", token.place);
    mending->division = begun;
}

void cobol_mend_omissions(struct compiler *compiler) {
    struct mending mending = {.compiler = compiler, .written = compiler->tokens};
    compiler->tokens = (struct tokens){0};
    LW_RESERVE(compiler->arena, &compiler->tokens, mending.written.count);
    for (size_t i = 0; i < mending.written.count; i++) {
        struct token *token = &mending.written.items[i];
        mend_period(&mending, i);
        mend_header(&mending, i);
        if (token->kind == T_NAME && mending.division != T_PROCEDURE && i &&
            token[-1].kind != T_PROGRAM_ID)
            *lw_names_slot(compiler->arena, &mending.declared, token->text) = token;
        LW_PUSH(compiler->arena, &compiler->tokens, *token);
    }
    mend_period(&mending, mending.written.count);
}
