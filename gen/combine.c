/* A `combine` declaration: how the sections of one name in all modules become one. */
#include "gen/function.h"
#include "gen/model.h"
#include "gen/rule.h"

enum {
    COMBINING = EFFECT_RUN | EFFECT_INPUT | EFFECT_STATE | EFFECT_OUTPUT | EFFECT_CHANGE,
};

static void check_head(struct generator *generator, const struct declaration *combine) {
    bool fits = count_parameters(combine->parameters) == 2;
    for (const struct parameter *each = combine->parameters; each; each = each->next)
        fits &= resolve_type(generator, each->type).kind == TYPE_CELLS;
    if (!fits)
        complain(generator, combine->position,
                 "'combine' takes two cells: what has been combined so far, and the next");
    if (!setting_of(combine->bindings, "name"))
        complain(generator, combine->position, "the sections to combine need a name");
}

static void emit_combiner(struct generator *generator, const struct declaration *combine) {
    struct code body = {.arena = generator->arena, .depth = 1};
    struct frame frame = make_frame(generator, &body, "'combine'", COMBINING);
    unsigned index = 0;
    for (const struct parameter *each = combine->parameters; each; each = each->next)
        add_variable(&frame, each->name,
                     make_value(&frame, plain_type(TYPE_CELLS), "lw_pair[%u]", index++));
    translate_block(&frame, combine->body);
    emit_site_function(generator,
                       lw_format(generator->arena,
                                 "static void combine__%s(LW_UNUSED struct lw_run *run, "
                                 "LW_UNUSED const struct lw_view *lw_pair)",
                                 combine->name),
                       &body);
}

void translate_combine(struct generator *generator, const struct declaration *combine,
                       struct code *rows) {
    check_head(generator, combine);
    emit_combiner(generator, combine);
    emit(rows, "{%s, combine__%s},", constant_section(generator, combine->bindings), combine->name);
}
