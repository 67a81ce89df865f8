/* The grammar of a linker script.
 *
 * The scanner finds the ends of expressions by itself. The parser tells it only of a change of
 * vocabulary, and always straight after a token that needs no look-ahead. */
%define api.prefix {lw_script_yy}
%define api.pure full
%define api.token.prefix {TOKEN_}
%define api.location.type {struct lw_position}
%define parse.error custom
%define parse.lac full
%locations
%param {void *scanner}
%parse-param {struct reading *reading}

%code requires {
#include "script/reading.h"
}

%union {
    unsigned number;
    size_t index;
    bool flag;
    struct lw_script_word word;
    struct lw_script_words words;
    struct traits traits;
    struct selection selection;
    struct pattern *pattern;
    struct placement *placement;
    struct lw_script_statement *statement;
    const struct expression *expression;
}

%code provides {
int lw_script_yylex(LW_SCRIPT_YYSTYPE *value, struct lw_position *position, void *scanner);
}

%code {
#define YYLLOC_DEFAULT(result, parts, count) ((result) = YYRHSLOC(parts, (count) ? 1 : 0))
#define ARENA (&reading->context->arena)
#define SCRIPT (reading->script)
#define NEW(type, ...) READING_NEW(reading, struct type, __VA_ARGS__)
#define OPERATE(what, where, ...) \
    lw_script_operate(reading, (struct expression){.operation = (what), .position = (where), .operands = {__VA_ARGS__}})
#define ADD(what, where, ...) \
    lw_script_add(reading, (struct lw_script_statement){.kind = (what), .position = (where), __VA_ARGS__})
#define EXPECT(word, ...) lw_script_expect_word(reading, word, (const char *const[]){__VA_ARGS__, NULL})

/* Only a full stack comes here. */
static void yyerror(const YYLTYPE *position, void *scanner, struct reading *reading, const char *message) {
    (void)scanner, (void)message;
    lw_error_at(reading->context, *position, "this is nested too deeply");
}

static void append(struct reading *reading, struct lw_script_words *list, struct lw_script_words words) {
    for (size_t i = 0; i < words.count; i++)
        LW_PUSH(ARENA, list, words.items[i]);
}

const char lw_script_begin_group[] = "(", lw_script_end_group[] = ")";

static void append_group(struct reading *reading, struct lw_script_words files) {
    LW_PUSH(ARENA, &SCRIPT->files, (struct lw_script_word){.text = lw_script_begin_group});
    append(reading, &SCRIPT->files, files);
    LW_PUSH(ARENA, &SCRIPT->files, (struct lw_script_word){.text = lw_script_end_group});
}
}

%token <word> WORD "a name" TARGET "a symbol" NUMBER "a number"
%token <number> UPDATE "an assignment" DATA SORT TYPE CONSTRAINT PROVIDE NOCROSSREFS
%token ALIGN ALIGN_WITH_INPUT AS_NEEDED ASSERT AT ENTRY EXCLUDE_FILE EXTERN FILEHDR FILL FLAGS
%token GROUP INPUT INPUT_SECTION_FLAGS INSERT KEEP LD_FEATURE MEMORY NO_EFFECT OUTPUT OUTPUT_ARCH
%token OUTPUT_FORMAT OVERLAY PHDRS REGION_ALIAS SEARCH_DIR SECTIONS STARTUP SUBALIGN

%type <word> name argument
%type <words> arguments words files
%type <traits> attributes flags
%type <selection> selection file_selection section_patterns
%type <pattern> pattern
%type <statement> assignment
%type <expression> expression bracketed
%type <flag> isolated

%right '?' ':'
%left EITHER
%left BOTH
%left '|'
%left '^'
%left '&'
%left EQUAL UNEQUAL
%left '<' '>' AT_MOST AT_LEAST
%left SHIFT_LEFT SHIFT_RIGHT
%left '+' '-'
%left '*' '/' '%'
%precedence UNARY

%%

script: %empty | script command ;

