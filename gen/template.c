/* Slots, stubs and templates: the cells that a link makes up. */
#include "gen/function.h"
#include "gen/model.h"
#include "gen/rule.h"

enum { MOST_SLOTS = 8, MOST_ARGUMENTS = 4 };

struct template {
    uint64_t size;
    unsigned slots;
};

static const struct template *resolve_template(struct generator *generator,
                                               struct declaration *declaration,
                                               struct lw_position use) {
    if (!begin_declaration(generator, declaration, use))
        return declaration->meaning;
    bool is_slot = declaration->kind == DECLARE_SLOT;
    struct code body;
    struct frame frame =
        declaration->kind == DECLARE_TEMPLATE
            ? site_frame(generator, &body, "a template", TEMPLATE_EFFECTS)
            : site_frame(generator, &body, is_slot ? "a slot" : "a stub", SLOT_EFFECTS);
    unsigned index = 0;
    for (const struct parameter *each = declaration->parameters; each; each = each->next) {
        if (each->type || index == MOST_ARGUMENTS)
            complain(generator, each->position, "%s takes up to %d numbers", frame.what,
                     MOST_ARGUMENTS);
        add_variable(&frame, each->name,
                     make_value(&frame, plain_type(TYPE_NUMBER), "arguments[%u]", index++));
    }
    translate_block(&frame, declaration->body);
    struct template *template = LW_NEW(generator->arena, struct template);
    template->size = (frame.extent + generator->machine.cell - 1) / generator->machine.cell;
    template->slots = frame.slots | (is_slot ? 1U << declaration->index % MOST_SLOTS : 0);
    if (!template->size)
        complain(generator, declaration->position, "%s must put something", frame.what);
    emit_site_function(
        generator,
        lw_format(generator->arena,
                  "static void fill__%s(struct lw_site *site, LW_UNUSED const uint64_t *arguments)",
                  declaration->name),
        &body);
    end_declaration(generator, declaration, template);
    return template;
}

struct value use_slot(struct frame *frame, struct declaration *slot, struct lw_position use) {
    const struct template *template = resolve_template(frame->generator, slot, use);
    use_effects(frame, use, slot->name, EFFECT_RUN | EFFECT_SITE | EFFECT_SYMBOL | EFFECT_LATE);
    frame->slots |= template ? template->slots : 0;
    return make_value(frame, plain_type(TYPE_NUMBER), "lw_site_slot(lw_site_of(run), %s, %u)",
                      c_line(frame->generator, use), slot->index);
}

struct value use_stub(struct frame *frame, struct declaration *stub, const struct expr *use) {
    const struct template *template = resolve_template(frame->generator, stub, use->position);
    const char *arguments = "";
    if (!has_arguments(frame, use, count_parameters(stub->parameters)))
        return bad_value();
    for (const struct expr *each = use->items; each; each = each->next)
        arguments = lw_format(frame->arena, "%s%s, ", arguments,
                              c_bare(frame->arena, translate_as(frame, each, TYPE_NUMBER).c));
    use_effects(frame, use->position, stub->name,
                EFFECT_RUN | EFFECT_SITE | EFFECT_RULE | EFFECT_LATE | EFFECT_STUB);
    frame->slots |= template ? template->slots : 0;
    return make_value(frame, plain_type(TYPE_NUMBER), "lw_site_stub(lw_site_of(run), %s, %u, %s)",
                      c_line(frame->generator, use->position), stub->index,
                      *arguments ? lw_format(frame->arena, "(const uint64_t[]){%s}", arguments)
                                 : "NULL");
}

/* Returns its reach. */
static uint64_t check_stub(struct generator *generator, const struct declaration *stub) {
    uint64_t reach = 1;
    for (const struct binding *each = stub->bindings; each; each = each->next)
        if (!same(each->name, "align"))
            complain(generator, each->position,
                     "a stub lies in its callers' section, so only 'align' can be given");
    constant_between(generator, stub->value, "a stub's reach", 1, INT64_MAX, &reach);
    return reach;
}

static void check_slot(struct generator *generator, const struct declaration *slot,
                       bool *has_stand_in) {
    if (!setting_of(slot->bindings, "name"))
        complain(generator, slot->position, "a slot's section needs a name");
    if (slot->index == MOST_SLOTS)
        complain(generator, slot->position, "a description has at most %d slots", MOST_SLOTS);
    if (slot->value && (!same(slot->value->name, "indirect") || *has_stand_in))
        complain(generator, slot->value->position,
                 "one slot may be 'for indirect', and there is no other kind");
    *has_stand_in |= slot->value != NULL;
}

static const char *emit_template_table(struct generator *generator, enum declaration_kind kind,
                                       const char *noun) {
    if (!generator->counts[kind])
        return "";
    struct code table = {.arena = generator->arena};
    bool has_stand_in = false;
    emit(&table, "static const struct lw_template %ss__[] = {", noun);
    EACH_DECLARATION(each, generator, kind) {
        const struct template *template = resolve_template(generator, each, each->position);
        if (kind == DECLARE_SLOT)
            check_slot(generator, each, &has_stand_in);
        uint64_t reach = kind == DECLARE_STUB ? check_stub(generator, each) : 0;
        uint64_t beyond = 0;
        if (each->beyond)
            constant_between(generator, each->beyond, "a stub's 'beyond'", 1, INT64_MAX, &beyond);
        emit(&table, "{\"%s\", %s, %llu, %zu, 0x%x, %s, %s, %s, fill__%s},", each->name,
             constant_section(generator, each->bindings), (unsigned long long)template->size,
             count_parameters(each->parameters), template->slots,
             c_bool(kind == DECLARE_SLOT && each->value), c_number(generator->arena, reach),
             c_number(generator->arena, beyond), each->name);
    }
    emit(&table, "};");
    append_code(&generator->source, &table);
    return lw_format(generator->arena, ".%ss = %ss__, .%s_count = %u, ", noun, noun, noun,
                     generator->counts[kind]);
}

const char *translate_templates(struct generator *generator) {
    const char *slots = emit_template_table(generator, DECLARE_SLOT, "slot");
    const char *stubs = emit_template_table(generator, DECLARE_STUB, "stub");
    return lw_format(generator->arena, "%s%s%s", slots, stubs,
                     emit_template_table(generator, DECLARE_TEMPLATE, "template"));
}
