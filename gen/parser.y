/* The grammar of a description. It needs no line ends or semicolons, because no expression can be
 * continued by the name or keyword that starts whatever follows it. */
%define api.pure full
%define api.location.type {struct lw_position}
%define parse.error detailed
%define parse.lac full
%locations
%param {void *scanner}
%parse-param {struct parsing *parsing}

%code requires {
#include "gen/syntax.h"
}

%union {
    uint64_t number;
    const char *name;
    bool flag;
    enum sign sign;
    enum declaration_kind kind;
    struct expr *expr;
    struct binding *binding;
    struct parameter *parameter;
    struct statement *statement;
    struct member *member;
    struct alternative *alternative;
    struct declaration *declaration;
}

%code {
int yylex(YYSTYPE *value, YYLTYPE *position, void *scanner);

#define YYLLOC_DEFAULT(result, parts, count) ((result) = YYRHSLOC(parts, (count) ? 1 : 0))
#define ARENA (&parsing->context->arena)
#define NODE(type, ...) ((struct type *)lw_duplicate(ARENA, &(struct type){__VA_ARGS__}, 1, sizeof(struct type)))
#define EXPR(what, where, ...) NODE(expr, .kind = (what), .position = (where), __VA_ARGS__)
#define STATEMENT(what, where, ...) NODE(statement, .kind = (what), .position = (where), __VA_ARGS__)
#define MEMBER(what, where, ...) NODE(member, .kind = (what), .position = (where), __VA_ARGS__)
#define DECLARE(what, where, ...) NODE(declaration, .kind = (what), .position = (where), __VA_ARGS__)
#define BINARY(operator, where, left, right) make_binary(ARENA, operator, where, left, right)

static void yyerror(const YYLTYPE *position, void *scanner, struct parsing *parsing, const char *message) {
    static const char prefix[] = "syntax error, ";
    struct lw_position place = {parsing->source, position->offset};
    (void)scanner;
    if (same(message, "memory exhausted"))
        message = "this is nested too deeply, or the list has more than 3000 items";
    lw_error_at(parsing->context, place, "%s%s",
                message + (strncmp(message, prefix, sizeof prefix - 1) ? 0 : sizeof prefix - 1),
                syntax_advice(parsing, place.offset));
}

/* Text with no value in it is one constant. */
static struct expr *make_text(struct parsing *parsing, struct lw_position position, struct expr *parts) {
    const char *text = "";
    for (const struct expr *part = parts; part; part = part->next) {
        if (part->kind != EXPR_TEXT)
            return EXPR(EXPR_JOIN, position, .items = parts);
        text = lw_format(ARENA, "%s%s", text, part->name);
    }
    return EXPR(EXPR_TEXT, position, .name = text);
}

/* The arms of a `match` are `if`s whose conditions, a list of patterns, still lack their subject. */
static void give_subject(struct expr *condition, struct expr *subject) {
    if (condition->kind == EXPR_IN)
        condition->left = subject;
}
}

%initial-action { @$ = (struct lw_position){parsing->source, 0}; }

%token <number> NUMBER "number"
%token <name> NAME "name" CHARACTERS "text" UPDATE "'+='"
%token OPEN_QUOTE "'\"'" CLOSE_QUOTE "closing '\"'" DOTS "'..'"
%token EQUAL "'=='" UNEQUAL "'!='" AT_MOST "'<='" AT_LEAST "'>='" SHIFT_LEFT "'<<'" SHIFT_RIGHT "'>>'"
%token <name> AND "'and'" AS "'as'" AT "'at'" BREAK "'break'" CONTINUE "'continue'" EITHER "'either'"
%token <name> ELSE "'else'" ERROR "'error'" FOR "'for'" FROM "'from'" IF "'if'" IN "'in'" INTO "'into'"
%token <name> LET "'let'" MATCH "'match'" NEW "'new'" NOT "'not'" OR "'or'" PACKED "'packed'" PUT "'put'"
%token <name> REQUIRE "'require'" RETURN "'return'" SIGNED "'signed'" TAKE "'take'" UNTIL "'until'"
%token <name> VAR "'var'" VIA "'via'" WARNING "'warning'" WHEN "'when'" WHILE "'while'"
%token <name> WITHIN "'within'" WRAP "'wrap'"
%token ALIAS "'alias'" ANCHOR "'anchor'" CHARSET "'charset'" CONST "'const'" DATA "'data'" ENUM "'enum'"
%token EXPORT "'export'" FILE_KIND "'file'" FORMAT "'format'" FUNCTION "'function'" IMPORT "'import'"
%token INSTRUCTION "'instruction'" LANGUAGE "'language'" MACHINE "'machine'" MODE "'mode'"
%token OPTION "'option'" RECORD "'record'" RELOCATION "'relocation'" SLOT "'slot'"
%token STUB "'stub'" TEMPLATE "'template'" SHARED_VAR "shared 'var'"
%token BEYOND "'beyond'" EVERY "'every'" COMBINE "'combine'" LINK "'link'" SPACE "'space'"

