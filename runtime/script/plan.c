/* Puts the statements of all scripts in one order, and settles what their names refer to. */
#include "base/spelling.h"
#include "script/state.h"

bool lw_script_arranges(const struct lw_link_options *options) {
    const struct lw_script_options *given = &options->scripting;
    return given->script && (given->script->has_sections || given->starts.count ||
                             given->order != LW_ORDER_AS_GIVEN);
}

bool lw_script_replaces_usual(const struct lw_link_options *options) {
    return options->scripting.script && options->scripting.script->replaces_usual;
}

/* ---- Regions and segments ---- */

struct region *lw_layout_region(struct lw_layout *layout, struct lw_script_word name) {
    struct lw_spelling spelling = {.wanted = lw_text_of(name.text)};
    struct region *region = lw_names_get(&layout->regions_by_name, spelling.wanted);
    if (region)
        return region;
    for (size_t i = 0; i < layout->script->regions.count; i++)
        lw_spelling_offer(&spelling, lw_text_of(layout->regions[i].source->name.text));
    lw_error_at(layout->link->context, name.position, "there is no memory region '%s'%s",
                shown_name(layout, name.text), lw_spelling_hint(layout->arena, &spelling));
    return NULL;
}

static void declare(struct lw_layout *layout, struct lw_names *names, const char *kind,
                    struct lw_script_word name, void *meaning) {
    void **slot = lw_names_slot(layout->arena, names, lw_text_of(name.text));
    if (*slot)
        lw_error_at(layout->link->context, name.position, "there is a %s '%s' already", kind,
                    shown_name(layout, name.text));
    else
        *slot = meaning;
}

static void declare_regions(struct lw_layout *layout) {
    const struct lw_script *script = layout->script;
    layout->regions = LW_NEW_ARRAY(layout->arena, struct region, script->regions.count);
    for (size_t i = 0; i < script->regions.count; i++)
        layout->regions[i].source = script->regions.items[i];
    for (size_t i = 0; i < script->regions.count; i++)
        declare(layout, &layout->regions_by_name, "region", script->regions.items[i]->name,
                &layout->regions[i]);
    for (size_t i = 0; i < script->aliases.count; i++)
        declare(layout, &layout->regions_by_name, "region", script->aliases.items[i]->name,
                lw_layout_region(layout, script->aliases.items[i]->region));
}

static void set_segment_type(struct lw_layout *layout, struct lw_layout_segment *segment,
                             struct lw_script_word type) {
    static const struct {
        const char *name;
        enum lw_segment_kind kind;
    } types[] = {{"PT_LOAD", LW_SEGMENT_LOAD},       {"PT_TLS", LW_SEGMENT_PER_THREAD},
                 {"PT_NOTE", LW_SEGMENT_NOTE},       {"PT_GNU_EH_FRAME", LW_SEGMENT_UNWIND_INDEX},
                 {"PT_GNU_STACK", LW_SEGMENT_STACK}, {"PT_GNU_RELRO", LW_SEGMENT_SEALED}};
    struct lw_spelling spelling = {.wanted = lw_text_of(type.text)};
    segment->is_null = lw_text_is(spelling.wanted, "PT_NULL");
    for (size_t i = 0; i < LW_COUNT(types); i++) {
        segment->kind = types[i].kind;
        if (segment->is_null || lw_text_is(spelling.wanted, types[i].name))
            return;
        lw_spelling_offer(&spelling, lw_text_of(types[i].name));
    }
    lw_error_at(layout->link->context, type.position, "the segment type '%s' is not supported%s",
                shown_name(layout, type.text), lw_spelling_hint(layout->arena, &spelling));
}

static void declare_segments(struct lw_layout *layout) {
    size_t count = layout->script->segments.count;
    layout->segments = (struct lw_layout_segments){
        LW_NEW_ARRAY(layout->arena, struct lw_layout_segment, count), count};
    for (size_t i = 0; i < count; i++) {
        const struct lw_script_segment *source = layout->script->segments.items[i];
        layout->segments.items[i] = (struct lw_layout_segment){
            .name = source->name.text,
            .has_headers = source->has_headers,
            .has_load_address = source->load_address != NULL,
            .has_flags = source->flags != NULL,
        };
        set_segment_type(layout, &layout->segments.items[i], source->type);
        declare(layout, &layout->segments_by_name, "segment", source->name,
                &layout->segments.items[i]);
    }
}

/* ---- Output sections ---- */

static const struct lw_section_start *start_of(const struct lw_layout *layout, const char *name) {
    const struct lw_script_options *given = &layout->link->options->scripting;
    for (size_t i = given->starts.count; i-- > 0;)
        if (strcmp(given->starts.items[i].name, name) == 0)
            return &given->starts.items[i];
    return NULL;
}

