#include "overlay/plan_file.h"

#include "base/names.h"

#include <inttypes.h>

#define LARGEST_OFFSET (UINT64_C(1) << 40)

enum { NAME_COLUMNS = 30 };

struct parser {
    struct lw_word_reader reader;
    struct lw_context *context;
    struct lw_advice *advice;
    struct lw_written_plan *plan;
    struct lw_names numbers; /* of the overlays, by name */
    bool has_heading;
    uint32_t overlay;
};

static void read_resident(struct parser *parser) {
    parser->has_heading = true;
    parser->overlay = 0;
}

static void read_place(struct parser *parser, struct lw_written_overlay *overlay) {
    const struct lw_word *words = parser->reader.words;
    overlay->place = words[3];
    if (lw_is_keyword(words[2], "at")) {
        lw_word_number(parser->context, words[3], "an offset", LARGEST_OFFSET, &overlay->start);
        return;
    }
    const uint32_t *below = lw_names_get(&parser->numbers, words[3].text);
    if (!lw_is_keyword(words[2], "after"))
        lw_word_error(parser->context, words[2], "expected 'at' or 'after'");
    else if (!below)
        lw_word_error(parser->context, words[3], "no overlay called '%s' stands before this one",
                      lw_printable(&parser->context->arena, words[3].text));
    else
        overlay->below = *below;
}

static void read_overlay(struct parser *parser) {
    struct lw_arena *arena = &parser->context->arena;
    struct lw_word name = parser->reader.words[1];
    struct lw_written_overlay overlay = {.name = name, .place = name};
    if (parser->reader.count > 2)
        read_place(parser, &overlay);
    LW_PUSH(arena, &parser->plan->overlays, overlay);
    parser->has_heading = true;
    parser->overlay = (uint32_t)parser->plan->overlays.count;
    void **number = lw_names_slot(arena, &parser->numbers, name.text);
    if (*number)
        lw_word_error(parser->context, name, "there is already an overlay called '%s'",
                      lw_printable(arena, name.text));
    else
        *number = lw_duplicate(arena, &parser->overlay, 1, sizeof parser->overlay);
}

static void read_pin(struct parser *parser) {
    LW_PUSH(&parser->context->arena, &parser->advice->pinned, parser->reader.words[1]);
}

static void read_keep(struct parser *parser) {
    LW_PUSH(&parser->context->arena, &parser->advice->kept, parser->reader.words[1]);
}

static void read_calls(struct parser *parser) {
    LW_PUSH(&parser->context->arena, &parser->advice->callers, parser->reader.words[1]);
    LW_PUSH(&parser->context->arena, &parser->advice->callees, parser->reader.words[2]);
}

static const struct statement {
    const char *keyword;
    size_t words, other_words;
    const char *form;
    void (*read)(struct parser *parser);
} statements[] = {
    {"resident", 1, 1, "resident", read_resident},
    {"overlay", 2, 4, "overlay NAME, overlay NAME after OTHER, or overlay NAME at OFFSET",
     read_overlay},
    {"pin", 2, 2, "pin NAME", read_pin},
    {"keep", 2, 2, "keep NAME", read_keep},
    {"calls", 3, 3, "calls CALLER CALLEE", read_calls},
};

static const struct statement *statement_of(struct lw_word word) {
    for (size_t i = 0; i < LW_COUNT(statements); i++)
        if (lw_is_keyword(word, statements[i].keyword))
            return &statements[i];
    return NULL;
}

static void read_line(struct parser *parser) {
    struct lw_word first = parser->reader.words[0];
    size_t count = parser->reader.count;
    const struct statement *statement = statement_of(first);
    if (statement && (count == statement->words || count == statement->other_words))
        statement->read(parser);
    else if (statement)
        lw_word_error(parser->context, first, "write this as: %s", statement->form);
    else if (count > 1)
        lw_word_error(parser->context, first,
                      "a line is one name, or starts with resident, overlay, pin, keep or calls");
    else if (!parser->has_heading)
        lw_word_error(parser->context, first, "a name must stand under 'resident' or 'overlay'");
    else
        LW_PUSH(&parser->context->arena, &parser->plan->members,
                (struct lw_written_member){first, parser->overlay});
}

