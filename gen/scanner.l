/* The tokens of a description. Text is scanned in pieces, so that a value inside it is parsed, and
 * gets its caret, like any other expression. */
%option reentrant bison-bridge bison-locations noyywrap nounput noinput nodefault never-interactive
%option stack noyy_top_state 8bit extra-type="struct parsing *"

%top{
#include "gen/syntax.h"
}

%{
#include "gen/parser.h"

#define YY_USER_ACTION                                                                             \
    *yylloc = (struct lw_position){yyextra->source, yyextra->offset};                              \
    yyextra->offset += (size_t)yyleng;

#define YY_DECL static int scan_token(YYSTYPE *yylval_param, YYLTYPE *yylloc_param, void *yyscanner)
#define ARENA (&yyextra->context->arena)
#define TOKEN ((struct lw_text){yytext, (size_t)yyleng})
#define REFUSE(...) (lw_error_at(yyextra->context, *yylloc, __VA_ARGS__), YYerror)

struct keyword {
    const char *word;
    int token;
};

static const struct keyword keywords[] = {
    {"and", AND}, {"as", AS}, {"at", AT}, {"break", BREAK}, {"continue", CONTINUE},
    {"either", EITHER}, {"else", ELSE}, {"error", ERROR}, {"for", FOR}, {"from", FROM},
    {"if", IF}, {"in", IN}, {"into", INTO}, {"let", LET}, {"match", MATCH}, {"new", NEW},
    {"not", NOT}, {"or", OR}, {"packed", PACKED}, {"put", PUT}, {"require", REQUIRE},
    {"return", RETURN}, {"signed", SIGNED}, {"take", TAKE}, {"until", UNTIL}, {"var", VAR},
    {"via", VIA}, {"warning", WARNING}, {"when", WHEN}, {"while", WHILE}, {"within", WITHIN},
    {"wrap", WRAP}, {NULL, NAME}};

/* Inside brackets these are ordinary names: formats have fields called `machine` and `data`. */
static const struct keyword declaration_words[] = {
    {"alias", ALIAS}, {"anchor", ANCHOR}, {"charset", CHARSET}, {"const", CONST}, {"data", DATA},
    {"enum", ENUM}, {"export", EXPORT}, {"file", FILE_KIND}, {"format", FORMAT},
    {"function", FUNCTION}, {"import", IMPORT}, {"instruction", INSTRUCTION},
    {"language", LANGUAGE}, {"machine", MACHINE}, {"mode", MODE}, {"option", OPTION},
    {"record", RECORD}, {"relocation", RELOCATION}, {"slot", SLOT}, {"stub", STUB},
    {"template", TEMPLATE}, {"var", SHARED_VAR}, {NULL, NAME}};

/* Descriptions are free to use these as names, so they are keywords only where no name can stand:
 * outside all brackets, after something that is complete. */
static const struct keyword soft_words[] = {{"beyond", BEYOND}, {"combine", COMBINE},
    {"every", EVERY}, {"link", LINK}, {"space", SPACE}, {NULL, NAME}};

static bool ends_operand(int token) {
    return token == NAME || token == NUMBER || token == CLOSE_QUOTE || token == ')' ||
           token == ']' || token == '}';
}

static int find_keyword(const struct keyword *keyword, const char *word) {
    while (keyword->word && !same(keyword->word, word))
        keyword++;
    return keyword->token;
}

const char *declaration_word(size_t index) {
    return declaration_words[index].word;
}

bool is_reserved(const char *word) {
    return find_keyword(keywords, word) != NAME;
}

static bool read_number(struct lw_arena *arena, const char *token, uint64_t *value) {
    char *digits = lw_allocate(arena, strlen(token) + 1, 1);
    for (char *end = digits; *token; token++)
        if (*token != '_')
            *end++ = *token;
    return lw_parse_number(lw_text_of(digits), value);
}

static const char *read_character(struct lw_arena *arena, struct lw_text escape) {
    uint64_t code = 0;
    char bytes[4];
    if (!lw_parse_digits((struct lw_text){escape.data + 3, escape.size - 4}, 16, &code) || !code ||
        code > 0x10ffff || (code >= 0xd800 && code < 0xe000))
        return NULL;
    return lw_string(arena, (struct lw_text){bytes, lw_encode_utf8((uint32_t)code, bytes)});
}
%}

%x QUOTED RAW
%s EMBEDDED

%%

