/* Sorts a module's references to code. A call or a tail call can go through a stub. A jump into a
 * function, direct or by a table, ties two sections together. Anything else takes an address, and
 * nobody knows who will call it. */
#include "overlay/survey.h"

#include <stdlib.h>

enum { MOST_TIES_FOR_A_TABLE = 64, WINDOW = 8 };

/* The code that a reference names. */
struct destination {
    const struct lw_symbol *symbol;
    const struct lw_section *section;
    uint64_t place;
};

static uint32_t number_of(const struct lw_section *section) {
    return (uint32_t)(section - section->module->sections);
}

static bool holds_centre(const struct lw_overlay_plan *state, const struct lw_section *section) {
    return state->centre.symbol &&
           section == &state->centre.module->sections[state->centre.symbol->section];
}

static bool is_centre(const struct lw_overlay_plan *state, struct destination to) {
    return holds_centre(state, to.section) && to.place == state->centre.symbol->value;
}

static void expose(struct lw_survey *survey, uint32_t unit, const char *why,
                   const struct lw_section *cause) {
    size_t count = survey->exposures.count;
    if (!count || survey->exposures.items[count - 1].unit != unit)
        LW_PUSH(&survey->context->arena, &survey->exposures,
                (struct lw_exposure){unit, why, cause});
}

/* Start-up code passes the address of `main` on, to be called once. That of the entry point serves
 * only to start afresh. */
static void take_address(struct lw_survey *survey, struct destination to) {
    const struct lw_overlay_plan *state = survey->state;
    if (!is_centre(state, to))
        expose(survey, lw_unit_of(to.section), "an address in it is taken by", survey->section);
    else if (survey->module != state->entry_section->module && to.section != state->entry_section)
        expose(survey, state->centre_unit, "an address in it is taken by", survey->section);
}

static void add_call(struct lw_survey *survey, struct lw_found_call call) {
    if (call.caller != call.callee)
        LW_PUSH(&survey->context->arena, &survey->calls, call);
}

static void tie(struct lw_survey *survey, const struct lw_section *from,
                const struct lw_section *to) {
    add_call(survey, (struct lw_found_call){
                         .caller = lw_unit_of(from), .callee = lw_unit_of(to), .tied = true});
}

static bool is_tail_call(struct lw_survey *survey, struct destination to) {
    if (to.symbol->global)
        return to.place == to.symbol->value;
    return lw_starts_whole_function(&survey->functions, to.symbol->section, to.place);
}

static void note_transfer(struct lw_survey *survey, const struct lw_reference *reference,
                          struct destination to) {
    const struct lw_overlay_plan *state = survey->state;
    const struct lw_section *from = survey->section;
    if (from == to.section && !is_centre(state, to))
        return;
    if (reference->kind == LW_REFERENCE_JUMP && !is_tail_call(survey, to)) {
        tie(survey, from, to.section);
        return;
    }
    bool in_centre =
        holds_centre(state, from) &&
        reference->fixup->offset - state->centre.symbol->value < state->centre.symbol->size;
    add_call(survey,
             (struct lw_found_call){
                 .caller = in_centre ? state->centre_unit : lw_unit_of(from),
                 .callee = is_centre(state, to) ? state->centre_unit : lw_unit_of(to.section),
                 .place = to.place,
                 .site = {reference->offset, (uint32_t)reference->index,
                          state->frame_lookup && to.symbol->global == state->frame_lookup}});
}

static bool is_temporary(const struct lw_symbol *symbol) {
    return symbol->kind == LW_SYMBOL_PLAIN && !symbol->global && lw_is_temporary_name(symbol->name);
}

/* Whether the place is one that only its own function jumps to. The addend of an entry in a table
 * of distances overshoots, and that of an instruction in another section falls short. */
static bool is_label(struct lw_survey *survey, struct destination to) {
    const struct lw_section *from = survey->section;
    if (to.symbol->global || to.symbol->kind != LW_SYMBOL_SECTION)
        return is_temporary(to.symbol);
    if (from->executable && from != to.section)
        return false;
    return lw_is_inside_function(&survey->functions, to.symbol->section, to.place) ||
           (!from->executable && (int64_t)to.place >= (int64_t)to.section->size);
}

