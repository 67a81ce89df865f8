/* Run 1.3 for sections, paragraphs and sentences, and the rules of the DECLARATIVES. */
#include "compiler/translate/syntax.h"

#include <strings.h>

static void append(struct parser *parser, struct block block) {
    struct compiler *compiler = parser->compiler;
    for (struct call *call = block.first; call; call = call->next) {
        call->sequence = (uint32_t)compiler->calls.count;
        LW_PUSH(compiler->arena, &compiler->calls, call);
    }
}

static void append_call(struct parser *parser, struct call call) {
    append(parser, cobol_call(parser, call));
}

struct procedure *cobol_new_procedure(struct parser *parser, const char *name, struct place place) {
    struct compiler *compiler = parser->compiler;
    struct procedure *procedure = LW_NEW(compiler->arena, struct procedure);
    *procedure = (struct procedure){.name = name,
                                    .place = place,
                                    .section = parser->section_now,
                                    .is_declarative = parser->in_declaratives,
                                    .start = cobol_new_label(compiler),
                                    .link = cobol_new_label(compiler)};
    return procedure;
}

static void end_procedure(struct parser *parser, struct procedure **current) {
    struct procedure *procedure = *current;
    if (!procedure)
        return;
    procedure->call_count = parser->compiler->calls.count - procedure->first_call;
    append_call(parser, (struct call){.generator = GENERATOR_EXIT,
                                      .place = procedure->place,
                                      .procedure = procedure});
    *current = NULL;
}

static void end_section(struct parser *parser) {
    const struct procedure *section = parser->section_now;
    if (section && section->is_declarative && !section->is_own_code && !section->has_use &&
        !parser->compiler->errors)
        cobol_error(parser->compiler, section->place,
                    "a section of the DECLARATIVES must start with USE or ENTER MODAL");
    end_procedure(parser, &parser->paragraph);
    end_procedure(parser, &parser->section_now);
}

static void check_after_own_code(struct parser *parser, struct place place) {
    if (parser->section_now && parser->section_now->is_own_code)
        cobol_error(parser->compiler, place,
                    "in the DECLARATIVES, a section header or END DECLARATIVES must follow ENTER "
                    "COBOL");
}

void cobol_begin_procedures(struct parser *parser, const struct token *token) {
    parser->compiler->finish_label = cobol_new_label(parser->compiler);
    append_call(parser, (struct call){.generator = GENERATOR_START, .place = token->place});
}

void cobol_begin_procedure(struct parser *parser, const struct token *name, bool is_section) {
    struct compiler *compiler = parser->compiler;
    if (is_section)
        end_section(parser);
    check_after_own_code(parser, name->place);
    end_procedure(parser, &parser->paragraph);
    struct procedure *procedure = cobol_new_procedure(parser, name->text.data, name->place);
    procedure->is_section = is_section;
    append(parser, cobol_label(parser, name->place, procedure->start));
    procedure->first_call = compiler->calls.count;
    LW_PUSH(compiler->arena, &compiler->procedures, procedure);
    *(is_section ? &parser->section_now : &parser->paragraph) = procedure;
}

void cobol_set_declaratives(struct parser *parser, const struct token *token, bool inside) {
    struct compiler *compiler = parser->compiler;
    if (inside ? compiler->calls.count > 1 : !parser->in_declaratives) {
        cobol_error(compiler, token->place,
                    "the DECLARATIVES come once, at the start of the Procedure Division");
        return;
    }
    end_section(parser);
    parser->in_declaratives = inside;
    if (inside)
        compiler->main_label = cobol_new_label(compiler);
    append(parser, (inside ? cobol_jump : cobol_label)(parser, token->place, compiler->main_label));
}

static bool starts_declarative(const struct parser *parser) {
    const struct procedure *section = parser->section_now;
    return parser->in_declaratives && section &&
           section->first_call == parser->compiler->calls.count;
}

void cobol_add_use(struct parser *parser, const struct token *token, unsigned variant,
                   struct expressions files) {
    if (!starts_declarative(parser)) {
        cobol_error(parser->compiler, token->place,
                    "USE must come just after a section header in the DECLARATIVES");
        return;
    }
    parser->section_now->has_use = true;
    append_call(parser, (struct call){.generator = GENERATOR_USE,
                                      .variant = variant,
                                      .place = token->place,
                                      .sources = files,
                                      .procedure = parser->section_now});
}

static void check_declarative(struct parser *parser, struct block block) {
    if (block.first->generator == GENERATOR_ENTER && starts_declarative(parser)) {
        parser->section_now->is_own_code = true;
        return;
    }
    if (!parser->section_now)
        cobol_error(parser->compiler, block.first->place, "the DECLARATIVES are made of sections");
    check_after_own_code(parser, block.first->place);
    for (const struct call *call = block.first; call; call = call->next)
        if (call->generator == GENERATOR_ENTER)
            cobol_error(parser->compiler, call->place,
                        "in the DECLARATIVES, ENTER MODAL must come just after a section header");
}

void cobol_add_sentence(struct parser *parser, struct block block) {
    if (parser->in_declaratives && block.first)
        check_declarative(parser, block);
    append(parser, block);
    if (parser->next_sentence)
        append(parser, cobol_label(parser, cobol_last_place(parser), parser->next_sentence));
    parser->next_sentence = 0;
}

void cobol_end_procedures(struct parser *parser) {
    struct place place = cobol_last_place(parser);
    if (parser->in_declaratives)
        cobol_error(parser->compiler, place, "END DECLARATIVES is missing");
    end_section(parser);
    append_call(parser, (struct call){.generator = GENERATOR_FINISH, .place = place});
    cobol_print_run(parser->compiler, LW_COBOL_RUN_1_3);
}

void cobol_end_program(struct parser *parser, const struct token *name) {
    const char *begun = parser->compiler->program_name;
    if (strcasecmp(name->text.data, begun) != 0)
        cobol_error(parser->compiler, name->place, "this is not the name that PROGRAM-ID gives");
}