%type <declaration> declaration exportable
%type <kind> form_kind
%type <name> optional_name
%type <flag> many wraps
%type <sign> sign
%type <expr> expr either both negation comparison cast sum operand primary path optional_sum
%type <expr> right_side setting_value text text_parts text_part arguments optional_arguments exprs
%type <expr> patterns pattern arm type optional_type field_type names in_space within beyond at assigned word format_names
%type <binding> bindings binding_list binding optional_bindings
%type <parameter> parameters optional_parameters parameter_list parameter
%type <statement> block statements statement if_statement statement_arms
%type <member> layout members member if_member member_arms repeat usual
%type <alternative> alternatives alternative

%left '|'
%left '^'
%left '&'
%left SHIFT_LEFT SHIFT_RIGHT
%left '+' '-'
%left '*' '/' '%'
%precedence UNARY

%%

description
    : %empty
    | description declaration { *parsing->end = $2; parsing->end = &$2->next; }
    | description error
    ;

declaration
    : LANGUAGE NUMBER          { $$ = DECLARE(DECLARE_LANGUAGE, @2, .value = make_number(ARENA, $2, @2)); }
    | IMPORT text              { $$ = DECLARE(DECLARE_IMPORT, @2, .value = $2); }
    | MACHINE bindings         { $$ = DECLARE(DECLARE_MACHINE, @1, .bindings = $2); }
    | LINK bindings            { $$ = DECLARE(DECLARE_LINK, @1, .bindings = $2); }
    | SPACE NAME bindings      { $$ = DECLARE(DECLARE_SPACE, @2, .name = $2, .bindings = $3); }
    | SPACE DATA bindings      { $$ = DECLARE(DECLARE_SPACE, @2, .name = "data", .bindings = $3); }
    | CHARSET NAME bindings    { $$ = DECLARE(DECLARE_CHARSET, @2, .name = $2, .bindings = $3); }
    | ENUM NAME bindings       { $$ = DECLARE(DECLARE_ENUM, @2, .name = $2, .bindings = $3); }
    | FILE_KIND NAME bindings  { $$ = DECLARE(DECLARE_FILE, @2, .name = $2, .bindings = $3); }
    | SHARED_VAR NAME optional_type { $$ = DECLARE(DECLARE_VAR, @2, .name = $2, .type = $3); }
    | ANCHOR NAME '=' expr     { $$ = DECLARE(DECLARE_ANCHOR, @2, .name = $2, .value = $4); }
    | OPTION NAME '=' expr     { $$ = DECLARE($4->kind == EXPR_TEXT ? DECLARE_FLAG : DECLARE_OPTION, @2,
                                              .name = $2, .value = $4); }
    | exportable
    | EXPORT exportable        { $$ = $2; $$->exported = true; }
    | RECORD NAME optional_parameters within layout
        { $$ = DECLARE(DECLARE_RECORD, @2, .name = $2, .parameters = $3, .value = $4, .members = $5); }
    | FORMAT NAME in_space layout
        { $$ = DECLARE(DECLARE_FORMAT, @2, .name = $2, .space = $3, .members = $4); }
    | FORMAT NAME in_space PACKED field_type layout
        { $$ = DECLARE(DECLARE_FORMAT, @2, .name = $2, .space = $3,
                       .members = MEMBER(MEMBER_PACKED, @4, .type = $5, .members = $6)); }
    | RELOCATION NAME assigned block
        { $$ = DECLARE(DECLARE_RELOCATION, @2, .name = $2, .value = $3, .body = $4); }
    | RELOCATION NAME EVERY sum IF word block
        { $$ = DECLARE(DECLARE_RELOCATION, @2, .name = $2, .every = $4, .flag = $6, .body = $7); }
    | RELOCATION NAME parameters block
        { $$ = DECLARE(DECLARE_RULE_PART, @2, .name = $2, .parameters = $3, .body = $4); }
    | SLOT NAME IN bindings block
        { $$ = DECLARE(DECLARE_SLOT, @2, .name = $2, .bindings = $4, .body = $5); }
    | SLOT NAME FOR word IN bindings block
        { $$ = DECLARE(DECLARE_SLOT, @2, .name = $2, .value = $4, .bindings = $6, .body = $7); }
    | STUB NAME optional_parameters WITHIN sum beyond block
        { $$ = DECLARE(DECLARE_STUB, @2, .name = $2, .parameters = $3, .value = $5, .beyond = $6, .body = $7); }
    | STUB NAME optional_parameters WITHIN sum beyond IN bindings block
        { $$ = DECLARE(DECLARE_STUB, @2, .name = $2, .parameters = $3, .value = $5, .beyond = $6,
                       .bindings = $8, .body = $9); }
    | COMBINE NAME parameters IN bindings block
        { $$ = DECLARE(DECLARE_COMBINE, @2, .name = $2, .parameters = $3, .bindings = $5, .body = $6); }
    | TEMPLATE NAME optional_parameters block
        { $$ = DECLARE(DECLARE_TEMPLATE, @2, .name = $2, .parameters = $3, .body = $4); }
    | TEMPLATE NAME optional_parameters IN bindings block
        { $$ = DECLARE(DECLARE_TEMPLATE, @2, .name = $2, .parameters = $3, .bindings = $5, .body = $6); }
    | MODE NAME optional_parameters '{' alternatives '}'
        { $$ = DECLARE(DECLARE_MODE, @2, .name = $2, .parameters = $3, .alternatives = $5); }
    | form_kind optional_name alternative
        { $$ = DECLARE($1, @3, .name = $2, .alternatives = $3); }
    | form_kind optional_name alternative FOR NAME IN bindings
        { $$ = DECLARE($1, @3, .name = $2, .alternatives = $3, .row_name = $5, .bindings = $7); }
    ;

