/* A link's control sections and references, as the overlay planner wants them. */
#include "cdc6000.h"
#include "loaders/cdc6000/planning.h"

#include <fnmatch.h>

struct grapher {
    struct cdc_planning *planning;
    struct cdc_editor *editor;
    struct lw_program *program;
    bool *called_by_pointer; /* for each unit, by the user's word */
    bool *writes; /* for each unit: it, or something that it calls, stores by a pointer */
};

static const char *name_part(void *arena, const void *subject) {
    const struct cdc_part *part = subject;
    return lw_format(arena, lw_cdc_is_subprogram(part) ? "%s" : "/%s/",
                     lw_printable(arena, part->name));
}

/* Outside link 0, only the command line and scripts need names of the root scope. */
static bool is_named_by_option(const struct cdc_editor *editor, const struct cdc_part *part) {
    for (size_t i = 0; editor->plan->number && i < part->points.count; i++) {
        const struct cdc_point *point = part->points.items[i];
        const struct lw_global *name = lw_globals_find(editor->link->globals, point->symbol->name);
        if (point != editor->start && name && name->needed)
            return true;
    }
    return false;
}

/* Tables are counted among the overheads. */
static void add_unit(struct grapher *grapher, struct cdc_part *part) {
    const struct cdc_editor *editor = grapher->editor;
    struct lw_program *program = grapher->program;
    LW_PUSH(program->arena, &program->units,
            (struct lw_unit){.subject = part,
                             .size = part->subprogram ? CDC_DUMP_WORD + part->section->size : 0});
    if (!lw_cdc_is_subprogram(part))
        lw_hold_unit(program, part->number, LW_RESIDENT, "a common block keeps its values", NULL);
    else if (lw_names_get(&editor->commons, part->name) ||
             lw_names_get(&editor->resident_commons, part->name) ||
             lw_names_get(&editor->subprograms, part->name) != part || !part->name.size)
        lw_hold_unit(program, part->number, LW_RESIDENT, "INSERT cannot name it alone", NULL);
    if (editor->start && part == editor->start->part)
        lw_hold_unit(program, part->number, LW_ENTERED, "the link starts in it", NULL);
    if (is_named_by_option(editor, part))
        lw_hold_unit(program, part->number, LW_ANY_TIME, "an option names it", NULL);
}

static bool has_name(struct lw_arena *arena, const struct cdc_part *part, const char *pattern) {
    bool found = fnmatch(pattern, lw_string(arena, part->name), 0) == 0;
    for (size_t i = 0; i < part->points.count; i++)
        found |= fnmatch(pattern, lw_string(arena, part->points.items[i]->symbol->name), 0) == 0;
    return found && lw_cdc_is_subprogram(part);
}

static struct cdc_parts parts_named(struct grapher *grapher, struct lw_word word) {
    struct cdc_editor *editor = grapher->editor;
    const char *pattern = lw_capitals(editor->arena, word.text).data;
    struct cdc_parts parts = {0};
    for (size_t i = 0; i < editor->parts.count; i++)
        if (has_name(editor->arena, editor->parts.items[i], pattern))
            LW_PUSH(editor->arena, &parts, editor->parts.items[i]);
    if (parts.count)
        *lw_names_slot(&editor->context->arena, &grapher->planning->matched, word.text) =
            editor->link;
    return parts;
}

static void hold_named(struct grapher *grapher, const struct lw_words *names, enum lw_hold hold,
                       const char *why) {
    for (size_t i = 0; i < names->count; i++) {
        struct cdc_parts parts = parts_named(grapher, names->items[i]);
        for (size_t k = 0; k < parts.count; k++)
            lw_hold_unit(grapher->program, parts.items[k]->number, hold, why, NULL);
    }
}

static void add_call(struct grapher *grapher, const struct cdc_part *from,
                     const struct cdc_part *to, uint32_t entry) {
    if (from != to)
        LW_PUSH(grapher->program->arena, &grapher->program->calls,
                (struct lw_overlay_call){from->number, to->number, entry});
}

