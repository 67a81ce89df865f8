/* The tokens of one line, which cards.c has joined to its continuations. A blank ends it. */
%option reentrant noyywrap nounput noinput nodefault never-interactive 8bit case-insensitive
%option prefix="cobol_yy" extra-type="struct reader *"

%top{
#include "compiler/translate/reader.h"
}

%{
#include "compiler/translate/parser.h"

#include <ctype.h>

#define YY_DECL static int scan(yyscan_t yyscanner)
#define YY_USER_ACTION begin_token(yyextra, (size_t)yyleng);

#define COMPILER (yyextra->reading->compiler)
#define KEEP(count) \
    do { yyextra->scanned -= (size_t)yyleng - (count); yyless((int)(count)); } while (0)
#define SPELLED(kind) return spell(yyextra, yytext, (size_t)yyleng), (kind)
#define RELATION(outcomes) yyextra->token.value = (outcomes); SPELLED(T_RELATION_SIGN)

static void begin_token(struct reader *reader, size_t size) {
    reader->token = (struct token){.place = reader->line.places.items[reader->scanned],
                                   .in_area_a = reader->scanned < reader->line.area_a_size};
    reader->scanned += size;
}

static void spell(struct reader *reader, const char *text, size_t size) {
    struct lw_arena *arena = reader->reading->compiler->arena;
    reader->token.text = lw_capitals(arena, (struct lw_text){text, size});
}

static void unquote(struct reader *reader, const char *text, size_t size) {
    struct compiler *compiler = reader->reading->compiler;
    char *plain = lw_allocate(compiler->arena, size, 1);
    size_t count = 0;
    for (size_t i = 1; i + 1 < size; i += text[i] == text[0] ? 2 : 1)
        plain[count++] = text[i];
    reader->token.text = (struct lw_text){plain, count};
    if (text[0] == '\'')
        cobol_later(compiler, reader->token.place, "a literal in apostrophes");
}

/* The sign in A+1 is an operator. */
static bool follows_operand(const struct reader *reader, const char *text) {
    return text > reader->line.text.items && (isalnum((unsigned char)text[-1]) || text[-1] == ')');
}

/* How much of 1.5 or 1,5 is the first token. */
static size_t number_size(const struct reader *reader, const char *text, size_t size) {
    size_t point = strcspn(text, reader->reading->compiler->decimal_comma ? "." : ",");
    return strchr("+-", text[0]) && follows_operand(reader, text) ? 0 : point < size ? point : size;
}
%}

%x PICTURE NOTE

ALNUM   [a-z0-9_]
FOREIGN [\xc0-\xff][\x80-\xbf]*

%%

<*>" "+                 ;
[,;]                    ;

[+-]?[0-9]+ |
[+-]?[0-9]*[.,][0-9]+   {
    size_t size = number_size(yyextra, yytext, (size_t)yyleng);
    bool is_number = size && isdigit((unsigned char)yytext[size - 1]);
    KEEP(is_number ? size : 1);
    if (is_number || yytext[0] != ',')
        SPELLED(is_number ? T_NUMBER : yytext[0]);
}

{ALNUM}+(-+{ALNUM}+)*   SPELLED(T_NAME);

\"([^"]|\"\")*\" |
'([^']|'')*'            unquote(yyextra, yytext, (size_t)yyleng); return T_TEXT;
\"([^"]|\"\")* |
'([^']|'')*             {
    cobol_error(COMPILER, yyextra->token.place, "this literal is not closed by column 72");
    return T_COBOL_YYerror;
}
[xnzh]["'][^"']*["']    {
    cobol_unsupported(COMPILER, yyextra->token.place, "a literal with a letter before it");
    return T_COBOL_YYerror;
}

">>".*                  {
    COMPILER->cut_short = true;
    cobol_unsupported(COMPILER, yyextra->token.place, "a directive, such as one for free format,");
}

"**"                    SPELLED(T_POWER);
"=="                    SPELLED(T_PSEUDO_TEXT);
"="                     RELATION(EQUAL);
"<"                     RELATION(LESS);
">"                     RELATION(GREATER);
"<="                    RELATION(LESS | EQUAL);
">="                    RELATION(GREATER | EQUAL);
"<>"                    RELATION(LESS | GREATER);
[-+*/():.]              SPELLED(yytext[0]);

({ALNUM}|-)*({FOREIGN}({ALNUM}|-)*)+ |
.|\n                    {
    struct lw_text rest = {yytext, (size_t)yyleng};
    while (rest.size > 1 && !(rest.data[0] & 0x80))
        rest = (struct lw_text){rest.data + 1, rest.size - 1};
    struct place place = yyextra->line.places.items[yyextra->scanned - rest.size];
    cobol_error(COMPILER, place, "%s is not a character of COBOL",
                cobol_character_name(COMPILER, lw_take_utf8(&rest)));
    return T_COBOL_YYerror;
}

<PICTURE>"IS "          ;
<PICTURE>[^ ]+          {
    if (yyleng > 1 && strchr(".,;", yytext[yyleng - 1]))
        KEEP((size_t)yyleng - 1);
    BEGIN(INITIAL);
    SPELLED(T_PICTURE_STRING);
}

<NOTE>". "              BEGIN(INITIAL); KEEP(1); SPELLED('.');
<NOTE>[^. ]+|"."        ;

%%

void cobol_scanner_open(struct reader *reader) {
    yylex_init_extra(reader, &reader->scanner);
}

void cobol_scanner_close(struct reader *reader) {
    yylex_destroy(reader->scanner);
}

void cobol_scan_line(struct reader *reader) {
    reader->scanned = 0;
    reader->has_line = true;
    yy_scan_buffer(reader->line.text.items, reader->line.text.count + 2, reader->scanner);
}

bool cobol_scan(struct reader *reader) {
    int kind = reader->has_line ? scan(reader->scanner) : 0;
    reader->token.kind = kind;
    if (!kind && reader->has_line) {
        yypop_buffer_state(reader->scanner);
        reader->has_line = false;
    }
    return kind != 0;
}

void cobol_expect_picture(struct reader *reader) {
    struct yyguts_t *yyg = reader->scanner;
    BEGIN(PICTURE);
}

void cobol_expect_note(struct reader *reader) {
    struct yyguts_t *yyg = reader->scanner;
    BEGIN(NOTE);
}

void cobol_expect_words(struct reader *reader) {
    struct yyguts_t *yyg = reader->scanner;
    BEGIN(INITIAL);
}
