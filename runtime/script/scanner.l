/* The tokens of a linker script.
 *
 * The same text reads differently by where it stands: `*a-b` is one pattern or part of a sum. So
 * there is a state for each vocabulary, and two for expressions, before and after an operand. An
 * expression ends at the first text that cannot go on with it, which is then scanned again. */
%option reentrant bison-bridge bison-locations noyywrap nounput noinput nodefault never-interactive
%option 8bit prefix="lw_script_yy" extra-type="struct reading *"

%top{
/* flex's own code mixes signed and unsigned sizes. */
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wsign-conversion"

#include "base/spelling.h"
#include "parser.h"

#define YYSTYPE LW_SCRIPT_YYSTYPE
#define YYLTYPE LW_SCRIPT_YYLTYPE
}

%{
#define YY_USER_ACTION                                                                             \
    *yylloc = yyextra->next;                                                                       \
    yyextra->token = (struct lw_text){rest_of(yyextra), (size_t)yyleng};                           \
    yyextra->next.offset += (size_t)yyleng;

#define KEEP_ONLY(count)                                                                           \
    do {                                                                                           \
        int kept = (count);                                                                        \
        yyextra->next.offset -= (size_t)(yyleng - kept);                                           \
        yyextra->token.size = (size_t)kept;                                                        \
        yyless(kept);                                                                              \
    } while (0)

#define RESUME_VOCABULARY()                                                                        \
    BEGIN(yyextra->vocabulary == AMONG_COMMANDS ? COMMANDS                                         \
          : yyextra->vocabulary == AMONG_PATTERNS ? PATTERNS : FILES)
#define LEAVE_EXPRESSION() do { KEEP_ONLY(0); RESUME_VOCABULARY(); } while (0)
#define REFUSE(...) (lw_error_at(yyextra->context, *yylloc, __VA_ARGS__), TOKEN_LW_SCRIPT_YYerror)

enum { EVERYWHERE = AMONG_COMMANDS | AMONG_PATTERNS };
enum { REFUSED = -1, INCLUDE = -2 };

static const struct keyword {
    const char *word;
    int vocabularies, token;
    unsigned value;
    bool opens_expression;
} keywords[] = {
    {"ALIGN", AMONG_COMMANDS, TOKEN_ALIGN, 0, true},
    {"ALIGN_WITH_INPUT", AMONG_COMMANDS, TOKEN_ALIGN_WITH_INPUT, 0, false},
    {"ASCIZ", AMONG_PATTERNS, REFUSED, 0, false},
    {"ASSERT", EVERYWHERE, TOKEN_ASSERT, 0, true},
    {"AS_NEEDED", AMONG_FILES, TOKEN_AS_NEEDED, 0, false},
    {"AT", AMONG_COMMANDS, TOKEN_AT, 0, true},
    {"BYTE", AMONG_PATTERNS, TOKEN_DATA, 8, true},
    {"CREATE_OBJECT_SYMBOLS", AMONG_PATTERNS, REFUSED, 0, false},
    {"ENTRY", EVERYWHERE, TOKEN_ENTRY, 0, false},
    {"EXCLUDE_FILE", AMONG_PATTERNS, TOKEN_EXCLUDE_FILE, 0, false},
    {"EXTERN", AMONG_COMMANDS, TOKEN_EXTERN, 0, false},
    {"FILEHDR", AMONG_COMMANDS, TOKEN_FILEHDR, 0, false},
    {"FILL", AMONG_PATTERNS, TOKEN_FILL, 0, true},
    {"FLAGS", AMONG_COMMANDS, TOKEN_FLAGS, 0, true},
    {"FLOAT", AMONG_COMMANDS, REFUSED, 0, false},
    {"FORCE_COMMON_ALLOCATION", AMONG_COMMANDS, TOKEN_NO_EFFECT, 0, false},
    {"FORCE_GROUP_ALLOCATION", AMONG_COMMANDS, TOKEN_NO_EFFECT, 0, false},
    {"GROUP", AMONG_COMMANDS, TOKEN_GROUP, 0, false},
    {"HIDDEN", EVERYWHERE, TOKEN_PROVIDE, IS_HIDDEN, false},
    {"HLL", AMONG_COMMANDS, REFUSED, 0, false},
    {"INCLUDE", EVERYWHERE, INCLUDE, 0, false},
    {"INHIBIT_COMMON_ALLOCATION", AMONG_COMMANDS, REFUSED, 0, false},
    {"INPUT", AMONG_COMMANDS, TOKEN_INPUT, 0, false},
    {"INPUT_SECTION_FLAGS", AMONG_PATTERNS, TOKEN_INPUT_SECTION_FLAGS, 0, false},
    {"INSERT", AMONG_COMMANDS, TOKEN_INSERT, 0, false},
    {"KEEP", AMONG_PATTERNS, TOKEN_KEEP, 0, false},
    {"LD_FEATURE", AMONG_COMMANDS, TOKEN_LD_FEATURE, 0, false},
    {"LINKER_VERSION", AMONG_PATTERNS, REFUSED, 0, false},
    {"LONG", AMONG_PATTERNS, TOKEN_DATA, 32, true},
    {"MAP", AMONG_COMMANDS, REFUSED, 0, false},
    {"MEMORY", AMONG_COMMANDS, TOKEN_MEMORY, 0, false},
    {"NOCROSSREFS", AMONG_COMMANDS, TOKEN_NOCROSSREFS, false, false},
    {"NOCROSSREFS_TO", AMONG_COMMANDS, TOKEN_NOCROSSREFS, true, false},
    {"NOFLOAT", AMONG_COMMANDS, REFUSED, 0, false},
    {"ONLY_IF_RO", AMONG_COMMANDS, TOKEN_CONSTRAINT, IF_READ_ONLY, false},
    {"ONLY_IF_RW", AMONG_COMMANDS, TOKEN_CONSTRAINT, IF_WRITABLE, false},
    {"OUTPUT", AMONG_COMMANDS, TOKEN_OUTPUT, 0, false},
    {"OUTPUT_ARCH", AMONG_COMMANDS, TOKEN_OUTPUT_ARCH, 0, false},
    {"OUTPUT_FORMAT", AMONG_COMMANDS, TOKEN_OUTPUT_FORMAT, 0, false},
    {"OVERLAY", AMONG_COMMANDS, TOKEN_OVERLAY, 0, false},
    {"PHDRS", AMONG_COMMANDS, TOKEN_PHDRS, 0, false},
    {"PROVIDE", EVERYWHERE, TOKEN_PROVIDE, IS_PROVIDED, false},
    {"PROVIDE_HIDDEN", EVERYWHERE, TOKEN_PROVIDE, IS_PROVIDED | IS_HIDDEN, false},
    {"QUAD", AMONG_PATTERNS, TOKEN_DATA, 64, true},
    {"REGION_ALIAS", AMONG_COMMANDS, TOKEN_REGION_ALIAS, 0, false},
    {"REVERSE", AMONG_PATTERNS, REFUSED, 0, false},
    {"SEARCH_DIR", AMONG_COMMANDS, TOKEN_SEARCH_DIR, 0, false},
    {"SECTIONS", AMONG_COMMANDS, TOKEN_SECTIONS, 0, false},
    {"SHORT", AMONG_PATTERNS, TOKEN_DATA, 16, true},
    {"SORT", AMONG_PATTERNS, TOKEN_SORT, SORT_BY_NAME, false},
    {"SORT_BY_ALIGNMENT", AMONG_PATTERNS, TOKEN_SORT, SORT_BY_ALIGNMENT, false},
    {"SORT_BY_INIT_PRIORITY", AMONG_PATTERNS, TOKEN_SORT, SORT_BY_PRIORITY, false},
    {"SORT_BY_NAME", AMONG_PATTERNS, TOKEN_SORT, SORT_BY_NAME, false},
    {"SORT_NONE", AMONG_PATTERNS, TOKEN_SORT, SORT_NEVER, false},
    {"SPECIAL", AMONG_COMMANDS, REFUSED, 0, false},
    {"SQUAD", AMONG_PATTERNS, TOKEN_DATA, 64, true},
    {"STARTUP", AMONG_COMMANDS, TOKEN_STARTUP, 0, false},
    {"SUBALIGN", AMONG_COMMANDS, TOKEN_SUBALIGN, 0, true},
    {"SYSLIB", AMONG_COMMANDS, REFUSED, 0, false},
    {"TARGET", AMONG_COMMANDS, TOKEN_OUTPUT_ARCH, 0, false},
    {"VERSION", AMONG_COMMANDS, REFUSED, 0, false},
};

static const char *rest_of(const struct reading *reading) {
    return reading->next.source->text.data + reading->next.offset;
}

static const struct keyword *find_keyword(const struct reading *reading) {
    for (size_t i = 0; i < LW_COUNT(keywords); i++)
        if (keywords[i].vocabularies & reading->vocabulary && lw_text_is(reading->token, keywords[i].word))
            return &keywords[i];
    return NULL;
}

const char *lw_script_keyword_hint(struct reading *reading, struct lw_text word) {
    struct lw_spelling spelling = {.wanted = word};
    for (size_t i = 0; word.size > 2 && i < LW_COUNT(keywords); i++)
        if (keywords[i].vocabularies & reading->vocabulary && !lw_text_is(word, keywords[i].word))
            lw_spelling_offer(&spelling, lw_text_of(keywords[i].word));
    return lw_spelling_hint(&reading->context->arena, &spelling);
}

static struct lw_script_word word_of(struct reading *reading, struct lw_position position) {
    struct lw_text text = reading->token;
    if (text.data[0] == '"')
        text = (struct lw_text){text.data + 1, text.size - 2};
    return (struct lw_script_word){lw_string(&reading->context->arena, text), position};
}

/* The last character of a word may belong to "+=" or to the start of a comment instead. */
static bool takes_too_much(const struct reading *reading) {
    const char *last = rest_of(reading) - 1;
    return reading->token.size > 1 && (lw_script_starts_assignment(last) || (last[0] == '/' && last[1] == '*'));
}

/* Among patterns, a misspelt keyword would pass for the name of a file. */
static const char *hint_if_misspelt(struct reading *reading) {
    struct lw_text word = reading->token;
    bool is_suspect = reading->vocabulary == AMONG_PATTERNS && *lw_script_skip_blanks(rest_of(reading)) == '(' &&
                      strspn(word.data, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_") == word.size;
    return is_suspect ? lw_script_keyword_hint(reading, word) : "";
}

static void begin_expression(yyscan_t scanner, bool is_bracketed);
%}

%x COMMANDS PATTERNS FILES OPERAND OPERATOR ARGUMENT INCLUDED

/* Scripts that were copied from a web page have no-break spaces. */
BLANK    [ \t\n\f\v]|\xc2\xa0
BLANKS   {BLANK}*
QUOTED   \"[^"\n]*\"
LETTER   [A-Za-z_.$\\\x80-\xc1\xc3-\xff]|\xc2[\xa1-\xbf]
SYMBOL   {LETTER}({LETTER}|[0-9])*
NAME     ({LETTER}|[0-9/~+@-])+
PATTERN  ({LETTER}|[0-9~+@*?:^!\[\]-])({LETTER}|[0-9/~+@*?:^!\[\]-])*
PATH     "/"({LETTER}|[0-9~+@?\[-])({LETTER}|[0-9/~+@*?:^!\[\]-])*
IN_FILE  [^ \t\n\f\v(),;"/*{}\xc2]|\xc2[\xa1-\xbf]
FILE     ({IN_FILE}|"/"{IN_FILE})({IN_FILE}|[/*])*

%%

%{
    if (YY_START != OPERAND && YY_START != OPERATOR)
        RESUME_VOCABULARY();
%}

<*>{BLANK}+ |
<*>"#".*
<*>"/*"([^*]|"*"+[^*/])*"*"+"/"
<*>"/*"         { return REFUSE("this comment is never closed"); }

<OPERAND>"("{BLANKS}")" |
<OPERAND,OPERATOR>"("{BLANKS}("NOLOAD"|"READONLY"|"COPY"|"INFO"|"DSECT"|"OVERLAY"){BLANKS}")" {
    yylval->number = strstr(yytext, "NOLOAD") ? TYPE_NOLOAD : strstr(yytext, "READONLY") ? TYPE_READ_ONLY
                   : strpbrk(yytext, "CO") ? TYPE_UNALLOCATED : TYPE_PLAIN;
    return TOKEN_TYPE;
}
<OPERAND,OPERATOR>"("{BLANKS}("READONLY"{BLANKS}"("{BLANKS})?"TYPE"{BLANKS}"=" {
    return REFUSE("'TYPE' is not supported");
}
<OPERAND,OPERATOR>"(" {
    yyextra->open_brackets++;
    BEGIN(OPERAND);
    return '(';
}

<OPERAND>[0-9][0-9A-Za-z_]*|"$"[0-9A-Fa-f]+[KkMm]? {
    yylval->word = word_of(yyextra, *yylloc);
    BEGIN(OPERATOR);
    return TOKEN_NUMBER;
}
<OPERAND>{SYMBOL}|\"[^"]*\" {
    /* The name of a section or region may hold what would otherwise be operators. */
    if (yyextra->wants_name && yytext[0] != '"') {
        yyextra->wants_name = false;
        KEEP_ONLY(0);
        BEGIN(ARGUMENT);
    } else {
        yyextra->wants_name = lw_script_takes_name(yyextra->token) && *lw_script_skip_blanks(rest_of(yyextra)) == '(';
        yylval->word = word_of(yyextra, *yylloc);
        BEGIN(OPERATOR);
        return TOKEN_WORD;
    }
}
<ARGUMENT>{NAME} {
    yylval->word = word_of(yyextra, *yylloc);
    BEGIN(OPERATOR);
    return TOKEN_WORD;
}
<OPERAND>[-+!~] { return yytext[0]; }