static void add_pair(struct lw_survey *survey, struct lw_section_pairs *pairs,
                     const struct lw_section *data, const struct lw_section *code) {
    struct lw_section_pair pair = {number_of(data), number_of(code)};
    if (!pairs->count || memcmp(&pairs->items[pairs->count - 1], &pair, sizeof pair) != 0)
        LW_PUSH(&survey->context->arena, pairs, pair);
}

static void note_address(struct lw_survey *survey, struct destination to) {
    if (!is_label(survey, to))
        take_address(survey, to);
    else if (lw_is_code(survey->section))
        tie(survey, survey->section, to.section);
    else
        add_pair(survey, &survey->labels, survey->section, to.section);
}

/* A section that lives only while the code does describes it. */
static bool only_describes(const struct lw_section *from, const struct lw_section *to) {
    return from->follows && to == &from->module->sections[from->follows];
}

static void note_symbol(struct lw_survey *survey, const struct lw_reference *reference,
                        uint32_t index) {
    const struct lw_section *from = survey->section;
    struct lw_owned_symbol owned =
        lw_definition_of(survey->module, &survey->module->symbols[index]);
    struct destination to = {owned.symbol, &owned.module->sections[owned.symbol->section],
                             owned.symbol->value + reference->offset};
    if (!survey->names_code[index]) {
        if (survey->labels.count && from->executable && owned.module == survey->module)
            add_pair(survey, &survey->uses, to.section, from);
    } else if (reference->kind != LW_REFERENCE_OTHER) {
        note_transfer(survey, reference, to);
    } else if (!only_describes(from, to.section)) {
        /* The addend of an instruction may allow for its length, so a name counts as it stands. */
        to.place = to.symbol->kind == LW_SYMBOL_FUNCTION ? to.symbol->value : to.place;
        note_address(survey, to);
    }
}

static void note_reference(void *argument, const struct lw_reference *reference) {
    const struct lw_fixup *fixup = reference->fixup;
    if (fixup->symbol)
        note_symbol(argument, reference, fixup->symbol);
    if (fixup->second)
        note_symbol(argument, &(struct lw_reference){.fixup = fixup, .kind = LW_REFERENCE_OTHER},
                    fixup->second);
}

/* The first cell from `next` on that may start such an instruction, or NULL. */
static const uint8_t *next_candidate(const struct lw_run_time *run_time, const uint8_t *next,
                                     const uint8_t *end) {
    if (run_time->near_address_mark <= UINT8_MAX)
        return memchr(next, (int)run_time->near_address_mark, (size_t)(end - next));
    return next < end ? next : NULL;
}

/* An assembler needs no fixup for the distance to a place in the same section. */
static void find_near_addresses(struct lw_run *run, void *argument) {
    struct lw_survey *survey = argument;
    const struct lw_run_time *run_time = &survey->state->run_time;
    const struct lw_section *section = survey->section;
    const uint8_t *cells = section->cells;
    const uint8_t *end = cells + section->filled;
    for (const uint8_t *next = cells; (next = next_candidate(run_time, next, end)); next++) {
        uint64_t window = end - next >= WINDOW ? lw_load_little(next, WINDOW)
                                               : lw_load_little(next, (unsigned)(end - next));
        uint64_t distance = run_time->near_address->compute(run, &window);
        uint64_t place = (uint64_t)(next - cells) + distance;
        if (distance && place < section->size &&
            !lw_is_inside_function(&survey->functions, number_of(section), place))
            take_address(survey, (struct destination){.section = section, .place = place});
    }
}

/* Tables of frames name code without leading to it, and are most of what there is to pass over. */
static void survey_data(struct lw_survey *survey) {
    const struct lw_section *section = survey->section;
    struct lw_fixups *fixups = &lw_worker_of(survey->state->link, survey->context)->fixups;
    const struct lw_piece *piece = lw_piece_count(section) ? section->details->pieces : NULL;
    lw_section_fixups(survey->context, section, fixups);
    for (size_t i = 0; i < fixups->count; i++) {
        const struct lw_fixup *fixup = &fixups->items[i];
        piece = piece ? lw_piece_near(section, piece, fixup->offset) : NULL;
        if (!piece || piece->kind != LW_PIECE_ASSOCIATED)
            note_reference(survey,
                           &(struct lw_reference){fixup, i, LW_REFERENCE_OTHER, fixup->addend});
    }
}