struct placed *lw_layout_add_section(struct lw_layout *layout, const struct output_section *source,
                                     struct lw_position position) {
    const struct placement *placement = &source->placement;
    struct placed *placed = LW_NEW(layout->arena, struct placed);
    placed->source = source;
    placed->position = position;
    placed->step = LW_NEW(layout->arena, struct step);
    placed->step->placed = placed;
    if (strcmp(source->name, "/DISCARD/") == 0)
        return placed;
    placed->output = lw_link_add_output(layout->link, lw_text_of(source->name));
    placed->output->index = (uint32_t)layout->sections.count;
    if (source->overlay)
        lw_scope_add_output(
            lw_scope_create(layout->link, layout->link->root, NULL, LW_SHARED_NAMES),
            placed->output);
    placed->start = start_of(layout, source->name);
    placed->is_used = placed->start != NULL;
    placed->segments = placement->segments;
    if (placement->load_region.text)
        placed->load_region = lw_layout_region(layout, placement->load_region);
    if (placement->region.text)
        placed->region = lw_layout_region(layout, placement->region);
    else if (!placement->address)
        placed->region = placed->load_region;
    LW_PUSH(layout->arena, &layout->sections, placed);
    return placed;
}

/* A name means the first section that has it and is not disabled. */
void lw_layout_name_sections(struct lw_layout *layout) {
    for (const struct step *step = layout->head.next; step; step = step->next) {
        struct placed *placed = step->placed;
        if (!placed || !placed->output)
            continue;
        struct lw_text name = placed->output->section.name;
        void **slot = lw_names_slot(layout->arena, &layout->sections_by_name, name);
        if (*slot && !((struct placed *)*slot)->disabled)
            continue;
        *slot = placed;
        *lw_names_slot(layout->arena, &layout->link->outputs_by_name, name) = placed->output;
    }
}

/* ---- The order of the statements ---- */

/* Adds the steps for some of the outermost statements after `last`, and returns the new last. */
static struct step *add_steps(struct lw_layout *layout, struct step *last, size_t first,
                              size_t end) {
    for (size_t i = first; i < end; i++) {
        const struct lw_script_statement *statement = layout->script->statements.items[i];
        struct placed *placed = NULL;
        if (statement->kind == STATEMENT_OUTPUT)
            placed = lw_layout_add_section(layout, statement->output, statement->position);
        struct step *step = placed ? placed->step : LW_NEW(layout->arena, struct step);
        step->statement = statement;
        step->next = last->next;
        last = last->next = step;
        note_of(layout, statement)->placed = placed;
        for (size_t k = 0; placed && k < statement->output->body.count; k++)
            note_of(layout, statement->output->body.items[k])->placed = placed;
    }
    return last;
}

static void list_statements(struct lw_layout *layout, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        struct lw_script_statement *statement = layout->script->statements.items[i];
        LW_PUSH(layout->arena, &layout->statements, statement);
        for (size_t k = 0; statement->kind == STATEMENT_OUTPUT && k < statement->output->body.count;
             k++)
            LW_PUSH(layout->arena, &layout->statements, statement->output->body.items[k]);
    }
}

static void insert(struct lw_layout *layout, const struct lw_script_insertion *insertion) {
    for (struct step *step = &layout->head; step->next; step = step->next) {
        const struct placed *placed = step->next->placed;
        if (placed && strcmp(placed->source->name, insertion->beside.text) == 0) {
            add_steps(layout, insertion->after ? step->next : step, insertion->first,
                      insertion->end);
            return;
        }
    }
    lw_error_at(layout->link->context, insertion->beside.position,
                "there is no output section '%s' to insert beside",
                shown_name(layout, insertion->beside.text));
}

/* The usual script, which was read last, is obeyed first. Inserted statements have first choice of
 * the input sections. */
static void order_statements(struct lw_layout *layout, size_t first_usual) {
    const struct lw_script *script = layout->script;
    size_t count = script->insertions.count;
    for (size_t i = 0; i < count; i++)
        list_statements(layout, script->insertions.items[i]->first,
                        script->insertions.items[i]->end);
    list_statements(layout, first_usual, script->statements.count);
    struct step *last = add_steps(layout, &layout->head, first_usual, script->statements.count);
    for (size_t i = 0; i <= count; i++) {
        size_t first = i ? script->insertions.items[i - 1]->end : 0;
        size_t end = i < count ? script->insertions.items[i]->first : first_usual;
        list_statements(layout, first, end);
        last = add_steps(layout, last, first, end);
    }
    for (size_t i = 0; i < count; i++)
        insert(layout, script->insertions.items[i]);
}

bool lw_layout_begin(struct lw_link *link, const char *usual, const struct lw_layout_facts *facts,
                     struct lw_layout **made) {
    struct lw_arena *arena = &link->context->arena;
    struct lw_script *script = link->options->scripting.script;
    size_t errors = link->context->errors;
    *made = NULL;
    if (!script)
        return true;
    /* The link may be tried again, and must not then find the usual script there already. */
    script = lw_duplicate(arena, script, 1, sizeof *script);
    bool arranges = lw_script_arranges(link->options);
    size_t first_usual = script->statements.count;
    if (arranges && usual && !script->replaces_usual &&
        !lw_read_script(link->context, &(struct lw_script_origin){.path = "(the usual script)"},
                        (struct lw_bytes){(const uint8_t *)usual, strlen(usual)}, script))
        return false;

    struct lw_layout *layout = *made = LW_NEW(arena, struct lw_layout);
    *layout = (struct lw_layout){.link = link,
                                 .arena = arena,
                                 .script = script,
                                 .facts = facts,
                                 .arranges = arranges,
                                 .notes = LW_NEW_ARRAY(arena, struct note, script->statement_count),
                                 .anywhere.length = UINT64_MAX};
    declare_regions(layout);
    declare_segments(layout);
    order_statements(layout, first_usual);
    return link->context->errors == errors;
}