<OPERATOR>"<<"       { BEGIN(OPERAND); return TOKEN_SHIFT_LEFT; }
<OPERATOR>">>"       { BEGIN(OPERAND); return TOKEN_SHIFT_RIGHT; }
<OPERATOR>"<="       { BEGIN(OPERAND); return TOKEN_AT_MOST; }
<OPERATOR>">="       { BEGIN(OPERAND); return TOKEN_AT_LEAST; }
<OPERATOR>"=="       { BEGIN(OPERAND); return TOKEN_EQUAL; }
<OPERATOR>"!="       { BEGIN(OPERAND); return TOKEN_UNEQUAL; }
<OPERATOR>"&&"       { BEGIN(OPERAND); return TOKEN_BOTH; }
<OPERATOR>"||"       { BEGIN(OPERAND); return TOKEN_EITHER; }
<OPERATOR>[-+*/%&|^<>] { BEGIN(OPERAND); return yytext[0]; }
<OPERATOR>"?"        { yyextra->open_choices++; BEGIN(OPERAND); return '?'; }
<OPERATOR>[:,] {
    if (yytext[0] == ':' ? yyextra->open_choices : yyextra->open_brackets) {
        yyextra->open_choices -= yytext[0] == ':';
        BEGIN(OPERAND);
        return yytext[0];
    }
    LEAVE_EXPRESSION();
}
<OPERATOR>")" {
    if (!yyextra->open_brackets || (--yyextra->open_brackets == 0 && yyextra->is_bracketed))
        RESUME_VOCABULARY();
    return ')';
}
<OPERATOR>"/DISCARD/" |
<OPERAND,OPERATOR>.  { LEAVE_EXPRESSION(); }