static void follow_advice(struct grapher *grapher) {
    const struct lw_advice *advice = &grapher->planning->advice;
    hold_named(grapher, &advice->pinned, LW_ANY_TIME, "it is pinned");
    hold_named(grapher, &advice->kept, LW_RESIDENT, "it is kept by request");
    for (size_t i = 0; i < advice->callers.count; i++) {
        struct cdc_parts callers = parts_named(grapher, advice->callers.items[i]);
        struct cdc_parts callees = parts_named(grapher, advice->callees.items[i]);
        for (size_t k = 0; k < callers.count * callees.count; k++) {
            const struct cdc_part *caller = callers.items[k / callees.count];
            const struct cdc_part *callee = callees.items[k % callees.count];
            grapher->called_by_pointer[callee->number] = true;
            lw_hold_unit(grapher->program, callee->number, LW_RESIDENT,
                         "called through a pointer by", caller);
            add_call(grapher, caller, callee, LW_NO_STUB);
        }
    }
}

static void follow_profile(struct grapher *grapher) {
    struct cdc_editor *editor = grapher->editor;
    const struct lw_profile *profile = &grapher->planning->profile;
    grapher->program->profiled = profile->count > 0;
    for (size_t i = 0; i < profile->count; i++) {
        struct lw_text name = lw_capitals(editor->arena, profile->items[i].name.text);
        const struct cdc_point *point = lw_cdc_point_named(editor, name);
        const struct cdc_part *part = lw_names_get(&editor->subprograms, name);
        part = part || !point ? part : point->part;
        profile->items[i].used |= part != NULL;
        if (part)
            lw_add_visits(&grapher->program->units.items[part->number], profile->items[i].visits);
    }
}

static void take_address(struct grapher *grapher, const struct cdc_part *part,
                         const struct cdc_part *taker) {
    lw_hold_unit(grapher->program, part->number,
                 grapher->called_by_pointer[part->number] ? LW_RESIDENT : LW_ANY_TIME,
                 "an address in it is taken by", taker);
}

/* A stub can be called by RJ, and can be given the arguments that RUN stores before an entry. */
static void note_use(struct grapher *grapher, const struct cdc_reference *reference,
                     const struct lw_fixup *fixup) {
    const struct cdc_part *from = reference->from;
    const struct cdc_point *to = reference->to;
    struct cdc6000_instruction in = {0};
    bool is_code =
        lw_cdc_is_subprogram(from) && lw_cdc_decode_at(grapher->editor, from->section, fixup, &in);
    uint64_t back = 0 -
                    lw_decode_signed(in.K & lw_mask(CDC6000_ADDRESS_BITS), CDC6000_ADDRESS_BITS,
                                     grapher->editor->link->target->arithmetic) -
                    fixup->addend;
    bool stores_argument = in.operation == CDC6000_OP_B_PLUS_K && in.to == CDC6000_TO_A &&
                           in.i >= CDC6000_FIRST_STORING && !in.j &&
                           back - 2 < lw_cdc_argument_words(to);
    if (is_code && (stores_argument || (in.operation == CDC6000_OP_RJ && !back)))
        add_call(grapher, from, to->part, to->number);
    else if (is_code && !in.to && in.operation != CDC6000_OP_PS && in.operation != CDC6000_OP_RE &&
             in.operation != CDC6000_OP_WE)
        add_call(grapher, from, to->part, LW_TIE);
    else
        take_address(grapher, to->part, from);
}

/* Of the supplied routines, only CPC stores in what its caller lends it. */
static bool is_harmless(const struct grapher *grapher, struct lw_text name) {
    const struct lw_modules *supplied = grapher->planning->supplied;
    for (size_t m = 0; m < supplied->count && !lw_text_is(name, "CPC"); m++)
        for (uint32_t i = 1; i < supplied->items[m]->symbol_count; i++)
            if (lw_cdc_is_entry_point(&supplied->items[m]->symbols[i]) &&
                lw_text_equal(supplied->items[m]->symbols[i].name, name))
                return true;
    return false;
}