static void survey_section(struct lw_survey *survey, const struct lw_section *section) {
    struct lw_link *link = survey->state->link;
    survey->section = section;
    if (!section->executable)
        survey_data(survey);
    else if (section->decoder || section->fixup_count)
        lw_for_each_reference(link, survey->context, section, note_reference, survey);
    if (section->executable && section->filled && survey->state->run_time.near_address) {
        struct lw_run run =
            lw_run_make(survey->context, link->target, survey->module->path, (struct lw_cells){0});
        lw_attempt(&run, find_near_addresses, survey);
    }
}

static int compare_pairs(const void *first, const void *second) {
    const struct lw_section_pair *a = first;
    const struct lw_section_pair *b = second;
    if (a->data != b->data)
        return a->data < b->data ? -1 : 1;
    return (a->code > b->code) - (a->code < b->code);
}

static void sort_pairs(struct lw_section_pairs *pairs) {
    size_t count = 0;
    if (pairs->count)
        qsort(pairs->items, pairs->count, sizeof *pairs->items, compare_pairs);
    for (size_t i = 0; i < pairs->count; i++)
        if (!count || compare_pairs(&pairs->items[count - 1], &pairs->items[i]) != 0)
            pairs->items[count++] = pairs->items[i];
    pairs->count = count;
}

/* A function that jumps through its own table needs nothing. A part that was split off may be
 * reached from any user of the table's section. */
static void judge_label(struct lw_survey *survey, struct lw_section_pair label,
                        const struct lw_section_pair *users, size_t count) {
    const struct lw_section *sections = survey->module->sections;
    bool is_part = lw_may_hold_part(&survey->functions, label.code);
    if (!is_part && count && bsearch(&label, users, count, sizeof label, compare_pairs))
        return;
    if (!is_part || !count || count > MOST_TIES_FOR_A_TABLE)
        expose(survey, lw_unit_of(&sections[label.code]), "a place in it is named by",
               &sections[label.data]);
    else
        for (size_t i = 0; i < count; i++)
            tie(survey, &sections[users[i].code], &sections[label.code]);
}

static void judge_labels(struct lw_survey *survey) {
    const struct lw_section_pairs *uses = &survey->uses;
    sort_pairs(&survey->labels);
    sort_pairs(&survey->uses);
    size_t first = 0;
    size_t end = 0;
    for (size_t i = 0; i < survey->labels.count; i++) {
        struct lw_section_pair label = survey->labels.items[i];
        while (first < uses->count && uses->items[first].data < label.data)
            first++;
        while (end < uses->count && uses->items[end].data <= label.data)
            end++;
        judge_label(survey, label, end > first ? uses->items + first : NULL, end - first);
    }
}

static uint64_t stand_in_size(const struct lw_target *target) {
    for (const struct lw_template *slot = target->slots; slot < target->slots + target->slot_count;
         slot++)
        if (slot->stands_for_indirect && slot->section.executable)
            return lw_align_up(slot->size, slot->section.align);
    return 0;
}

/* In a loop as plain as this, the processor fetches many definitions at once. */
static void survey_symbols(struct lw_survey *survey) {
    struct lw_module *module = survey->module;
    survey->names_code = LW_NEW_ARRAY(&survey->context->arena, bool, module->symbol_count);
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        struct lw_owned_symbol owned = lw_definition_of(module, &module->symbols[i]);
        const struct lw_section *section = &owned.module->sections[owned.symbol->section];
        survey->names_code[i] = lw_is_code(section);
        if (module->symbols[i].kind != LW_SYMBOL_INDIRECT || owned.symbol != &module->symbols[i] ||
            !survey->names_code[i])
            continue;
        expose(survey, lw_unit_of(section), "it chooses an indirect function at start-up", NULL);
        survey->slot_size += stand_in_size(module->target);
    }
}

/* Data comes first, to tell whether the code's uses of it matter. */
void lw_survey_module(struct lw_survey *survey) {
    const struct lw_module *module = survey->module;
    survey->functions = (struct lw_functions){.module = module, .arena = &survey->context->arena};
    survey_symbols(survey);
    for (int code = 0; code <= 1; code++) {
        for (uint32_t i = 1; i < module->section_count; i++) {
            const struct lw_section *section = &module->sections[i];
            if (section->executable == code && section->size && !section->discarded &&
                !section->unloaded && !section->note)
                survey_section(survey, section);
        }
    }
    judge_labels(survey);
}