exportable
    : CONST NAME '=' expr { $$ = DECLARE(DECLARE_CONST, @2, .name = $2, .value = $4); }
    | FUNCTION NAME parameters block
        { $$ = DECLARE(DECLARE_FUNCTION, @2, .name = $2, .parameters = $3, .body = $4); }
    | FUNCTION NAME parameters '=' expr
        { $$ = DECLARE(DECLARE_FUNCTION, @2, .name = $2, .parameters = $3,
                       .body = STATEMENT(STATEMENT_RETURN, @5, .value = $5)); }
    ;

form_kind
    : INSTRUCTION { $$ = DECLARE_INSTRUCTION; }
    | ALIAS       { $$ = DECLARE_ALIAS; }
    | DATA        { $$ = DECLARE_DATA; }
    ;

alternatives : %empty { $$ = NULL; } | alternative alternatives { $$ = $1; $$->next = $2; } ;

alternative
    : text optional_bindings { $$ = NODE(alternative, .syntax = $1, .bindings = $2); }
    | text '=' format_names optional_bindings
        { $$ = NODE(alternative, .syntax = $1, .formats = $3, .bindings = $4); }
    ;

format_names : word | word ',' format_names { $$ = $1; $$->next = $3; } ;
word : NAME { $$ = EXPR(EXPR_NAME, @1, .name = $1); } ;
optional_name : %empty { $$ = NULL; } | NAME ;
comma : %empty | ',' ;

/* ---- Lists of settings ---- */

bindings : '{' binding_list '}' { $$ = $2; } ;
optional_bindings : %empty { $$ = NULL; } | bindings ;
binding_list : %empty { $$ = NULL; } | binding comma binding_list { $$ = $1; $$->next = $3; } ;