command:
    anywhere
  | NO_EFFECT
  | INPUT open_files files close_files { append(reading, &SCRIPT->files, $3); }
  | GROUP open_files files close_files { append_group(reading, $3); }
  | STARTUP argument                   { SCRIPT->startup = $2; }
  | OUTPUT argument                    { SCRIPT->output = $2; }
  | SEARCH_DIR argument                { lw_script_add_folder(reading, $2); }
  | LD_FEATURE argument                { lw_script_set_feature(reading, $2); }
  | EXTERN arguments                   { append(reading, &SCRIPT->externs, $2); }
  | OUTPUT_ARCH arguments              { }
    /* Of three formats, the other two are for a byte order chosen on the command line. */
  | OUTPUT_FORMAT open_files WORD words close_files { LW_PUSH(ARENA, &SCRIPT->formats, $3); }
  | REGION_ALIAS open_files WORD WORD close_files
        { LW_PUSH(ARENA, &SCRIPT->aliases, NEW(lw_script_alias, $3, $4)); }
  | NOCROSSREFS arguments { LW_PUSH(ARENA, &SCRIPT->isolations, NEW(lw_script_isolation, $2, $1)); }
  | INSERT WORD WORD
        {
            bool after = strcmp($2.text, "BEFORE") != 0;
            EXPECT($2, "AFTER", "BEFORE");
            lw_script_insert(reading, $3, after);
        }
  | MEMORY '{' regions '}'     { reading->lays_out = true; }
  | PHDRS '{' segments '}'     { reading->lays_out = true; }
  | SECTIONS '{' sections '}'  { reading->lays_out = true; }
  ;

anywhere:
    ';'
  | ENTRY argument { SCRIPT->entry = $2; }
  | assignment end_of_assignment { }
  | PROVIDE '(' assignment ')'
        {
            $3->assignment.provided = $1 & IS_PROVIDED;
            $3->assignment.hidden = $1 & IS_HIDDEN;
            if (!$3->assignment.name)
                lw_error_at(reading->context, @3, "expected a symbol, not the location counter");
        }
  | ASSERT '(' expression ',' expression ')'
        {
            const struct expression *call = lw_script_call(reading, (struct lw_script_word){"ASSERT", @1}, $3, $5);
            ADD(STATEMENT_ASSERT, @1, .value = call);
        }
  ;

assignment:
    TARGET '=' expression    { $$ = lw_script_assign(reading, $1, OP_NUMBER, $3); }
  | TARGET UPDATE expression { $$ = lw_script_assign(reading, $1, (enum operation)$2, $3); }
  ;

end_of_assignment: ';' | ',' ;
optional_comma: %empty | ',' ;

/* A word becomes a TARGET if "=" follows it, which may also start a fill. */
name: WORD | TARGET ;

/* ---- Lists of files and other names ---- */

open_files: '(' { reading->outer_vocabulary = reading->vocabulary; reading->vocabulary = AMONG_FILES; } ;
close_files: ')' { reading->vocabulary = reading->outer_vocabulary; } ;

argument: open_files WORD close_files { $$ = $2; } ;
arguments: open_files words close_files { $$ = $2; } ;

words:
    %empty     { $$ = (struct lw_script_words){0}; }
  | words WORD { $$ = $1; LW_PUSH(ARENA, &$$, $2); }
  ;

files:
    %empty                        { $$ = (struct lw_script_words){0}; }
  | files WORD                    { $$ = $1; LW_PUSH(ARENA, &$$, $2); }
  | files AS_NEEDED '(' words ')' { $$ = $1; append(reading, &$$, $4); }
  ;

/* ---- MEMORY and PHDRS ---- */

regions: %empty | regions region optional_comma ;

region:
    WORD attributes ':' TARGET '=' expression optional_comma TARGET '=' expression
        {
            EXPECT($4, "ORIGIN", "org", "o");
            EXPECT($8, "LENGTH", "len", "l");
            LW_PUSH(ARENA, &SCRIPT->regions, NEW(lw_script_region, $1, $2, $6, $10));
        }
  ;

attributes:
    %empty    { $$ = (struct traits){0}; }
  | arguments { $$ = lw_script_region_traits(reading, $1); }
  ;

segments: %empty | segments segment ;

segment:
    WORD WORD { reading->segment = NEW(lw_script_segment, .name = $1, .type = $2); } qualifiers ';'
        { LW_PUSH(ARENA, &SCRIPT->segments, reading->segment); }
  ;

qualifiers:
    %empty
  | qualifiers FILEHDR         { reading->segment->has_headers = true; }
  | qualifiers PHDRS           { reading->segment->has_headers = true; }
  | qualifiers AT bracketed    { reading->segment->load_address = $3; }
  | qualifiers FLAGS bracketed { reading->segment->flags = $3; }
  ;

/* ---- SECTIONS ---- */

sections: %empty | sections anywhere | sections output_section | sections overlay ;

output_section:
    WORD { lw_script_begin_output(reading, $1); lw_script_expect_expression(scanner); }
    address type ':' preamble body regions_used segments_used fill optional_comma
  ;