static void note_references(struct grapher *grapher, const struct cdc_part *part) {
    const struct lw_section *text = part->section;
    const struct cdc_reference **by_symbol = lw_cdc_references_by_symbol(grapher->editor, part);
    for (size_t i = 0; i < text->fixup_count; i++) {
        const struct lw_fixup *fixup = &text->fixups[i];
        const struct cdc_reference *reference = by_symbol[fixup->symbol];
        if (reference && reference->to && reference->to->part &&
            lw_cdc_is_subprogram(reference->to->part))
            note_use(grapher, reference, fixup);
        else if (!lw_cdc_is_subprogram(part) &&
                 text->module->symbols[fixup->symbol].section == CDC_SUBPROGRAM_SECTION)
            take_address(grapher, part->subprogram, part);
    }
}

/* Nothing is known of a routine in link 0. */
static bool calls_writer(const struct grapher *grapher, const struct cdc_part *part) {
    for (size_t i = 0; i < part->reference_count; i++) {
        const struct cdc_point *to =
            grapher->editor->references.items[part->first_reference + i].to;
        if (to && (!to->part || grapher->writes[to->part->number]) &&
            !is_harmless(grapher, to->symbol->name))
            return true;
    }
    return false;
}

static void hold_for_locals(struct grapher *grapher) {
    struct cdc_editor *editor = grapher->editor;
    const struct cdc_parts *parts = &editor->parts;
    struct cdc_locals *locals = LW_NEW_ARRAY(editor->arena, struct cdc_locals, parts->count);
    for (size_t i = 0; i < parts->count; i++) {
        if (lw_cdc_is_subprogram(parts->items[i]))
            locals[i] = lw_cdc_study_locals(editor, parts->items[i]);
        grapher->writes[i] = locals[i].stores_through_pointer;
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = parts->count; i-- > 0;)
            if (!grapher->writes[i] && calls_writer(grapher, parts->items[i]))
                changed = grapher->writes[i] = true;
    }
    for (uint32_t i = 0; i < parts->count; i++) {
        if (locals[i].lends_entry)
            take_address(grapher, parts->items[i], parts->items[i]);
        if (locals[i].needs_registers)
            lw_hold_unit(grapher->program, i, LW_RESIDENT,
                         "it reads a register that the segment loader changes", NULL);
        if (locals[i].carries)
            lw_hold_unit(grapher->program, i, LW_RESIDENT,
                         "it may keep a value from one call to the next", NULL);
        if (locals[i].lends && grapher->writes[i])
            lw_hold_unit(grapher->program, i, LW_RESIDENT,
                         "it passes a word of its own that may be changed and kept", NULL);
    }
}

static void set_overheads(struct cdc_editor *editor, struct lw_program *program) {
    uint32_t *extras = LW_NEW_ARRAY(editor->arena, uint32_t, editor->points.count);
    for (size_t i = 0; i < editor->points.count; i++)
        extras[i] = (uint32_t)lw_cdc_argument_words(editor->points.items[i]);
    program->overheads =
        (struct lw_overheads){.fixed = editor->run->program.link_origin + CDC_DUMP_WORD +
                                       lw_cdc_template_size(editor, "segtab"),
                              .segment = lw_cdc_template_size(editor, "segtab_segment"),
                              .table = CDC_DUMP_WORD,
                              .stub = lw_cdc_template_size(editor, "entab"),
                              .stub_extras = extras,
                              .granule = 1};
}

void lw_cdc_find_graph(struct cdc_planning *planning, struct cdc_editor *editor,
                       struct lw_program *program) {
    size_t count = editor->parts.count;
    struct grapher grapher = {planning, editor, program, LW_NEW_ARRAY(editor->arena, bool, count),
                              LW_NEW_ARRAY(editor->arena, bool, count)};
    *program = (struct lw_program){.context = editor->context,
                                   .arena = editor->arena,
                                   .entry_count = (uint32_t)editor->points.count,
                                   .most_regions = CDC6000_MOST_REGIONS,
                                   .most_segments = CDC6000_MOST_SEGMENTS,
                                   .radix = editor->link->target->radix,
                                   .name = name_part,
                                   .owner = editor->arena};
    set_overheads(editor, program);
    for (size_t i = 0; i < count; i++)
        add_unit(&grapher, editor->parts.items[i]);
    follow_advice(&grapher);
    follow_profile(&grapher);
    for (size_t i = 0; i < count; i++)
        if (editor->parts.items[i]->subprogram)
            note_references(&grapher, editor->parts.items[i]);
    hold_for_locals(&grapher);
}