<EMBEDDED>"}"          { yy_pop_state(yyscanner); yyextra->depth--; return '}'; }
<EMBEDDED,QUOTED>\n    {
                         while (YY_START != INITIAL) {
                             yyextra->depth -= YY_START == EMBEDDED;
                             yy_pop_state(yyscanner);
                         }
                         return REFUSE("the line ends inside a text");
                       }
<INITIAL>\n            ;
[ \t\f\v]+             ;
<INITIAL>#.*           ;

[A-Za-z_][A-Za-z0-9_]* {
                         bool inner = yyextra->depth || (yylloc->offset && yylloc->offset == yyextra->after_dot);
                         int token = inner ? NAME : find_keyword(declaration_words, yytext);
                         const char *other = yyextra->renamed ? lw_names_get(yyextra->renamed, TOKEN) : NULL;
                         if (token == NAME && !inner && ends_operand(yyextra->last_token))
                             token = find_keyword(soft_words, yytext);
                         yylval->name = other ? other : lw_string(ARENA, TOKEN);
                         return token != NAME ? token : find_keyword(keywords, yytext);
                       }
0+[1-9][0-9]+          return REFUSE("'%s' could be octal or decimal; write 0o, or leave out the 0", yytext);
[0-9][A-Za-z0-9_]*     {
                         if (read_number(ARENA, yytext, &yylval->number))
                             return NUMBER;
                         return REFUSE("'%s' is not a decimal, 0x, 0o or 0b number of 64 bits", yytext);
                       }

"=="                   return EQUAL;
"!="                   return UNEQUAL;
"<="                   return AT_MOST;
">="                   return AT_LEAST;
"<<"                   return SHIFT_LEFT;
">>"                   return SHIFT_RIGHT;
".."                   return DOTS;
"+="|"-="|"|="         { yylval->name = lw_string(ARENA, TOKEN); return UPDATE; }
[({\[]                 { yyextra->depth++; return yytext[0]; }
[)}\]]                 { yyextra->depth -= yyextra->depth > 0; return yytext[0]; }
"."                    { yyextra->after_dot = yyextra->offset; return '.'; }
[-+*/%&|^~<>=?:,@]     return yytext[0];

<INITIAL>\"\"\"          { BEGIN RAW; return OPEN_QUOTE; }
<RAW>\"\"\"              { BEGIN INITIAL; return CLOSE_QUOTE; }
<RAW>[^"\0]+|\"         { yylval->name = lw_string(ARENA, TOKEN); return CHARACTERS; }
<RAW>\0                return REFUSE("a text cannot hold a zero byte");

\"                     { yy_push_state(QUOTED, yyscanner); return OPEN_QUOTE; }
<QUOTED>\"             { yy_pop_state(yyscanner); return CLOSE_QUOTE; }
<QUOTED>"{"            { yy_push_state(EMBEDDED, yyscanner); yyextra->depth++; return '{'; }
<QUOTED>[^"{\\\n]+     { yylval->name = lw_string(ARENA, TOKEN); return CHARACTERS; }
<QUOTED>\\n            { yylval->name = "\n"; return CHARACTERS; }
<QUOTED>\\t            { yylval->name = "\t"; return CHARACTERS; }
<QUOTED>\\["\\{}]      { yylval->name = lw_string(ARENA, lw_text_of(yytext + 1)); return CHARACTERS; }
<QUOTED>\\u\{[0-9A-Fa-f]+\} {
                         yylval->name = read_character(ARENA, TOKEN);
                         return yylval->name ? CHARACTERS : REFUSE("%s is not a character", yytext);
                       }
<QUOTED>\\             return REFUSE("unknown escape; there are \\n \\t \\\" \\\\ \\{ \\} and \\u{hex}");

[\xc0-\xff][\x80-\xbf]*|. {
                         return REFUSE("'%s' has no meaning here%s", lw_printable(ARENA, TOKEN),
                                       syntax_advice(yyextra, yylloc->offset));
                       }

%%

int yylex(YYSTYPE *value, YYLTYPE *position, void *scanner) {
    return yyget_extra(scanner)->last_token = scan_token(value, position, scanner);
}

struct declaration *parse_source(struct lw_context *context, const struct lw_source *source,
                                 const struct lw_names *renamed) {
    struct parsing parsing = {.context = context, .source = source, .renamed = renamed};
    parsing.end = &parsing.first;
    yyscan_t scanner = NULL;
    if (yylex_init_extra(&parsing, &scanner)) {
        lw_error(context, source->path, "there is no memory for a scanner");
        return NULL;
    }
    yy_scan_bytes(source->text.data, (int)source->text.size, scanner);
    yyparse(scanner, &parsing);
    yylex_destroy(scanner);
    return parsing.first;
}