overlay:
    OVERLAY <placement>{ $$ = reading->placement = NEW(placement, 0); lw_script_expect_expression(scanner); }[shared]
    address ':' isolated preamble '{' <index>{ $$ = SCRIPT->statements.count; }[first]
    overlay_sections '}' { reading->placement = $shared; } regions_used segments_used fill optional_comma
        { lw_script_end_overlay(reading, $first, $shared, $isolated); }
  ;

isolated: %empty { $$ = false; } | NOCROSSREFS { (void)$1; $$ = true; } ;

overlay_sections:
    %empty
  | overlay_sections WORD { lw_script_begin_output(reading, $2); } body segments_used fill optional_comma
  ;

address: %empty | expression { reading->placement->address = $1; } ;
type: %empty | TYPE { reading->placement->type = (enum output_type)$1; } ;

preamble:
    %empty
  | preamble AT bracketed       { reading->placement->load_address = $3; }
  | preamble ALIGN bracketed    { reading->placement->align = $3; }
  | preamble SUBALIGN bracketed { reading->placement->part_align = $3; }
  | preamble ALIGN_WITH_INPUT   { reading->placement->align_with_input = true; }
  | preamble CONSTRAINT         { reading->placement->constraint = (enum constraint)$2; }
  ;

regions_used:
    %empty
  | regions_used '>' name    { reading->placement->region = $3; }
  | regions_used AT '>' name
        {
            reading->placement->load_region = $4;
            if (reading->placement->load_address)
                lw_error_at(reading->context, @2, "this section has a load address already, from AT(...)");
        }
  ;

segments_used: %empty | segments_used ':' name { LW_PUSH(ARENA, &reading->placement->segments, $3); } ;
fill: %empty | '=' expression { reading->placement->fill = $2; } ;

body:
    '{' { reading->vocabulary = AMONG_PATTERNS; } contents '}'
        {
            reading->vocabulary = AMONG_COMMANDS;
            reading->statements = &SCRIPT->statements;
        }
  ;

contents:
    %empty
  | contents anywhere
  | contents DATA bracketed         { ADD(STATEMENT_DATA, @2, .value = $3, .data_bits = $2); }
  | contents FILL bracketed         { ADD(STATEMENT_FILL, @2, .value = $3); }
  | contents selection              { lw_script_select(reading, $2); }
  | contents KEEP '(' selection ')' { $4.kept = true; lw_script_select(reading, $4); }
  ;

selection: flags file_selection { $$ = $2; $$.traits = $1; } ;

flags:
    %empty                        { $$ = (struct traits){0}; }
  | INPUT_SECTION_FLAGS arguments { $$ = lw_script_section_traits(reading, $2); }
  ;

file_selection:
    pattern                          { $$ = (struct selection){.file = $1}; }
  | pattern '(' section_patterns ')' { $$ = $3; $$.file = $1; }
  ;

section_patterns:
    pattern                                 { $$ = (struct selection){0}; LW_PUSH(ARENA, &$$.sections, $1); }
  | section_patterns optional_comma pattern { $$ = $1; LW_PUSH(ARENA, &$$.sections, $3); }
  ;

pattern:
    WORD                           { $$ = lw_script_pattern(reading, $1); }
  | EXCLUDE_FILE arguments pattern { $$ = $3; append(reading, &$$->excluded_files, $2); }
  | SORT '(' pattern ')'           { $$ = $3; lw_script_sort(reading, $$, (enum sorting)$1); }
  ;

/* ---- Expressions ---- */

bracketed: '(' expression ')' { $$ = $2; } ;