<COMMANDS,PATTERNS>([-+*/&|^]|"<<"|">>")"=" {
    static const char signs[] = "-+*/&|^<>";
    static const enum operation operations[] = {OP_SUBTRACT, OP_ADD, OP_MULTIPLY, OP_DIVIDE, OP_AND,
                                                OP_OR, OP_XOR, OP_SHIFT_LEFT, OP_SHIFT_RIGHT};
    yylval->number = operations[strchr(signs, yytext[0]) - signs];
    begin_expression(yyscanner, false);
    return TOKEN_UPDATE;
}
<COMMANDS,PATTERNS>"=" { begin_expression(yyscanner, false); return '='; }

<COMMANDS>{NAME}|{QUOTED} |
<PATTERNS>{PATTERN}|{PATH}|{QUOTED} {
    if (takes_too_much(yyextra))
        KEEP_ONLY(yyleng - 1);
    const char *next = lw_script_skip_blanks(rest_of(yyextra));
    const struct keyword *keyword = lw_script_starts_assignment(next) ? NULL : find_keyword(yyextra);
    if (!keyword) {
        const char *hint = hint_if_misspelt(yyextra);
        yylval->word = word_of(yyextra, *yylloc);
        return *hint ? REFUSE("there is no statement '%s'%s", yytext, hint)
             : lw_script_starts_assignment(next) ? TOKEN_TARGET : TOKEN_WORD;
    }
    if (keyword->token == REFUSED)
        return REFUSE("'%s' is not supported", keyword->word);
    if (keyword->token != INCLUDE) {
        if (keyword->opens_expression && *next == '(')
            begin_expression(yyscanner, true);
        yylval->number = keyword->value;
        return keyword->token;
    }
    BEGIN(INCLUDED);
}
<COMMANDS,PATTERNS>[(){}:;,>] { return yytext[0]; }