binding
    : NAME                     { $$ = NODE(binding, .position = @1, .name = $1); }
    | NAME '=' setting_value   { $$ = NODE(binding, .position = @1, .name = $1, .value = $3); }
    | NAME '=' expr VIA word   { $$ = NODE(binding, .position = @1, .name = $1, .value = $3, .via = $5); }
    | NAME block               { $$ = NODE(binding, .position = @1, .name = $1, .block = $2, .has_block = true); }
    | NUMBER '=' expr          { $$ = NODE(binding, .position = @1, .number = $1, .value = $3); }
    | OPEN_QUOTE CHARACTERS CLOSE_QUOTE '=' expr
                               { $$ = NODE(binding, .position = @1, .name = $2, .value = $5, .quoted = true); }
    | WHEN expr                { $$ = NODE(binding, .position = @1, .name = $1, .value = $2); }
    ;

setting_value
    : expr
    | block            { $$ = EXPR(EXPR_BLOCK, @1, .block = $1); }
    | PACKED           { $$ = EXPR(EXPR_NAME, @1, .name = $1); }
    | '[' patterns ']' { $$ = EXPR(EXPR_LIST, @1, .items = $2); }
    ;

parameters : '(' ')' { $$ = NULL; } | '(' parameter_list ')' { $$ = $2; } ;
optional_parameters : %empty { $$ = NULL; } | parameters ;
parameter_list : parameter | parameter ',' parameter_list { $$ = $1; $$->next = $3; } ;
parameter : NAME optional_type { $$ = NODE(parameter, .position = @1, .name = $1, .type = $2); } ;
optional_type : %empty { $$ = NULL; } | ':' type { $$ = $2; } ;
type : word many { $$ = $1; $$->many = $2; } ;
many : %empty { $$ = false; } | '[' ']' { $$ = true; } ;

/* ---- Layouts ---- */

layout : '{' members '}' { $$ = $2; } ;
members : %empty { $$ = NULL; } | member comma members { $$ = $1; $$->next = $3; } ;

member
    : NAME ':' sign field_type repeat names within at usual
        { $$ = MEMBER(MEMBER_FIELD, @1, .name = $1, .sign = $3, .type = $4, .repeat = $5->repeat,
                      .count = $5->count, .names = $6, .within = $7, .at = $8, .value = $9->value,
                      .fixed = $9->fixed); }
    | NAME '@' NUMBER sign names usual
        { $$ = MEMBER(MEMBER_POSITIONED, @1, .name = $1, .high = make_number(ARENA, $3, @3),
                      .low = make_number(ARENA, $3, @3), .sign = $4, .names = $5,
                      .value = $6->value, .fixed = $6->fixed); }
    | NAME '@' NUMBER DOTS NUMBER sign names usual
        { $$ = MEMBER(MEMBER_POSITIONED, @1, .name = $1, .high = make_number(ARENA, $3, @3),
                      .low = make_number(ARENA, $5, @5), .sign = $6, .names = $7,
                      .value = $8->value, .fixed = $8->fixed); }
    | NAME '[' sum ']' sign
        { $$ = MEMBER(MEMBER_PIECE, @1, .name = $1, .high = $3, .low = $3, .sign = $5); }
    | NAME '[' sum ':' sum ']' sign
        { $$ = MEMBER(MEMBER_PIECE, @1, .name = $1, .high = $3, .low = $5, .sign = $7); }
    | PACKED field_type layout { $$ = MEMBER(MEMBER_PACKED, @1, .type = $2, .members = $3); }
    | LET NAME '=' expr        { $$ = MEMBER(MEMBER_LET, @2, .name = $2, .value = $4); }
    | REQUIRE expr ELSE text   { $$ = MEMBER(MEMBER_REQUIRE, @1, .value = $2, .message = $4); }
    | ERROR text               { $$ = MEMBER(MEMBER_REQUIRE, @1, .message = $2); }
    | '@' NUMBER               { $$ = MEMBER(MEMBER_OFFSET, @1, .value = make_number(ARENA, $2, @2)); }
    | if_member
    | MATCH expr '{' member_arms '}'
        { $$ = $4; for (struct member *arm = $4; arm; arm = arm->otherwise) give_subject(arm->value, $2); }
    ;