expression:
    NUMBER                                  { $$ = lw_script_number(reading, $1); }
  | WORD                                    { $$ = lw_script_name(reading, $1); }
  | WORD bracketed                          { $$ = lw_script_call(reading, $1, $2, NULL); }
  | WORD '(' expression ',' expression ')'  { $$ = lw_script_call(reading, $1, $3, $5); }
  | bracketed
  | '+' expression %prec UNARY              { $$ = $2; }
  | '-' expression %prec UNARY              { $$ = OPERATE(OP_NEGATE, @1, $2); }
  | '!' expression %prec UNARY              { $$ = OPERATE(OP_NOT, @1, $2); }
  | '~' expression %prec UNARY              { $$ = OPERATE(OP_COMPLEMENT, @1, $2); }
  | expression '*' expression               { $$ = OPERATE(OP_MULTIPLY, @2, $1, $3); }
  | expression '/' expression               { $$ = OPERATE(OP_DIVIDE, @2, $1, $3); }
  | expression '%' expression               { $$ = OPERATE(OP_REMAINDER, @2, $1, $3); }
  | expression '+' expression               { $$ = OPERATE(OP_ADD, @2, $1, $3); }
  | expression '-' expression               { $$ = OPERATE(OP_SUBTRACT, @2, $1, $3); }
  | expression SHIFT_LEFT expression        { $$ = OPERATE(OP_SHIFT_LEFT, @2, $1, $3); }
  | expression SHIFT_RIGHT expression       { $$ = OPERATE(OP_SHIFT_RIGHT, @2, $1, $3); }
  | expression '<' expression               { $$ = OPERATE(OP_LESS, @2, $1, $3); }
  | expression '>' expression               { $$ = OPERATE(OP_GREATER, @2, $1, $3); }
  | expression AT_MOST expression           { $$ = OPERATE(OP_LESS_OR_EQUAL, @2, $1, $3); }
  | expression AT_LEAST expression          { $$ = OPERATE(OP_GREATER_OR_EQUAL, @2, $1, $3); }
  | expression EQUAL expression             { $$ = OPERATE(OP_EQUAL, @2, $1, $3); }
  | expression UNEQUAL expression           { $$ = OPERATE(OP_UNEQUAL, @2, $1, $3); }
  | expression '&' expression               { $$ = OPERATE(OP_AND, @2, $1, $3); }
  | expression '^' expression               { $$ = OPERATE(OP_XOR, @2, $1, $3); }
  | expression '|' expression               { $$ = OPERATE(OP_OR, @2, $1, $3); }
  | expression BOTH expression              { $$ = OPERATE(OP_BOTH, @2, $1, $3); }
  | expression EITHER expression            { $$ = OPERATE(OP_EITHER, @2, $1, $3); }
  | expression '?' expression ':' expression { $$ = OPERATE(OP_CHOOSE, @2, $1, $3, $5); }
  ;

%%

static bool is_among(const yysymbol_kind_t *kinds, int count, yysymbol_kind_t kind) {
    while (count > 0 && kinds[count - 1] != kind)
        count--;
    return count > 0;
}

/* A list of every keyword or operator that could follow would help nobody. */
static const char *describe_expected(struct reading *reading, const yysymbol_kind_t *kinds, int count) {
    const yysymbol_kind_t telling[] = {
        YYSYMBOL_WORD, YYTRANSLATE(';'), YYTRANSLATE(':'), YYTRANSLATE('{'), YYTRANSLATE('('), YYTRANSLATE(')'),
        YYTRANSLATE('}'), YYTRANSLATE(',')};
    if (is_among(kinds, count, YYSYMBOL_SECTIONS))
        return "a command";
    if (is_among(kinds, count, YYSYMBOL_NUMBER))
        return is_among(kinds, count, YYTRANSLATE(':')) ? "an address or ':'" : "a value";
    if (is_among(kinds, count, YYSYMBOL_ASSERT))
        return "a statement or '}'";
    if (is_among(kinds, count, YYSYMBOL_AS_NEEDED))
        return "a file name or ')'";
    const char *text = NULL;
    bool after_value = is_among(kinds, count, YYTRANSLATE('?'));
    for (size_t i = 0; i < LW_COUNT(telling); i++) {
        if (!is_among(kinds, count, telling[i]) || (after_value && (text || telling[i] == YYTRANSLATE('('))))
            continue;
        const char *name = yysymbol_name(telling[i]);
        text = text ? lw_format(ARENA, "%s or %s", text, name) : name;
    }
    return text ? text : count ? yysymbol_name(kinds[0]) : "nothing more";
}

static int yyreport_syntax_error(const yypcontext_t *parse, void *scanner, struct reading *reading) {
    yysymbol_kind_t kinds[YYNTOKENS];
    const char *expected = describe_expected(reading, kinds, yypcontext_expected_tokens(parse, kinds, YYNTOKENS));
    struct lw_position position = *yypcontext_location(parse);
    (void)scanner;
    if (yypcontext_token(parse) == YYSYMBOL_YYEOF)
        lw_error_at(reading->context, position, "expected %s before the end of the file", expected);
    else
        lw_error_at(reading->context, position, "expected %s, not '%s'%s", expected,
                    lw_printable(ARENA, reading->token), lw_script_keyword_hint(reading, reading->token));
    return 0;
}