<FILES>[,;]
<FILES>[()] { return yytext[0]; }
<FILES>"*"({IN_FILE}|[/*])*|{FILE}|"/"|{QUOTED} {
    yylval->word = word_of(yyextra, *yylloc);
    return find_keyword(yyextra) ? TOKEN_AS_NEEDED : TOKEN_WORD;
}

<INCLUDED>{FILE}|{QUOTED} {
    const struct lw_source *source = lw_script_open_include(yyextra, word_of(yyextra, *yylloc));
    if (!source)
        return TOKEN_LW_SCRIPT_YYerror;
    yyextra->includers[yyextra->include_depth++] = (struct includer){yyextra->next, YY_CURRENT_BUFFER};
    yyextra->next = (struct lw_position){source, 0};
    yy_scan_bytes(source->text.data, (int)source->text.size, yyscanner);
    RESUME_VOCABULARY();
}
<INCLUDED>.       { return REFUSE("expected the name of a file to include"); }
<INCLUDED><<EOF>> { return REFUSE("expected the name of a file to include"); }

<<EOF>> {
    *yylloc = yyextra->next;
    if (!yyextra->include_depth)
        return TOKEN_YYEOF;
    const struct includer *includer = &yyextra->includers[--yyextra->include_depth];
    yyextra->next = includer->next;
    yy_delete_buffer(YY_CURRENT_BUFFER, yyscanner);
    yy_switch_to_buffer(includer->buffer, yyscanner);
}

<*>\" { return REFUSE("this quotation mark is never closed"); }
<*>.  { return TOKEN_LW_SCRIPT_YYUNDEF; }

%%

static void begin_expression(yyscan_t scanner, bool is_bracketed) {
    struct yyguts_t *yyg = scanner;
    yyextra->open_brackets = yyextra->open_choices = 0;
    yyextra->is_bracketed = is_bracketed;
    yyextra->wants_name = false;
    BEGIN(OPERAND);
}

void lw_script_expect_expression(void *scanner) {
    begin_expression(scanner, false);
}

bool lw_script_parse(struct reading *reading) {
    yyscan_t scanner = NULL;
    if (yylex_init_extra(reading, &scanner) != 0)
        return lw_error(reading->context, NULL, "out of memory");
    yy_scan_bytes(reading->next.source->text.data, (int)reading->next.source->text.size, scanner);
    bool parsed = lw_script_yyparse(scanner, reading) == 0;
    while (reading->include_depth)
        yy_delete_buffer(reading->includers[--reading->include_depth].buffer, scanner);
    yylex_destroy(scanner);
    return parsed;
}