if_member
    : IF expr layout                { $$ = MEMBER(MEMBER_IF, @1, .value = $2, .members = $3); }
    | IF expr layout ELSE layout    { $$ = MEMBER(MEMBER_IF, @1, .value = $2, .members = $3, .otherwise = $5); }
    | IF expr layout ELSE if_member { $$ = MEMBER(MEMBER_IF, @1, .value = $2, .members = $3, .otherwise = $5); }
    ;

member_arms
    : arm layout             { $$ = MEMBER(MEMBER_IF, @1, .value = $1, .members = $2); }
    | arm layout member_arms { $$ = MEMBER(MEMBER_IF, @1, .value = $1, .members = $2, .otherwise = $3); }
    | ELSE layout            { $$ = MEMBER(MEMBER_IF, @1, .value = make_number(ARENA, 1, @1), .members = $2); }
    ;

field_type
    : NUMBER         { $$ = make_number(ARENA, $1, @1); }
    | word
    | NAME arguments { $$ = EXPR(EXPR_CALL, @1, .name = $1, .items = $2); }
    | '(' expr ')'   { $$ = $2; }
    ;

repeat
    : %empty             { $$ = NODE(member, .repeat = REPEAT_ONCE); }
    | '[' ']'            { $$ = NODE(member, .repeat = REPEAT_REST); }
    | '[' expr ']'       { $$ = NODE(member, .repeat = REPEAT_COUNT, .count = $2); }
    | '[' UNTIL expr ']' { $$ = NODE(member, .repeat = REPEAT_UNTIL, .count = $3); }
    ;

usual
    : %empty     { $$ = NODE(member, .fixed = false); }
    | '=' expr   { $$ = NODE(member, .value = $2); }
    | EQUAL expr { $$ = NODE(member, .value = $2, .fixed = true); }
    ;

sign : %empty { $$ = SIGN_NONE; } | SIGNED { $$ = SIGN_SIGNED; } | EITHER { $$ = SIGN_EITHER; } ;
names : %empty { $$ = NULL; } | AS word { $$ = $2; } ;
within : %empty { $$ = NULL; } | WITHIN sum { $$ = $2; } ;
in_space : %empty { $$ = NULL; } | IN word { $$ = $2; } | IN DATA { $$ = EXPR(EXPR_NAME, @2, .name = "data"); } ;
beyond : %empty { $$ = NULL; } | BEYOND sum { $$ = $2; } ;
at : %empty { $$ = NULL; } | AT sum { $$ = $2; } ;
assigned : %empty { $$ = NULL; } | '=' expr { $$ = $2; } ;

/* ---- Statements ---- */

block : '{' statements '}' { $$ = $2; } ;

statements
    : %empty               { $$ = NULL; }
    | RETURN               { $$ = STATEMENT(STATEMENT_RETURN, @1, .value = NULL); }
    | statement statements { $$ = $1; $$->next = $2; }
    ;

