/* `for` and `while`. Every turn of every loop spends fuel. */
#include "gen/function.h"
#include "gen/model.h"
#include "gen/record.h"

static void translate_body(struct frame *frame, const struct statement *statement,
                           struct type type) {
    struct variable *outer = frame->variables;
    if (statement->name)
        declare_variable(frame, statement->name, type, statement->position);
    frame->loops++;
    translate_block(frame, statement->body);
    frame->loops--;
    frame->variables = outer;
    emit(frame->code, "}");
}

static void emit_spend(struct frame *frame, const struct statement *statement) {
    emit(frame->code, "lw_spend(run, %s, 1);", c_line(frame->generator, statement->position));
}

void translate_while(struct frame *frame, const struct statement *statement) {
    emit(frame->code, "while (%s) {",
         c_bare(frame->arena, translate_condition(frame, statement->value).c));
    emit_spend(frame, statement);
    translate_body(frame, statement, plain_type(TYPE_NOTHING));
}

static void loop_over_numbers(struct frame *frame, const struct statement *statement,
                              const char *first, const char *end, struct type type) {
    const char *name = c_variable(frame->generator, statement->name);
    const char *step = temporary(frame, "step");
    const char *limit = temporary(frame, "end");
    emit(frame->code, "for (uint64_t %s = %s, %s = %s; lw_less(%s, %s); %s++) {", step, first,
         limit, end, step, limit, step);
    emit(frame->code, "LW_UNUSED const uint64_t %s = %s;", name, step);
    emit_spend(frame, statement);
    translate_body(frame, statement, type);
}

static void loop_over_array(struct frame *frame, const struct statement *statement,
                            struct value source) {
    bool is_cells = source.type.kind == TYPE_CELLS;
    struct type type = is_cells ? plain_type(TYPE_NUMBER)
                                : (struct type){.kind = TYPE_OBJECT, .model = source.type.model};
    const char *all = temporary(frame, "all");
    const char *step = temporary(frame, "step");
    emit(frame->code, "const %s%s %s = %s;", is_cells ? "struct lw_view" : type.model->c_struct,
         is_cells ? "" : "s", all, source.c);
    emit(frame->code,
         is_cells ? "for (uint64_t %s = 0; %s < lw_view_count(%s); %s++) {"
                  : "for (size_t %s = 0; %s < %s.count; %s++) {",
         step, step, all, step);
    emit(frame->code,
         is_cells ? "LW_UNUSED const %s %s = lw_view_get(%s, %s);"
                  : "LW_UNUSED const %s %s = %s.items[%s];",
         c_type(type), c_variable(frame->generator, statement->name), all, step);
    emit_spend(frame, statement);
    translate_body(frame, statement, type);
}

static void loop_over_records(struct frame *frame, const struct statement *statement,
                              struct value source) {
    const struct record *record = source.type.record;
    struct type type = {.kind = TYPE_RECORD, .record = record};
    const char *list = temporary(frame, "list");
    const char *place = temporary(frame, "place");
    const char *name = c_variable(frame->generator, statement->name);
    emit(frame->code, "struct lw_list %s = %s;", list, source.c);
    emit(frame->code, "struct lw_place %s;", place);
    emit(frame->code, "lw_enter(run, &%s, \"%s\", %s.view);", place, record->name, list);
    emit(frame->code, "for (%s %s = {0}; %s(run, %s, &%s, %s.view);) {", c_type(type), name,
         record->bits && record->bits != VARIABLE_SIZE ? "lw_next_solid" : "lw_next",
         c_line(frame->generator, statement->position), place, list);
    emit(frame->code, "read__%s(run, &%s.view, %s.arguments, &%s);", record->name, list, list,
         name);
    const char *outer_place = frame->outer_place;
    frame->outer_place = outer_place ? outer_place : place;
    translate_body(frame, statement, type);
    frame->outer_place = outer_place;
    emit(frame->code, "run->place = %s.outer;", place);
}

void translate_for(struct frame *frame, const struct statement *statement) {
    if (statement->target) {
        const char *first = translate_as(frame, statement->value, TYPE_NUMBER).c;
        loop_over_numbers(frame, statement, first,
                          translate_as(frame, statement->target, TYPE_NUMBER).c,
                          plain_type(TYPE_NUMBER));
        return;
    }
    struct value source = translate(frame, statement->value);
    if (source.type.kind != TYPE_LIST && source.type.kind != TYPE_COLLECTION)
        source = convert(frame, source, plain_type(TYPE_CELLS), statement->value);
    if (source.type.kind == TYPE_BAD)
        loop_over_numbers(frame, statement, "0", "0", source.type);
    else if (source.type.kind == TYPE_LIST)
        loop_over_records(frame, statement, source);
    else if (source.type.kind == TYPE_COLLECTION && source.type.model->counter)
        loop_over_numbers(frame, statement, "1", source.c,
                          (struct type){.kind = TYPE_OBJECT, .model = source.type.model});
    else
        loop_over_array(frame, statement, source);
}
