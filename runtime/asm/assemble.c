/* The passes, and what each does with a line. */
#include "asm/match.h"

static const struct lw_instruction_set no_instructions = {.parcel_bits = 64, .align = 1};

static bool is_equate(const char *statement) {
    const char *end = lw_as_skip_name(statement);
    const char *sign = lw_as_skip_blanks(end);
    return end > statement && sign[0] == '=' && sign[1] != '=';
}

static bool assemble_statement(struct lw_assembler *as) {
    const char *start = as->statement;
    const char *name_end = lw_as_skip_name(start);
    struct lw_text name = name_end > start ? lw_as_unquote(start, name_end) : LW_TEXT("");
    if (is_equate(start)) {
        lw_as_place_labels(as);
        as->at = lw_as_skip_blanks(name_end) + 1;
        return lw_as_equate(as, name, start, false);
    }
    const struct lw_as_macro *macro = name_end > start ? lw_as_find_macro(as, name) : NULL;
    if (macro) {
        as->at = name_end;
        return lw_as_call(as, macro);
    }
    as->at = lw_as_skip_word(start);
    const struct lw_as_word *word = lw_as_word(as, lw_as_between(start, as->at));
    if (!word->directive)
        return lw_as_instruction(as, word);
    lw_as_place_labels(as);
    return word->directive->handler(as, word->directive->variant);
}

static void assemble_line(struct lw_assembler *as) {
    for (const char *end = NULL; (end = lw_as_skip_label(as->statement)) > as->statement;) {
        const char *start = as->statement;
        lw_as_label(as, start,
                    lw_as_is_digit(*start) ? lw_as_skip_digits(start) : lw_as_skip_name(start));
        as->statement = lw_as_skip_blanks(end);
    }
    if (*as->statement && assemble_statement(as))
        lw_as_expect_end(as);
    if (as->symbols.count - 1 > LW_AS_MOST_SYMBOLS)
        lw_as_stop(as, "there are", LW_AS_MOST_SYMBOLS, "symbols");
    if (as->pass.section_count > LW_AS_MOST_SECTIONS)
        lw_as_stop(as, "there are", LW_AS_MOST_SECTIONS, "sections");
}

static void run_pass(struct lw_assembler *as, const struct lw_as_lines *lines,
                     const struct lw_as_lines *definitions) {
    lw_arena_reset(&as->quiet.arena);
    as->quiet = (struct lw_context){.arena = as->quiet.arena};
    as->pass = (struct lw_as_pass){0};
    as->line = (struct lw_as_line){0};
    as->pass_number++;
    for (size_t i = 0; i < as->set->option_count; i++)
        as->pass.options[i] = as->set->options[i].value;
    lw_as_push_frame(as, (struct lw_as_frame){.lines = *lines, .rounds = 1});
    lw_as_push_frame(as, (struct lw_as_frame){.lines = *definitions, .rounds = 1});
    while (lw_as_next_line(as)) {
        if (lw_as_is_skipping(as))
            lw_as_skip_line(as);
        else
            assemble_line(as);
    }
    if (as->pass.stopped)
        return;
    lw_as_place_labels(as);
    lw_as_check_sections(as);
    lw_as_check_symbols(as);
    lw_as_find_cuts(as);
}

/* Each definition becomes a line "NAME = VALUE". */
static const struct lw_as_lines *definition_lines(struct lw_assembler *as) {
    struct lw_source *source = LW_NEW(&as->arena, struct lw_source);
    const char *text = "";
    for (size_t i = 0; i < as->options.definition_count; i++) {
        const char *definition = as->options.definitions[i];
        text = lw_format(&as->arena, "%s%s%s\n", text, definition,
                         strchr(definition, '=') ? "" : "=1");
    }
    *source = (struct lw_source){.path = "-D", .text = lw_text_of(text)};
    return lw_as_lines_of(as, source);
}

static void prepare(struct lw_assembler *as) {
    const struct lw_as_directive *const tables[] = {
        lw_as_symbol_directives, lw_as_section_directives,   lw_as_data_directives,
        lw_as_module_directives, lw_as_condition_directives, lw_as_macro_directives,
        lw_as_setting_directives};
    as->matcher = lw_as_matcher_create(as);
    for (size_t i = 0; i < LW_COUNT(tables); i++)
        lw_as_add_directives(as, tables[i]);
    LW_PUSH(&as->arena, &as->symbols, NULL);
    LW_PUSH(&as->arena, &as->sections, NULL);
}

/* A few lines that expand to much must not cost a hundred long passes. */
static unsigned most_passes(const struct lw_assembler *as) {
    bool is_large = as->pass.text_given + as->pass.lines_given + as->pass.cells_given > 1000000;
    return is_large ? 25 : 100;
}

static void run_passes(struct lw_assembler *as, const struct lw_source *source) {
    const struct lw_as_lines *lines = lw_as_lines_of(as, source);
    const struct lw_as_lines *definitions = definition_lines(as);
    do
        run_pass(as, lines, definitions);
    while (as->pass.unsettled && !as->pass.stopped && as->pass_number < most_passes(as));
    if (!as->pass.unsettled || as->pass.stopped)
        return;
    const struct lw_as_symbol *moved = as->pass.moved;
    as->pass.messages.count = as->pass.errors = as->pass.repeats = 0;
    lw_as_error_at(as, moved ? moved->position : (struct lw_position){source, 0},
                   "this still moves after %u passes: a size or address depends on itself",
                   as->pass_number);
}

struct lw_module *lw_assemble(struct lw_context *context, const struct lw_target *target,
                              const struct lw_source *source,
                              const struct lw_assembly_options *options) {
    struct lw_assembler as = {.context = context,
                              .target = target,
                              .set = target->instructions ? target->instructions : &no_instructions,
                              .options = options ? *options : (struct lw_assembly_options){0}};
    size_t errors = context->errors;
    prepare(&as);
    run_passes(&as, source);
    lw_as_show_messages(&as);
    if (as.options.listing && !as.pass.stopped)
        lw_as_write_listing(&as, as.options.listing);
    struct lw_module *module = context->errors == errors ? lw_as_build(&as, source->path) : NULL;
    lw_context_free(&as.quiet);
    lw_arena_free(&as.arena);
    return module;
}

struct lw_module *lw_assemble_text(struct lw_context *context, const struct lw_target *target,
                                   const char *name, struct lw_text text,
                                   const struct lw_assembly_options *options) {
    struct lw_bytes bytes = {(const uint8_t *)text.data, text.size};
    const struct lw_source *source = lw_source_decode(context, name, bytes);
    return source ? lw_assemble(context, target, source, options) : NULL;
}