statement
    : LET NAME '=' right_side { $$ = STATEMENT(STATEMENT_LET, @2, .name = $2, .value = $4); }
    | VAR NAME '=' right_side { $$ = STATEMENT(STATEMENT_VAR, @2, .name = $2, .value = $4); }
    | VAR NAME ':' type       { $$ = STATEMENT(STATEMENT_VAR, @2, .name = $2, .type = $4); }
    | path '=' wraps right_side
        { $$ = STATEMENT(STATEMENT_ASSIGN, @2, .name = "=", .target = $1, .wraps = $3, .value = $4); }
    | path UPDATE right_side  { $$ = STATEMENT(STATEMENT_ASSIGN, @2, .name = $2, .target = $1, .value = $3); }
    | NAME arguments          { $$ = STATEMENT(STATEMENT_DO, @1, .value = EXPR(EXPR_CALL, @1, .name = $1, .items = $2)); }
    | NEW NAME bindings       { $$ = STATEMENT(STATEMENT_DO, @1, .value = EXPR(EXPR_NEW, @2, .name = $2, .bindings = $3)); }
    | if_statement
    | MATCH expr '{' statement_arms '}'
        { $$ = $4; for (struct statement *arm = $4; arm; arm = arm->otherwise) give_subject(arm->value, $2); }
    | FOR NAME IN expr block  { $$ = STATEMENT(STATEMENT_FOR, @2, .name = $2, .value = $4, .body = $5); }
    | FOR NAME IN expr DOTS expr block
        { $$ = STATEMENT(STATEMENT_FOR, @2, .name = $2, .value = $4, .target = $6, .body = $7); }
    | WHILE expr block        { $$ = STATEMENT(STATEMENT_WHILE, @1, .value = $2, .body = $3); }
    | BREAK                   { $$ = STATEMENT(STATEMENT_BREAK, @1, .name = $1); }
    | CONTINUE                { $$ = STATEMENT(STATEMENT_CONTINUE, @1, .name = $1); }
    | RETURN right_side       { $$ = STATEMENT(STATEMENT_RETURN, @1, .value = $2); }
    | REQUIRE expr ELSE text  { $$ = STATEMENT(STATEMENT_REQUIRE, @1, .value = $2, .target = $4); }
    | ERROR text              { $$ = STATEMENT(STATEMENT_REQUIRE, @1, .target = $2); }
    | WARNING text            { $$ = STATEMENT(STATEMENT_WARNING, @1, .target = $2); }
    | PUT expr                { $$ = STATEMENT(STATEMENT_PUT, @1, .value = $2); }
    | PUT expr bindings at    { $$ = STATEMENT(STATEMENT_PUT_FIELDS, @2, .value = $2, .bindings = $3, .target = $4); }
    | INTO expr block         { $$ = STATEMENT(STATEMENT_INTO, @1, .value = $2, .body = $3); }
    ;

if_statement
    : IF expr block                   { $$ = STATEMENT(STATEMENT_IF, @1, .value = $2, .body = $3); }
    | IF expr block ELSE block        { $$ = STATEMENT(STATEMENT_IF, @1, .value = $2, .body = $3, .otherwise = $5); }
    | IF expr block ELSE if_statement { $$ = STATEMENT(STATEMENT_IF, @1, .value = $2, .body = $3, .otherwise = $5); }
    ;

statement_arms
    : arm block                { $$ = STATEMENT(STATEMENT_IF, @1, .value = $1, .body = $2); }
    | arm block statement_arms { $$ = STATEMENT(STATEMENT_IF, @1, .value = $1, .body = $2, .otherwise = $3); }
    | ELSE block               { $$ = STATEMENT(STATEMENT_IF, @1, .value = make_number(ARENA, 1, @1), .body = $2); }
    ;

arm : patterns { $$ = EXPR(EXPR_IN, @1, .items = $1); } ;
wraps : %empty { $$ = false; } | WRAP { $$ = true; } ;

/* What can be assigned to. It starts with a name, unlike other expressions. */
path
    : word
    | NAME arguments '.' NAME
        { $$ = EXPR(EXPR_FIELD, @4, .name = $4, .left = EXPR(EXPR_CALL, @1, .name = $1, .items = $2)); }
    | word '.' NAME             { $$ = EXPR(EXPR_FIELD, @3, .name = $3, .left = $1); }
    | word '[' expr ']'         { $$ = EXPR(EXPR_INDEX, @2, .left = $1, .right = $3); }
    | word '[' expr ']' '.' NAME
        { $$ = EXPR(EXPR_FIELD, @6, .name = $6, .left = EXPR(EXPR_INDEX, @2, .left = $1, .right = $3)); }
    | NAME arguments            { $$ = EXPR(EXPR_CALL, @1, .name = $1, .items = $2); }
    ;

right_side
    : expr
    | NEW NAME bindings { $$ = EXPR(EXPR_NEW, @2, .name = $2, .bindings = $3); }
    | TAKE NAME optional_arguments FROM word { $$ = EXPR(EXPR_TAKE, @2, .name = $2, .items = $3, .left = $5); }
    ;

/* ---- Expressions ---- */

expr : either | either '?' expr ':' expr { $$ = EXPR(EXPR_CHOICE, @2, .left = $1, .right = $3, .third = $5); } ;
either : both | either OR both { $$ = BINARY("or", @2, $1, $3); } ;
both : negation | both AND negation { $$ = BINARY("and", @2, $1, $3); } ;
negation : comparison | NOT negation { $$ = EXPR(EXPR_UNARY, @1, .name = "not", .left = $2); } ;

