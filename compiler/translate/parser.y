/* The grammar of a program: runs 1.1, 1.2 and 1.3. Run 1.0 has dropped IS, ARE, THEN and commas,
 * and has made one token of each relation and of phrases such as NOT ON SIZE ERROR. */
%define api.pure full
%define api.prefix {cobol_yy}
%define api.token.prefix {T_}
%define parse.error custom
%define parse.lac full
%param {struct parser *parser}
%expect 0

%code requires {
#include "compiler/translate/syntax.h"
}

%union {
    const struct token *token;
    unsigned number;
    struct expression *expression;
    struct expressions list;
    struct block block;
    struct handlers handlers;
    struct arms arms;
    struct loop loop;
}

%code {
static int yylex(YYSTYPE *value, struct parser *parser);
static void yyerror(struct parser *parser, const char *message);

#define YYMAXDEPTH 5000
#define COMPILER (parser->compiler)
#define NONE ((struct expressions){0})
#define NOTHING ((struct block){0})
#define LIST(first) cobol_list(COMPILER, first)
#define MORE(list, next) cobol_add(COMPILER, list, next)
#define COMBINE(kind, left, right) cobol_combine(COMPILER, EXPRESSION_##kind, left, right)
#define FORMULA(kind, left, sign, right) cobol_formula(parser, EXPRESSION_##kind, left, sign, right)
#define LEAF(kind, token) cobol_leaf(COMPILER, EXPRESSION_##kind, (token)->place)
#define PHRASE(where, ...)                                                                         \
    cobol_phrase(parser, (where)->place, LW_COUNT(((struct expression *[]){__VA_ARGS__})),         \
                 (struct expression *[]){__VA_ARGS__})
#define CALL(name, where, ...)                                                                     \
    cobol_call(parser, (struct call){                                                              \
                           .generator = GENERATOR_##name, .place = (where)->place, __VA_ARGS__})
#define CLAUSE(name, token) cobol_clause(parser, CLAUSE_##name, token)
#define COUNT_OF(token, least) cobol_count(parser, token, least, LARGEST_COUNT)
#define LATER(token, form) cobol_later(COMPILER, (token)->place, form)
#define REFUSE(token, feature) cobol_unsupported(COMPILER, (token)->place, feature)

enum { LARGEST_COUNT = 999999999 };
}

%token <token> NAME "a name" NUMBER "a number" TEXT "a literal" PICTURE_STRING "a picture"
%token <token> RELATION "a relation" RELATION_SIGN POWER "**" PART "(" PSEUDO_TEXT UNSUPPORTED
%token <token> OWN_CODE SIZE_ERROR NOT_SIZE_ERROR AT_END NOT_AT_END NOT_OVERFLOW WHEN_OTHER
%token <token> END_DECLARATIVES END_PROGRAM NEXT_SENTENCE ZERO_SUPPRESS '+' '-' '*' '/' '.'
%token <token> ABOUT ACCEPT ACCESS ADD ADVANCING AFTER ALL ALPHABET ALPHABETIC ALPHABETIC_LOWER
%token <token> ALPHABETIC_UPPER ALPHANUMERIC ALPHANUMERIC_EDITED ALSO ALTER ALTERNATE AND ANY AREA
%token <token> ASCENDING ASSIGN AT BEFORE BEGINNING BLANK BLOCK BY CHARACTERS CHECK CLASS CLOSE
%token <token> COLLATING COMPUTATIONAL COMPUTE CONFIGURATION CONSTANT CONTAINS CONTINUE CONVERTING
%token <token> COPY CORRESPONDING COUNT CURRENCY DATA DEBUGGING DECIMAL_POINT DECLARATIVES DELIMITED
%token <token> DELIMITER DEPENDING DIGITS DISPLAY DIVIDE DIVISION DOLLAR DOWN ELSE END ENDING
%token <token> END_ACCEPT END_ADD END_COMPUTE END_DISPLAY END_DIVIDE END_EVALUATE END_IF
%token <token> END_MULTIPLY END_PERFORM END_READ END_SEARCH END_STRING END_SUBTRACT END_UNSTRING
%token <token> END_WRITE ENTER ENVIRONMENT EQUAL ERROR EVALUATE EXAMINE EXCEEDS EXIT FALSE FD FILE
%token <token> FILE_CONTROL FILLER FIRST FLOAT FOR FROM GIVING GO GOBACK GREATER HIGH_VALUE
%token <token> IDENTIFICATION IF INDEX INDEXED INITIAL INITIALIZE INPUT INPUT_OUTPUT INSPECT INTO IS
%token <token> I_O_CONTROL JUSTIFIED KEY LABEL LEADING LEAVING LEFT LESS LINES LOCATION LOCK
%token <token> LOW_VALUE MEMORY MODE MOVE MULTIPLE MULTIPLY NEGATIVE NEXT NO NOT NOTE NUMERIC
%token <token> NUMERIC_EDITED OBJECT_COMPUTER OCCURS OF OFF OMITTED ON OPEN OR ORGANIZATION OTHER
%token <token> OUTPUT OVERFLOW PAGE PERFORM PICTURE PLACES POINT POINTER POSITION POSITIVE PROCEDURE
%token <token> PROCEED PROGRAM PROGRAM_ID PROTECT QUOTE READ RECORD RECORDING RECORDS REDEFINES REEL
%token <token> REMAINDER RENAMES RENAMING REPLACING RESERVE REWIND RIGHT ROUNDED RUN SAME SEARCH
%token <token> SECTION SELECT SENTENCE SEPARATE SEQUENCE SEQUENCED SEQUENTIAL SET SIGN SIGNED SIZE
%token <token> SOURCE_COMPUTER SPACE SPECIAL_NAMES STANDARD STATUS STOP STRING SUBTRACT SUPPRESS
%token <token> SYNCHRONIZED TALLYING TAPE TEST THAN THRU TIMES TO TRAILING TRUE UNEQUAL UNSTRING
%token <token> UNTIL UP UPON USAGE USE VALUE VARYING WHEN WITH WORKING_STORAGE WRITE ZERO

%type <token> word any_name entry_name memory_unit tape_name
%type <number> side use_event label_time label_end use_files open_option close_option
%type <number> phrase_kind category test no_advancing
%type <expression> name qualified reference subscripted subscript literal simple_literal figurative
%type <expression> operand simple term procedure expression sum product power signed primary
%type <expression> conjunction negation relation class_test member range_or_literal
%type <expression> open_file close_file remainder into from advancing varying loop_phrase object
%type <expression> choice examined replacement delimiter pointer tallying string_part
%type <expression> unstring_delimiter unstring_target delimiter_in count_in replacing renaming
%type <list> names references subscripts operands simples terms giving procedures members values
%type <list> open_files close_files loop_phrases subjects objects choices string_parts replacings
%type <list> unstring_delimiters delimited_by unstring_targets initial_values
%type <block> statements block statement otherwise arithmetic add subtract multiply divide compute
%type <block> switch_settings switch_setting
%type <block> opens alterations range inspect inspections inspection search_end string unstring
%type <handlers> size_error at_end overflow
%type <arms> arms all_arms search_arms
%type <loop> loop some_loop

/* The next statement, phrase or terminator belongs to the innermost statement that can take it. */
%precedence SHORTEST
%precedence ACCEPT ADD ALTER CLOSE COMPUTE CONTINUE DISPLAY DIVIDE ENTER EVALUATE EXAMINE EXIT GO
            GOBACK IF INITIALIZE INSPECT MOVE MULTIPLY OPEN OWN_CODE PERFORM READ SEARCH SET
            NEXT_SENTENCE STOP STRING SUBTRACT UNSTRING WRITE ELSE WHEN WHEN_OTHER NOT_SIZE_ERROR NOT_AT_END
            NOT_OVERFLOW END_ADD END_COMPUTE END_DIVIDE END_EVALUATE END_IF END_MULTIPLY END_READ
            END_SEARCH END_STRING END_SUBTRACT END_UNSTRING NAME

%%

program
    : identification environment { cobol_end_environment(parser); }
      data { cobol_end_data(parser); }
      PROCEDURE DIVISION header_end { cobol_begin_procedures(parser, $6); }
      sentences end_program { cobol_end_procedures(parser); }
    ;

header_end: '.' | error '.' { yyerrok; } ;

identification
    : IDENTIFICATION DIVISION '.' program_id
    | error program_id
    ;

program_id
    : PROGRAM_ID NAME
        { COMPILER->program_name = $2->text.data; COMPILER->program_place = $2->place; }
    ;

end_program
    : %empty
    | END_PROGRAM any_name '.' { cobol_end_program(parser, $2); }
    | END_PROGRAM any_name '.' IDENTIFICATION { REFUSE($4, "a second program in a file"); YYABORT; }
    | IDENTIFICATION { REFUSE($1, "a second program in a file"); YYABORT; }
    ;

any_name: NAME | TEXT ;

/* ---- Operands ---- */

word: NAME | NUMBER ;
name: NAME { $$ = cobol_name(parser, $1); } ;
names: name { $$ = LIST($1); } | names name { $$ = MORE($1, $2); } ;
qualified: name | qualified OF word { $$ = cobol_qualify(parser, $1, $3); } ;

subscripted
    : qualified
    | qualified '(' subscripts ')' { $$ = cobol_subscripted(parser, $1, $3); }
    ;

subscripts: subscript { $$ = LIST($1); } | subscripts subscript { $$ = MORE($1, $2); } ;

subscript
    : simple
    | subscript '+' simple { $$ = FORMULA(ADD, $1, $2, $3); }
    | subscript '-' simple { $$ = FORMULA(SUBTRACT, $1, $2, $3); }
    ;

reference
    : subscripted
    | subscripted PART sum ':' ')'     { $$ = cobol_part(parser, $1, $3, NULL); }
    | subscripted PART sum ':' sum ')' { $$ = cobol_part(parser, $1, $3, $5); }
    ;

references: reference { $$ = LIST($1); } | references reference { $$ = MORE($1, $2); } ;

figurative
    : ZERO       { $$ = cobol_zero(COMPILER, $1->place); }
    | SPACE      { $$ = cobol_all_of(COMPILER, $1->place, cobol_code(' ')); }
    | QUOTE      { $$ = cobol_all_of(COMPILER, $1->place, cobol_code('"')); }
    | LOW_VALUE  { $$ = cobol_all_of(COMPILER, $1->place, COMPILER->lowest); }
    | HIGH_VALUE { $$ = cobol_all_of(COMPILER, $1->place, COMPILER->highest); }
    ;

simple_literal
    : NUMBER { $$ = cobol_number(parser, $1); }
    | TEXT   { $$ = cobol_text(parser, $1); }
    | figurative
    ;

literal
    : simple_literal
    | ALL TEXT       { $$ = cobol_text(parser, $2); $$->kind = EXPRESSION_ALL; }
    | ALL figurative { $$ = $2; }
    ;

range_or_literal: literal | literal THRU literal { $$ = COMBINE(RANGE, $1, $3); } ;

simple: reference | simple_literal ;
simples: simple { $$ = LIST($1); } | simples simple { $$ = MORE($1, $2); } ;
operand: reference | literal ;
operands: operand { $$ = LIST($1); } | operands operand { $$ = MORE($1, $2); } ;

procedure
    : qualified      { $$ = cobol_procedure_name(parser, $1); }
    | NUMBER         { $$ = cobol_procedure_name(parser, cobol_name(parser, $1)); }
    | NUMBER OF word
        { $$ = cobol_procedure_name(parser, cobol_qualify(parser, cobol_name(parser, $1), $3)); }
    ;

procedures: %empty { $$ = NONE; } | procedures procedure { $$ = MORE($1, $2); } ;

/* ---- Formulas and conditions, which only the data replies can tell apart ---- */

expression: conjunction | expression OR conjunction { $$ = COMBINE(OR, $1, $3); } ;
conjunction: negation | conjunction AND negation { $$ = COMBINE(AND, $1, $3); } ;
negation: relation | NOT negation { $$ = COMBINE(NOT, $2, NULL); } ;

relation
    : sum
    | sum RELATION sum   { $$ = cobol_relate(COMPILER, $1, $2->value, $3); }
    | RELATION sum       { $$ = cobol_relate(COMPILER, NULL, $1->value, $2); }
    | sum class_test
        { $$ = cobol_variant(cobol_combine(COMPILER, $2->kind, $1, $2->right), $2->variant); }
    | sum NOT class_test
        { $$ = COMBINE(NOT, cobol_variant(cobol_combine(COMPILER, $3->kind, $1, $3->right),
              $3->variant), NULL); }
    | TRUE               { $$ = cobol_variant(LEAF(TRUTH, $1), true); }
    | FALSE              { $$ = LEAF(TRUTH, $1); }
    ;

class_test
    : NUMERIC          { $$ = cobol_variant(LEAF(CLASS, $1), CLASS_NUMERIC); }
    | ALPHABETIC       { $$ = cobol_variant(LEAF(CLASS, $1), CLASS_ALPHABETIC); }
    | ALPHABETIC_UPPER { $$ = cobol_variant(LEAF(CLASS, $1), CLASS_ALPHABETIC); }
    | ALPHABETIC_LOWER { $$ = cobol_variant(LEAF(CLASS, $1), CLASS_LOWER); }
    | name             { $$ = cobol_variant(COMBINE(CLASS, NULL, $1), CLASS_NAMED); }
    | POSITIVE
        { $$ = cobol_relate(COMPILER, NULL, GREATER | SIGN_TEST, cobol_zero(COMPILER, $1->place)); }
    | NEGATIVE
        { $$ = cobol_relate(COMPILER, NULL, LESS | SIGN_TEST, cobol_zero(COMPILER, $1->place)); }
    | ZERO
        { $$ = cobol_relate(COMPILER, NULL, EQUAL | SIGN_TEST, cobol_zero(COMPILER, $1->place)); }
    ;

sum
    : product
    | sum '+' product { $$ = FORMULA(ADD, $1, $2, $3); }
    | sum '-' product { $$ = FORMULA(SUBTRACT, $1, $2, $3); }
    ;

product
    : power
    | product '*' power { $$ = FORMULA(MULTIPLY, $1, $2, $3); }
    | product '/' power { $$ = FORMULA(DIVIDE, $1, $2, $3); }
    ;

power: signed | power POWER signed { $$ = FORMULA(POWER, $1, $2, $3); } ;
signed: primary | '+' signed { $$ = $2; } | '-' signed { $$ = FORMULA(NEGATE, $2, $1, NULL); } ;
primary: operand | '(' expression ')' { $$ = $2; } ;

/* ---- Words that may be left out ---- */

by: %empty | BY ;
on: %empty | ON ;
to: %empty | TO ;
of: %empty | OF ;
for: %empty | FOR ;
key: %empty | KEY ;
with: %empty | WITH ;
mode: %empty | MODE ;
sign: %empty | SIGN ;
size: %empty | SIZE ;
area: %empty | AREA ;
tape: %empty | TAPE ;
when: %empty | WHEN ;
lines: %empty | LINES ;
times: %empty | TIMES ;
status: %empty | STATUS ;
places: %empty | PLACES ;
record: %empty | RECORD ;
initial: %empty | INITIAL ;
contains: %empty | CONTAINS ;
standard: %empty | STANDARD ;
location: %empty | LOCATION ;
characters: %empty | CHARACTERS | DIGITS ;
records: RECORD | RECORDS ;

/* ---- Run 1.1: the Environment Division ---- */

environment: %empty | ENVIRONMENT DIVISION header_end environment_entries ;
environment_entries: %empty | environment_entries environment_entry ;

environment_entry
    : CONFIGURATION SECTION '.'
    | INPUT_OUTPUT SECTION '.'
    | SOURCE_COMPUTER '.' computer
    | OBJECT_COMPUTER '.' computer
    | SPECIAL_NAMES '.'
    | SPECIAL_NAMES '.' special_names '.'
    | FILE_CONTROL '.'
    | SELECT NAME renaming { cobol_select(parser, $2, $3); } select_clauses '.'
    | I_O_CONTROL '.'
    | sharings '.'
    | error '.' { yyerrok; }
    ;

computer: %empty | computer_clauses '.' ;
computer_clauses: computer_clause | computer_clauses computer_clause ;

computer_clause
    : word {}
    | with DEBUGGING MODE
    | MEMORY size NUMBER memory_unit { cobol_set_memory(parser, $3, $4); }
    | collating SEQUENCE name        { parser->alphabet_name = $3; }
    ;

memory_unit: NAME | CHARACTERS ;
collating: %empty | COLLATING | PROGRAM | PROGRAM COLLATING ;

special_names: special_name | special_names special_name ;

special_name
    : NAME NAME { cobol_name_device(parser, $1, $2); }
    | NAME %prec SHORTEST { cobol_name_device(parser, $1, NULL); }
    | ON status NAME         { cobol_name_switch_status(parser, ITEM_SWITCH_ON, $3); }
    | OFF status NAME        { cobol_name_switch_status(parser, ITEM_SWITCH_OFF, $3); }
    | CLASS NAME members     { LATER($1, "a CLASS with a name"); cobol_name_class(parser, $2, $3); }
    | ALPHABET NAME members  { cobol_name_alphabet(parser, $2, $3); }
    | ALPHABET NAME NAME     { cobol_name_known_alphabet(parser, $2, $3); }
    | CURRENCY sign TEXT     { cobol_set_currency(parser, $3); }
    | DECIMAL_POINT NAME     { cobol_expect_word(parser, $2, "COMMA"); }
    ;

members: member { $$ = LIST($1); } | members member { $$ = MORE($1, $2); } ;
member: range_or_literal | ALSO literal { $$ = cobol_variant($2, true); } ;

renaming: %empty { $$ = NULL; } | RENAMING name { $$ = $2; } ;
select_clauses: %empty | select_clauses select_clause ;

select_clause
    : ASSIGN to tape_name             { cobol_assign(parser, $3, NULL); }
    | ASSIGN to TAPE NUMBER           { cobol_assign(parser, $3, $4); }
    | ASSIGN to tape_name TEXT        { cobol_assign(parser, $4, NULL); }
    | ASSIGN to tape_name NAME
        { cobol_assign(parser, $3, NULL); REFUSE($4, "a file of several reels"); }
    | ASSIGN to tape_name TAPE
        { cobol_assign(parser, $3, NULL); REFUSE($4, "a file of several reels"); }
    | RECORD DELIMITER NAME           { REFUSE($1, "RECORD DELIMITER"); }
    | FOR MULTIPLE REEL               { REFUSE($2, "a file of several reels"); }
    | RESERVE buffers alternate area
    | ORGANIZATION organization
    | organization
    | ACCESS mode SEQUENTIAL
    | file STATUS qualified           { LATER($2, "FILE STATUS"); parser->file->status = $3; }
    ;

tape_name: NAME | TEXT | TAPE | DISPLAY ;
buffers: NUMBER | NO ;
alternate: %empty | ALTERNATE ;
file: %empty | FILE ;
organization: lines SEQUENTIAL | INDEXED { REFUSE($1, "an INDEXED file"); } ;

sharings: sharing | sharings sharing ;

sharing
    : MULTIPLE FILE tape contains { parser->first_of_group = NULL; parser->position = 0; }
      tape_files
    | SAME record area for { parser->first_of_group = NULL; } area_files
    ;

tape_files: tape_file | tape_files tape_file ;

tape_file
    : NAME                 { cobol_share_tape(parser, $1, NULL); }
    | NAME POSITION NUMBER { cobol_share_tape(parser, $1, $3); }
    ;

area_files
    : NAME { cobol_share_area(parser, $1); }
    | area_files NAME { cobol_share_area(parser, $2); }
    ;

/* ---- Run 1.2: the Data Division ---- */

data: %empty | DATA DIVISION header_end data_entries ;
data_entries: %empty | data_entries data_entry ;

data_entry
    : FILE SECTION '.'            { cobol_begin_section(parser, SECTION_FILE); }
    | WORKING_STORAGE SECTION '.' { cobol_begin_section(parser, SECTION_WORKING); }
    | CONSTANT SECTION '.'        { cobol_begin_section(parser, SECTION_CONSTANT); }
    | UNSUPPORTED SECTION '.'
        { REFUSE($1, $1->text.data); cobol_begin_section(parser, SECTION_WORKING); }
    | FD NAME { cobol_describe_file(parser, $2); } file_clauses '.'
    | NUMBER entry_name
        { cobol_begin_entry(parser, $1, $2); } clauses '.' { parser->entry = &parser->stray; }
    | error '.' { parser->entry->broken = true; parser->entry = &parser->stray; yyerrok; }
    ;

file_clauses: %empty | file_clauses file_clause ;

file_clause
    : BLOCK contains least NUMBER characters { parser->file->block_size = COUNT_OF($4, 0); }
    | BLOCK contains least NUMBER RECORDS
        { parser->file->block_size = COUNT_OF($4, 0); parser->file->block_in_records = true; }
    | RECORD contains least NUMBER characters { parser->file->record_size = COUNT_OF($4, 1); }
    | RECORD VARYING                         { REFUSE($2, "RECORD VARYING"); YYERROR; }
    | LABEL records labels                   { parser->file->has_label_clause = true; }
    | VALUE OF identities
    | DATA records names
        { cobol_name_records(parser, $3); parser->file->has_record_clause = true; }
    | RECORDING mode NAME                    { cobol_expect_word(parser, $3, "F"); }
    | RECORDING mode STANDARD
    | FILE contains ABOUT NUMBER RECORDS
    | SEQUENCED on names
    ;

least: %empty | least NUMBER TO ;

labels
    : OMITTED
    | STANDARD { parser->file->labels = LABELS_STANDARD; }
    | names    { parser->file->labels = LABELS_OWN; cobol_name_records(parser, $1); }
    ;

identities: identity | identities identity ;

identity
    : NAME simple           { cobol_identify_file(parser, $1, $2); }
    | IDENTIFICATION simple { cobol_identify_file(parser, $1, $2); }
    ;

entry_name: NAME | FILLER | %empty { $$ = NULL; } ;
clauses: %empty | clauses clause ;

clause
    : PICTURE PICTURE_STRING
        { CLAUSE(PICTURE, $1)->picture = $2->text;
          parser->entry->clauses.picture_place = $2->place; }
    | USAGE usage
    | usage
    | VALUE values             { CLAUSE(VALUE, $1)->values = $2; }
    | OCCURS least NUMBER times depending table_keys
                               { CLAUSE(OCCURS, $1); parser->entry->occurs = COUNT_OF($3, 1); }
    | REDEFINES name           { CLAUSE(REDEFINES, $1)->redefines = $2; }
    | RENAMES qualified        { CLAUSE(RENAMES, $1)->renames = $2; }
    | RENAMES qualified THRU qualified
        { CLAUSE(RENAMES, $1)->renames = $2; parser->entry->clauses.renames_through = $4; }
    | JUSTIFIED side           { CLAUSE(JUSTIFIED, $1)->justified = $2 != SIDE_LEFT; }
    | SYNCHRONIZED side        { CLAUSE(SYNCHRONIZED, $1)->synchronized = $2; }
    | BLANK when ZERO          { CLAUSE(BLANK, $1)->blank_when_zero = true; }
    | CONSTANT                 { REFUSE($1, "an entry with CONSTANT"); YYERROR; }
    | SIGN sign_position
    | sign_position
    | SIZE NUMBER              { CLAUSE(SIZE, $1)->size = COUNT_OF($2, 1); }
    | SIZE NUMBER TO           { REFUSE($1, "a SIZE that varies"); YYERROR; }
    | CHARACTERS
    | DIGITS
    | CLASS class
    | class
    | SIGNED                   { CLAUSE(SIGNED, $1)->is_signed = true; }
    | POINT location LEFT NUMBER places
        { CLAUSE(POINT, $1)->point = (int)cobol_count(parser, $4, 0, MOST_DIGITS); }
    | POINT location RIGHT NUMBER places
        { CLAUSE(POINT, $1)->point = -(int)cobol_count(parser, $4, 0, MOST_DIGITS); }
    | ZERO_SUPPRESS leaving    { CLAUSE(EDITING, $1)->suppression = 'Z'; }
    | CHECK PROTECT leaving    { CLAUSE(EDITING, $1)->suppression = '*'; }
    | FLOAT DOLLAR SIGN leaving { CLAUSE(EDITING, $1)->suppression = '$'; }
    ;

usage
    : DISPLAY       { CLAUSE(USAGE, $1)->usage = USAGE_DISPLAY; }
    | COMPUTATIONAL { CLAUSE(USAGE, $1)->usage = USAGE_BINARY; }
    | INDEX         { CLAUSE(USAGE, $1)->usage = USAGE_INDEX; }
    | POINTER       { REFUSE($1, "USAGE POINTER"); YYERROR; }
    ;

class
    : NUMERIC      { CLAUSE(CLASS, $1)->class = CATEGORY_NUMERIC; }
    | ALPHABETIC   { CLAUSE(CLASS, $1)->class = CATEGORY_ALPHABETIC; }
    | ALPHANUMERIC { CLAUSE(CLASS, $1)->class = CATEGORY_ALPHANUMERIC; }
    ;

sign_position
    : LEADING separate  { LATER($1, "the SIGN clause"); CLAUSE(SIGN, $1)->sign_side = SIDE_LEFT; }
    | TRAILING separate { CLAUSE(SIGN, $1)->sign_side = SIDE_RIGHT; }
    ;

separate: %empty | SEPARATE { parser->entry->clauses.sign_separate = true; } ;
side: %empty { $$ = SIDE_RIGHT; } | RIGHT { $$ = SIDE_RIGHT; } | LEFT { $$ = SIDE_LEFT; } ;
leaving: %empty | LEAVING NUMBER places { parser->entry->clauses.leaving = COUNT_OF($2, 0); } ;
values: range_or_literal { $$ = LIST($1); } | values range_or_literal { $$ = MORE($1, $2); } ;
depending: %empty | DEPENDING on qualified { parser->entry->clauses.depending = $3; } ;

table_keys
    : %empty
    | table_keys ASCENDING key references
    | table_keys INDEXED by names { cobol_index_table(parser, $4); }
    ;

/* ---- Run 1.3: the Procedure Division ---- */

sentences: %empty | sentences sentence ;

sentence
    : statements '.'          { cobol_add_sentence(parser, $1); }
    | '.' {}
    | word '.'                { cobol_begin_procedure(parser, $1, false); }
    | word SECTION '.'        { cobol_begin_procedure(parser, $1, true); }
    | word SECTION NUMBER '.'
        { cobol_begin_procedure(parser, $1, true); REFUSE($3, "segmentation"); }
    | DECLARATIVES '.'        { cobol_set_declaratives(parser, $1, true); }
    | END_DECLARATIVES '.'    { cobol_set_declaratives(parser, $1, false); }
    | USE use_event procedure_word on use_files '.' { cobol_add_use(parser, $1, $2 | $5, NONE); }
    | USE use_event procedure_word on names '.'     { cobol_add_use(parser, $1, $2, $5); }
    | USE for DEBUGGING error '.' { REFUSE($1, "USE FOR DEBUGGING"); yyerrok; }
    | error '.'               { cobol_add_sentence(parser, NOTHING); yyerrok; }
    ;

use_event
    : label_time standard ERROR { $$ = 1U << MOBIDIC_COB_ON_ERROR; }
    | label_time standard label_end label_medium LABEL { $$ = $1 & $3; }
    ;

label_time
    : BEFORE { $$ = 1U << MOBIDIC_COB_BEFORE_HEADER | 1U << MOBIDIC_COB_BEFORE_TRAILER; }
    | AFTER  { $$ = 1U << MOBIDIC_COB_AFTER_HEADER | 1U << MOBIDIC_COB_AFTER_TRAILER; }
    ;

label_end
    : %empty    { $$ = ~0U; }
    | BEGINNING { $$ = 1U << MOBIDIC_COB_BEFORE_HEADER | 1U << MOBIDIC_COB_AFTER_HEADER; }
    | ENDING    { $$ = 1U << MOBIDIC_COB_BEFORE_TRAILER | 1U << MOBIDIC_COB_AFTER_TRAILER; }
    ;

label_medium: %empty | FILE | REEL { REFUSE($1, "a file of several reels"); } ;
procedure_word: %empty | PROCEDURE ;
use_files: INPUT { $$ = USE_ON_INPUT; } | OUTPUT { $$ = USE_ON_OUTPUT; } ;

statements: statement | statements statement { $$ = cobol_join($1, $2); } ;
block: statements %prec SHORTEST ;

statement
    : arithmetic
    | MOVE operand TO references { $$ = cobol_move(parser, $1->place, $2, $4); }
    | MOVE CORRESPONDING reference TO references
        { $$ = CALL(MOVE, $1, .first = $3, .targets = $5, .corresponding = true); }
    | INITIALIZE references initial_values
        { $$ = CALL(INITIALIZE, $1, .targets = $2, .sources = $3); }
    | SET references TO simple      { $$ = cobol_move(parser, $1->place, $4, $2); }
    | SET references UP BY simple   { $$ = cobol_step(parser, EXPRESSION_ADD, $5, $2); }
    | SET references DOWN BY simple { $$ = cobol_step(parser, EXPRESSION_SUBTRACT, $5, $2); }
    | SET references TO TRUE        { $$ = CALL(SET, $1, .variant = SET_TRUE, .targets = $2); }
    | SET references TO FALSE       { $$ = NOTHING; REFUSE($4, "SET TO FALSE"); }
    | SET switch_settings           { $$ = $2; }

    | IF expression block otherwise end_if { $$ = cobol_if(parser, $2, $3, $4); }
    | NEXT_SENTENCE { $$ = cobol_next_sentence(parser, $1); }
    | CONTINUE      { $$ = NOTHING; }
    | EXIT %prec SHORTEST { $$ = NOTHING; }
    | EXIT PROGRAM  { $$ = NOTHING; }
    | EXIT SECTION  { $$ = NOTHING; REFUSE($1, "EXIT SECTION"); }
    | EXIT NAME
        { $$ = NOTHING; REFUSE($1, lw_format(COMPILER->arena, "EXIT %s", $2->text.data)); }
    | EXIT PERFORM  { $$ = NOTHING; REFUSE($1, "EXIT PERFORM"); }
    | GO to procedures { $$ = CALL(GO, $1, .sources = $3, .procedure = parser->paragraph); }
    | GO to procedures DEPENDING on reference { $$ = CALL(GO, $1, .sources = $3, .first = $6); }
    | ALTER alterations { $$ = $2; }
    | PERFORM range loop { $$ = cobol_loop(parser, $3, $2); }
    | PERFORM loop statements END_PERFORM { $$ = cobol_loop(parser, $2, $3); }
    | PERFORM some_loop END_PERFORM { $$ = cobol_loop(parser, $2, NOTHING); }
    | EVALUATE subjects all_arms end_evaluate { $$ = cobol_evaluate(parser, $2, $3); }
    | SEARCH qualified varying search_end search_arms end_search
        { $$ = cobol_search(parser, $2, false, $3, $4, $5); }
    | SEARCH ALL qualified search_end search_arms end_search
        { $$ = cobol_search(parser, $3, true, NULL, $4, $5); }
    | STOP RUN { $$ = CALL(STOP, $1, .variant = STOP_RUN); }
    | GOBACK   { $$ = CALL(STOP, $1, .variant = STOP_RUN); }
    | STOP simple_literal
        { $$ = CALL(DISPLAY, $1, .sources = LIST($2));
          $$ = cobol_join($$, CALL(STOP, $1, .variant = STOP_PAUSE)); }
    | OWN_CODE   { $$ = CALL(ENTER, $1, .own_code = $1->own_code); }
    | ENTER NAME { $$ = NOTHING; cobol_enter(parser, $2); }

    | ACCEPT reference end_accept             { $$ = CALL(ACCEPT, $1, .targets = LIST($2)); }
    | ACCEPT reference FROM name end_accept
        { $$ = CALL(ACCEPT, $1, .targets = LIST($2), .first = $4); }
    | DISPLAY operands no_advancing end_display
        { $$ = CALL(DISPLAY, $1, .variant = $3, .sources = $2); }
    | DISPLAY operands UPON name no_advancing end_display
        { $$ = CALL(DISPLAY, $1, .variant = $5, .sources = $2, .first = $4); }
    | OPEN opens        { $$ = $2; }
    | CLOSE close_files { $$ = cobol_each_file(parser, GENERATOR_CLOSE, 0, $2); }
    | READ name next record into at_end end_read { $$ = cobol_read(parser, $1, $2, $5, $6); }
    | WRITE qualified from advancing end_write   { $$ = cobol_write(parser, $1, $2, $3, $4); }

    | EXAMINE reference TALLYING examined { $$ = cobol_examine(parser, $2, true, $4, NULL); }
    | EXAMINE reference TALLYING examined REPLACING replacement
        { $$ = cobol_examine(parser, $2, true, $4, $6); }
    | EXAMINE reference REPLACING examined replacement
        { $$ = cobol_examine(parser, $2, false, $4, $5); }
    | inspect
    | string overflow end_string     { $$ = cobol_handle(parser, $1, $2); }
    | unstring overflow end_unstring { $$ = cobol_handle(parser, $1, $2); }
    ;

end_if: %empty %prec SHORTEST | END_IF ;
end_add: %empty %prec SHORTEST | END_ADD ;
end_read: %empty %prec SHORTEST | END_READ ;
end_write: %empty | END_WRITE ;
end_accept: %empty | END_ACCEPT ;
end_divide: %empty %prec SHORTEST | END_DIVIDE ;
end_search: %empty %prec SHORTEST | END_SEARCH ;
end_string: %empty %prec SHORTEST | END_STRING ;
end_compute: %empty %prec SHORTEST | END_COMPUTE ;
end_display: %empty | END_DISPLAY ;
end_evaluate: %empty %prec SHORTEST | END_EVALUATE ;
end_multiply: %empty %prec SHORTEST | END_MULTIPLY ;
end_subtract: %empty %prec SHORTEST | END_SUBTRACT ;
end_unstring: %empty %prec SHORTEST | END_UNSTRING ;

size_error
    : %empty %prec SHORTEST           { $$ = (struct handlers){0}; }
    | SIZE_ERROR block %prec SHORTEST { $$ = (struct handlers){.has_on = true, .on = $2}; }
    | NOT_SIZE_ERROR block            { $$ = (struct handlers){.has_not = true, .not_on = $2}; }
    | SIZE_ERROR block NOT_SIZE_ERROR block { $$ = (struct handlers){true, true, $2, $4}; }
    ;

at_end
    : %empty %prec SHORTEST         { $$ = (struct handlers){0}; }
    | AT_END block %prec SHORTEST   { $$ = (struct handlers){.has_on = true, .on = $2}; }
    | NOT_AT_END block              { $$ = (struct handlers){.has_not = true, .not_on = $2}; }
    | AT_END block NOT_AT_END block { $$ = (struct handlers){true, true, $2, $4}; }
    ;

overflow
    : %empty %prec SHORTEST         { $$ = (struct handlers){0}; }
    | OVERFLOW block %prec SHORTEST { $$ = (struct handlers){.has_on = true, .on = $2}; }
    | NOT_OVERFLOW block            { $$ = (struct handlers){.has_not = true, .not_on = $2}; }
    | OVERFLOW block NOT_OVERFLOW block { $$ = (struct handlers){true, true, $2, $4}; }
    ;

/* Arithmetic */

arithmetic
    : add size_error end_add           { $$ = cobol_handle(parser, $1, $2); }
    | subtract size_error end_subtract { $$ = cobol_handle(parser, $1, $2); }
    | multiply size_error end_multiply { $$ = cobol_handle(parser, $1, $2); }
    | divide size_error end_divide     { $$ = cobol_handle(parser, $1, $2); }
    | compute size_error end_compute   { $$ = cobol_handle(parser, $1, $2); }
    ;

term: simple | simple ROUNDED { $$ = $1; $$->rounded = true; } ;
terms: term { $$ = LIST($1); } | terms term { $$ = MORE($1, $2); } ;
giving: %empty { $$ = NONE; } | GIVING terms { $$ = $2; } ;
remainder: %empty { $$ = NULL; } | REMAINDER reference { $$ = $2; } ;

add
    : ADD terms giving          { $$ = cobol_arithmetic(parser, $1, EXPRESSION_ADD, $2, NONE, $3); }
    | ADD terms TO terms giving { $$ = cobol_arithmetic(parser, $1, EXPRESSION_ADD, $2, $4, $5); }
    | ADD CORRESPONDING reference TO term
        { $$ = CALL(ARITHMETIC, $1, .variant = EXPRESSION_ADD, .first = $3,
              .targets = LIST($5), .corresponding = true); }
    ;

subtract
    : SUBTRACT terms FROM terms giving
        { $$ = cobol_arithmetic(parser, $1, EXPRESSION_SUBTRACT, $2, $4, $5); }
    | SUBTRACT CORRESPONDING reference FROM term
        { $$ = CALL(ARITHMETIC, $1, .variant = EXPRESSION_SUBTRACT, .first = $3,
              .targets = LIST($5), .corresponding = true); }
    ;

multiply
    : MULTIPLY simple BY terms giving
        { $$ = cobol_arithmetic(parser, $1, EXPRESSION_MULTIPLY, LIST($2), $4, $5); }
    ;

divide
    : DIVIDE simple INTO terms
        { $$ = cobol_arithmetic(parser, $1, EXPRESSION_DIVIDE, LIST($2), $4, NONE); }
    | DIVIDE simple INTO simple GIVING terms remainder
        { $$ = cobol_divide(parser, $1, $4, $2, $6, $7); }
    | DIVIDE simple BY simple GIVING terms remainder
        { LATER($3, "DIVIDE with BY"); $$ = cobol_divide(parser, $1, $2, $4, $6, $7); }
    ;

compute
    : COMPUTE terms equals sum
        { $$ = CALL(ARITHMETIC, $1, .variant = ARITHMETIC_GIVING, .first = $4, .targets = $2); }
    ;

equals
    : FROM
    | RELATION
        { if ($1->value != EQUAL) cobol_error(COMPILER, $1->place, "COMPUTE needs '=' here"); }
    ;

/* Setting */

switch_settings: switch_setting | switch_settings switch_setting { $$ = cobol_join($1, $2); } ;

switch_setting
    : references TO ON  { $$ = CALL(SET, $2, .variant = SET_ON, .targets = $1); }
    | references TO OFF { $$ = CALL(SET, $2, .variant = SET_OFF, .targets = $1); }
    ;

initial_values: %empty { $$ = NONE; } | REPLACING replacings { $$ = $2; } ;
replacings: replacing { $$ = LIST($1); } | replacings replacing { $$ = MORE($1, $2); } ;
replacing: category data_word BY operand { $$ = cobol_variant(PHRASE($3, $4), $1); } ;
data_word: %empty | DATA ;

category
    : ALPHABETIC          { $$ = CATEGORY_ALPHABETIC; }
    | ALPHANUMERIC        { $$ = CATEGORY_ALPHANUMERIC; }
    | ALPHANUMERIC_EDITED { $$ = CATEGORY_ALPHANUMERIC_EDITED; }
    | NUMERIC             { $$ = CATEGORY_NUMERIC; }
    | NUMERIC_EDITED      { $$ = CATEGORY_NUMERIC_EDITED; }
    ;

/* Control */

otherwise: %empty %prec SHORTEST { $$ = NOTHING; } | ELSE block { $$ = $2; } ;

alterations
    : procedure TO proceed procedure { $$ = CALL(ALTER, $1, .first = $1, .second = $4); }
    | alterations procedure TO proceed procedure
        { $$ = cobol_join($1, CALL(ALTER, $2, .first = $2, .second = $5)); }
    ;

proceed: %empty | PROCEED TO ;

range
    : procedure                { $$ = CALL(PERFORM, $1, .first = $1, .second = $1); }
    | procedure THRU procedure { $$ = CALL(PERFORM, $1, .first = $1, .second = $3); }
    ;

loop: %empty { $$ = (struct loop){0}; } | some_loop ;

some_loop
    : simple TIMES          { $$ = (struct loop){.times = $1}; }
    | test UNTIL expression
        { $$ = (struct loop){.tests_after = $1, .phrases = LIST(PHRASE($2, NULL, NULL, NULL, $3))};
          }
    | test VARYING loop_phrases { $$ = (struct loop){.tests_after = $1, .phrases = $3}; }
    ;

test: %empty { $$ = false; } | with TEST BEFORE { $$ = false; } | with TEST AFTER { $$ = true; } ;

loop_phrases
    : loop_phrase { $$ = LIST($1); }
    | loop_phrases AFTER loop_phrase { $$ = MORE($1, $3); }
    ;

loop_phrase: reference FROM simple BY simple UNTIL expression { $$ = PHRASE($1, $1, $3, $5, $7); } ;

subjects: expression { $$ = LIST($1); } | subjects ALSO expression { $$ = MORE($1, $3); } ;
objects: object { $$ = LIST($1); } | objects ALSO object { $$ = MORE($1, $3); } ;
object: expression | expression THRU sum { $$ = COMBINE(RANGE, $1, $3); } | ANY { $$ = NULL; } ;
choice: WHEN objects { $$ = cobol_phrase(parser, $1->place, $2.count, $2.items); } ;
choices: choice { $$ = LIST($1); } | choices choice { $$ = MORE($1, $2); } ;

arms
    : choices block      { $$ = cobol_add_arm(parser, (struct arms){0}, $1, $2); }
    | arms choices block { $$ = cobol_add_arm(parser, $1, $2, $3); }
    ;

all_arms
    : arms %prec SHORTEST
    | arms WHEN_OTHER block { $$ = cobol_add_arm(parser, $1, NONE, $3); }
    ;

varying: %empty { $$ = NULL; } | VARYING reference { $$ = $2; } ;
search_end: %empty { $$ = NOTHING; } | AT_END block { $$ = $2; } ;

search_arms
    : WHEN expression block
        { $$ = cobol_add_arm(parser, (struct arms){0}, LIST($2), $3); }
    | search_arms WHEN expression block { $$ = cobol_add_arm(parser, $1, LIST($3), $4); }
    ;

/* Input and output */

no_advancing
    : %empty            { $$ = false; }
    | with NO ADVANCING { $$ = COMPILER->holds_lines = true; LATER($2, "WITH NO ADVANCING"); }
    ;

opens
    : INPUT open_files        { $$ = cobol_each_file(parser, GENERATOR_OPEN, 0, $2); }
    | OUTPUT open_files       { $$ = cobol_each_file(parser, GENERATOR_OPEN, OPEN_OUTPUT, $2); }
    | opens INPUT open_files
        { $$ = cobol_join($1, cobol_each_file(parser, GENERATOR_OPEN, 0, $3)); }
    | opens OUTPUT open_files
        { $$ = cobol_join($1, cobol_each_file(parser, GENERATOR_OPEN, OPEN_OUTPUT, $3)); }
    ;

open_files: open_file { $$ = LIST($1); } | open_files open_file { $$ = MORE($1, $2); } ;
open_file: name open_option { $$ = cobol_variant($1, $2); } ;
open_option: %empty { $$ = 0; } | with NO REWIND { $$ = NO_REWIND; } ;

close_files: close_file { $$ = LIST($1); } | close_files close_file { $$ = MORE($1, $2); } ;
close_file: name close_option { $$ = cobol_variant($1, $2); } ;

close_option
    : open_option
    | with LOCK         { $$ = WITH_LOCK; }
    | REEL close_option { $$ = $2; REFUSE($1, "CLOSE REEL"); }
    ;

next: %empty | NEXT { LATER($1, "READ NEXT"); } ;
into: %empty { $$ = NULL; } | INTO reference { $$ = $2; } ;
from: %empty { $$ = NULL; } | FROM operand { $$ = $2; } ;

advancing
    : %empty                             { $$ = NULL; }
    | BEFORE advancing_word simple lines { $$ = cobol_variant(PHRASE($1, $3), ADVANCE_BEFORE); }
    | AFTER advancing_word simple lines  { $$ = cobol_variant(PHRASE($1, $3), ADVANCE_AFTER); }
    | BEFORE advancing_word PAGE         { $$ = cobol_variant(PHRASE($1, NULL), ADVANCE_BEFORE); }
    | AFTER advancing_word PAGE          { $$ = cobol_variant(PHRASE($1, NULL), ADVANCE_AFTER); }
    ;

advancing_word: %empty | ADVANCING ;

/* Characters */

examined
    : phrase_kind simple { $$ = cobol_variant(PHRASE($2, $2, NULL, NULL, NULL, NULL), $1); }
    | UNTIL FIRST simple
        { $$ = cobol_variant(PHRASE($1, NULL, NULL, NULL, $3, NULL), MOBIDIC_COB_CHARACTERS); }
    ;

replacement: BY simple { $$ = $2; } ;

phrase_kind
    : ALL     { $$ = MOBIDIC_COB_ALL; }
    | LEADING { $$ = MOBIDIC_COB_LEADING; }
    | FIRST   { $$ = MOBIDIC_COB_FIRST; }
    ;

inspect: INSPECT reference { parser->subject = $2; } inspections { $$ = $4; } ;
inspections: inspection | inspections inspection { $$ = cobol_join($1, $2); } ;

inspection
    : TALLYING
        { cobol_begin_inspection(parser);
          } inspect_words { $$ = cobol_end_inspection(parser, false); }
    | REPLACING
        { cobol_begin_inspection(parser);
          } inspect_words { $$ = cobol_end_inspection(parser, true); }
    | CONVERTING simple TO simple
        { cobol_begin_inspection(parser); parser->phrase_kind = MOBIDIC_COB_CONVERTING;
          cobol_add_phrase(parser, $1->place, $2); cobol_add_to_phrase(parser, PHRASE_BY, $4); }
      delimiters { $$ = cobol_end_inspection(parser, true); }
    ;

inspect_words: inspect_word | inspect_words inspect_word ;

inspect_word
    : simple FOR  { parser->counter = $1; parser->phrase_kind = MOBIDIC_COB_CHARACTERS; }
    | phrase_kind { parser->phrase_kind = $1; }
    | CHARACTERS
        { parser->phrase_kind = MOBIDIC_COB_CHARACTERS; cobol_add_phrase(parser, $1->place, NULL); }
    | simple      { cobol_add_phrase(parser, $1->place, $1); }
    | replacement { cobol_add_to_phrase(parser, PHRASE_BY, $1); }
    | inspect_delimiter
    ;

delimiters: %empty | delimiters inspect_delimiter ;

inspect_delimiter
    : BEFORE initial simple { cobol_add_to_phrase(parser, PHRASE_BEFORE, $3); }
    | AFTER initial simple  { cobol_add_to_phrase(parser, PHRASE_AFTER, $3); }
    ;

string
    : STRING string_parts INTO reference pointer
        { $$ = CALL(STRING, $1, .sources = $2, .targets = LIST($4), .second = $5); }
    ;

string_parts: string_part { $$ = LIST($1); } | string_parts string_part { $$ = MORE($1, $2); } ;

string_part
    : simples DELIMITED by delimiter
        { $$ = cobol_phrase(parser, $2->place, $1.count, $1.items); $$->left = $4; }
    ;

delimiter: simple | SIZE { $$ = NULL; } ;
pointer: %empty { $$ = NULL; } | with POINTER reference { $$ = $3; } ;

unstring
    : UNSTRING reference delimited_by INTO unstring_targets pointer tallying
        { $$ = CALL(UNSTRING, $1, .first = $2, .sources = $3, .targets = $5,
              .second = $6, .third = $7); }
    ;

delimited_by: %empty { $$ = NONE; } | DELIMITED by unstring_delimiters { $$ = $3; } ;

unstring_delimiters
    : unstring_delimiter                        { $$ = LIST($1); }
    | unstring_delimiters OR unstring_delimiter { $$ = MORE($1, $3); }
    ;

unstring_delimiter
    : simple { $$ = PHRASE($1, $1); }
    | ALL simple { $$ = cobol_variant(PHRASE($2, $2), true); }
    ;

unstring_targets
    : unstring_target { $$ = LIST($1); }
    | unstring_targets unstring_target { $$ = MORE($1, $2); }
    ;

unstring_target: reference delimiter_in count_in { $$ = PHRASE($1, $1, $2, $3); } ;
delimiter_in: %empty { $$ = NULL; } | DELIMITER of reference { $$ = $3; } ;
count_in: %empty { $$ = NULL; } | COUNT of reference { $$ = $3; } ;
tallying: %empty { $$ = NULL; } | TALLYING of reference { $$ = $3; } ;

%%

static int yylex(YYSTYPE *value, struct parser *parser) {
    const struct tokens *tokens = &parser->compiler->tokens;
    if (parser->next_token++ >= tokens->count)
        return T_YYEOF;
    value->token = &tokens->items[parser->next_token - 1];
    return value->token->kind;
}

/* The parser's stack is full. */
static void yyerror(struct parser *parser, const char *message) {
    (void)message;
    cobol_error(COMPILER, cobol_last_place(parser),
                "statements or parentheses are nested too deeply: %d of their parts are unfinished",
                YYMAXDEPTH);
}

static int yyreport_syntax_error(const yypcontext_t *context, struct parser *parser) {
    yysymbol_kind_t kinds[MOST_EXPECTED];
    const char *names[MOST_EXPECTED];
    int count = yypcontext_expected_tokens(context, kinds, MOST_EXPECTED);
    for (int i = 0; i < count; i++)
        names[i] = kinds[i] == YYSYMBOL_YYEOF ? "the end of the program" : yysymbol_name(kinds[i]);
    cobol_syntax_error(parser, names, count < 0 ? 0 : (size_t)count);
    return 0;
}