bool lw_parse_plan(struct lw_context *context, const struct lw_source *source,
                   struct lw_advice *advice, struct lw_written_plan *plan) {
    struct parser parser = {.reader = {.context = context, .source = source},
                            .context = context,
                            .advice = advice,
                            .plan = plan};
    size_t errors = context->errors;
    while (lw_next_words(&parser.reader))
        read_line(&parser);
    return context->errors == errors &&
           (parser.has_heading ||
            lw_error(context, source->path, "this plan has no 'resident' and no 'overlay'"));
}

static const char *spell(struct lw_arena *arena, struct lw_text name) {
    return lw_spell_word(arena, name, statement_of((struct lw_word){.text = name}) != NULL);
}

static void print_advice(FILE *stream, struct lw_arena *arena, const struct lw_advice *advice) {
    if (advice->pinned.count || advice->kept.count || advice->callers.count)
        (void)fputc('\n', stream);
    for (size_t i = 0; i < advice->pinned.count; i++)
        (void)fprintf(stream, "pin %s\n", spell(arena, advice->pinned.items[i].text));
    for (size_t i = 0; i < advice->kept.count; i++)
        (void)fprintf(stream, "keep %s\n", spell(arena, advice->kept.items[i].text));
    for (size_t i = 0; i < advice->callers.count; i++)
        (void)fprintf(stream, "calls %s %s\n", spell(arena, advice->callers.items[i].text),
                      spell(arena, advice->callees.items[i].text));
}

static const char *name_of(const struct lw_program *program, const struct lw_plan *plan,
                           uint32_t number) {
    const char *name = plan->overlays.items[number].name;
    return name ? spell(program->arena, lw_text_of(name))
                : lw_format(program->arena, "%" PRIu32, number);
}

static void print_heading(FILE *stream, const struct lw_program *program,
                          const struct lw_plan *plan, uint32_t number) {
    const struct lw_overlay *overlay = &plan->overlays.items[number];
    const char *start = lw_size_text(program, overlay->start);
    const char *heading = lw_format(program->arena, "overlay %s", name_of(program, plan, number));
    if (overlay->follows)
        heading = lw_format(program->arena, "%s after %s", heading,
                            name_of(program, plan, overlay->below));
    else if (overlay->start)
        heading = lw_format(program->arena, "%s at %s", heading, start);
    (void)fprintf(stream, "\n%-*s # from %s up to %s; stubs: %" PRIu32 "\n", NAME_COLUMNS + 4,
                  heading, start, lw_size_text(program, overlay->start + overlay->size),
                  plan->first_stub[number + 1] - plan->first_stub[number]);
}

static void print_members(FILE *stream, const struct lw_program *program,
                          const struct lw_plan *plan, uint32_t number,
                          const struct lw_unit_label *labels) {
    for (size_t i = plan->members.first[number]; i < plan->members.first[number + 1]; i++) {
        uint32_t unit = (uint32_t)plan->members.items[i];
        if (!labels[unit].name.size)
            continue;
        (void)fprintf(stream, "    %-*s # %s, %s", NAME_COLUMNS,
                      spell(program->arena, labels[unit].name),
                      lw_size_text(program, program->units.items[unit].size), labels[unit].origin);
        if (number)
            (void)fputc('\n', stream);
        else
            (void)fprintf(stream, ": %s\n", lw_hold_reason(program, unit));
    }
}

void lw_print_plan(FILE *stream, const struct lw_program *program, const struct lw_plan *plan,
                   const struct lw_advice *advice, const struct lw_unit_label *labels) {
    (void)fprintf(stream,
                  "# An overlay plan for a budget of %" PRIu64 " (%s) or more.\n"
                  "# Resident: %s, with the manager and stubs. Area: %s. Overlays: %zu.\n",
                  lw_plan_size(plan), lw_size_text(program, lw_plan_size(plan)),
                  lw_size_text(program, plan->overlays.items[0].size),
                  lw_size_text(program, plan->area), plan->overlays.count - 1);
    print_advice(stream, program->arena, advice);
    for (uint32_t number = 1; number < plan->overlays.count; number++) {
        print_heading(stream, program, plan, number);
        print_members(stream, program, plan, number, labels);
    }
    (void)fputs("\nresident\n", stream);
    print_members(stream, program, plan, 0, labels);
}