comparison
    : cast
    | cast EQUAL cast          { $$ = BINARY("==", @2, $1, $3); }
    | cast UNEQUAL cast        { $$ = BINARY("!=", @2, $1, $3); }
    | cast '<' cast            { $$ = BINARY("<", @2, $1, $3); }
    | cast '>' cast            { $$ = BINARY(">", @2, $1, $3); }
    | cast AT_MOST cast        { $$ = BINARY("<=", @2, $1, $3); }
    | cast AT_LEAST cast       { $$ = BINARY(">=", @2, $1, $3); }
    | cast IN '[' patterns ']' { $$ = EXPR(EXPR_IN, @2, .left = $1, .items = $4); }
    ;

patterns : pattern | pattern ',' patterns { $$ = $1; $$->next = $3; } ;

pattern
    : sum
    | sum DOTS sum { $$ = EXPR(EXPR_RANGE, @2, .left = $1, .right = $3); }
    | PACKED       { $$ = EXPR(EXPR_NAME, @1, .name = $1); }
    ;

cast
    : sum
    | sum AS NAME optional_arguments many { $$ = EXPR(EXPR_AS, @3, .left = $1, .name = $3, .items = $4, .many = $5); }
    ;

sum
    : operand
    | sum '|' sum         { $$ = BINARY("|", @2, $1, $3); }
    | sum '^' sum         { $$ = BINARY("^", @2, $1, $3); }
    | sum '&' sum         { $$ = BINARY("&", @2, $1, $3); }
    | sum SHIFT_LEFT sum  { $$ = BINARY("<<", @2, $1, $3); }
    | sum SHIFT_RIGHT sum { $$ = BINARY(">>", @2, $1, $3); }
    | sum '+' sum         { $$ = BINARY("+", @2, $1, $3); }
    | sum '-' sum         { $$ = BINARY("-", @2, $1, $3); }
    | sum '*' sum         { $$ = BINARY("*", @2, $1, $3); }
    | sum '/' sum         { $$ = BINARY("/", @2, $1, $3); }
    | sum '%' sum         { $$ = BINARY("%", @2, $1, $3); }
    | '-' sum %prec UNARY { $$ = EXPR(EXPR_UNARY, @1, .name = "-", .left = $2); }
    | '~' sum %prec UNARY { $$ = EXPR(EXPR_UNARY, @1, .name = "~", .left = $2); }
    ;

operand
    : primary
    | operand '.' NAME              { $$ = EXPR(EXPR_FIELD, @3, .left = $1, .name = $3); }
    | operand '[' expr ']'          { $$ = EXPR(EXPR_INDEX, @2, .left = $1, .right = $3); }
    | operand '[' expr ':' expr ']' { $$ = EXPR(EXPR_BITS, @2, .left = $1, .right = $3, .third = $5); }
    | operand '[' optional_sum DOTS optional_sum ']'
                                    { $$ = EXPR(EXPR_SLICE, @2, .left = $1, .right = $3, .third = $5); }
    ;

optional_sum : %empty { $$ = NULL; } | expr ;

primary
    : NUMBER         { $$ = make_number(ARENA, $1, @1); }
    | word
    | NAME arguments { $$ = EXPR(EXPR_CALL, @1, .name = $1, .items = $2); }
    | text
    | '(' expr ')'   { $$ = $2; }
    ;

arguments : '(' ')' { $$ = NULL; } | '(' exprs ')' { $$ = $2; } ;
optional_arguments : %empty { $$ = NULL; } | arguments ;
exprs : expr | expr ',' exprs { $$ = $1; $$->next = $3; } ;

text : OPEN_QUOTE text_parts CLOSE_QUOTE { $$ = make_text(parsing, @1, $2); } ;
text_parts : %empty { $$ = NULL; } | text_part text_parts { $$ = $1; $$->next = $2; } ;
text_part : CHARACTERS { $$ = EXPR(EXPR_TEXT, @1, .name = $1); } | '{' expr '}' { $$ = $2; } ;
