/* What the loader does to input sections before the link trims them. */
#include "loaders/elf/elf.h"

bool lw_elf_is_named(const struct lw_section *section, struct lw_text stem) {
    struct lw_text name = section->name;
    return lw_text_starts(name, stem) && (name.size == stem.size || name.data[stem.size] == '.');
}

static bool is_old_list(const struct lw_section *section) {
    return lw_elf_is_named(section, LW_TEXT(".ctors")) ||
           lw_elf_is_named(section, LW_TEXT(".dtors"));
}

/* Start-up code finds these by their place, so nothing refers to them. */
static bool runs_unasked(const struct lw_section *section) {
    return lw_elf_is_named(section, LW_TEXT(".init_array")) ||
           lw_elf_is_named(section, LW_TEXT(".fini_array")) ||
           lw_elf_is_named(section, LW_TEXT(".preinit_array")) ||
           lw_text_is(section->name, ".init") || lw_text_is(section->name, ".fini");
}

static bool is_for_debugger(const struct lw_section *section) {
    return lw_text_starts(section->name, LW_TEXT(".debug")) ||
           lw_text_starts(section->name, LW_TEXT(".stab")) || lw_text_is(section->name, ".line");
}

/* .ctors and .dtors run in the opposite direction to the arrays that they join. One with no fixups
 * holds an end mark for start-up code that walks the old list itself, and so stays out. */
static bool reverse_list(struct lw_context *context, struct lw_section *section) {
    const struct lw_target *target = section->module->target;
    uint64_t word = target->address_bits / target->shape.bits;
    struct lw_fixups fixups = {0};
    if (!lw_section_fixups(context, section, &fixups) || fixups.count == 0)
        return false;
    bool whole = word && section->size % word == 0 && section->filled == section->size;
    for (size_t i = 0; whole && i < fixups.count; i++) {
        struct lw_fixup *fixup = &fixups.items[i];
        whole = fixup->offset % word == 0 && fixup->offset < section->size;
        fixup->offset = section->size - word - fixup->offset;
    }
    if (!whole)
        return lw_error(context, lw_section_place(&context->arena, section, 0),
                        "this section must be a list of whole addresses");
    uint8_t *cells = lw_allocate(&context->arena, section->size, 1);
    for (uint64_t at = 0; at < section->size; at += word)
        memcpy(cells + at, (const uint8_t *)section->cells + (section->size - word - at), word);
    section->cells = cells;
    section->decoder = NULL;
    section->fixups = fixups.items;
    section->fixup_count = fixups.count;
    return true;
}

static void turn_into_array(struct lw_context *context, struct lw_section *section) {
    if (!reverse_list(context, section))
        return;
    uint64_t priority = lw_section_priority(section);
    const char *array = lw_elf_is_named(section, LW_TEXT(".ctors")) ? ".init_array" : ".fini_array";
    /* Equal priorities go by name, and the second dot puts an old list first, as its own name
     * would. */
    if (priority <= LW_LAST_PRIORITY)
        array =
            lw_format(&context->arena, "%s..%05u", array, (unsigned)(LW_LAST_PRIORITY - priority));
    section->name = lw_text_of(array);
}

static bool is_in_array(const struct lw_section *section) {
    return section->output && (lw_text_is(section->output->section.name, ".init_array") ||
                               lw_text_is(section->output->section.name, ".fini_array"));
}

static void prepare_module(void *argument, size_t item, struct lw_context *worker) {
    const struct lw_elf *elf = argument;
    const struct lw_link *link = elf->link;
    const struct lw_module *module = link->modules.items[item];
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (section->discarded)
            continue;
        if (section->unloaded) {
            section->discarded =
                link->options->strip != LW_STRIP_NOTHING && is_for_debugger(section);
        } else if (elf->is_users_layout) {
            if (is_old_list(section) && is_in_array(section))
                reverse_list(worker, section);
        } else if (is_old_list(section)) {
            section->retained = true;
            turn_into_array(worker, section);
        } else if (link->options->remove_dead && runs_unasked(section)) {
            section->retained = true;
        }
    }
}

bool lw_elf_prepare_inputs(struct lw_elf *elf) {
    return lw_parallel_for(elf->link->pool, elf->link->modules.count, prepare_module, elf);
}

struct question {
    const struct lw_export *export;
    uint64_t numbers[2]; /* the arguments; the answer replaces the first */
};

static void answer_question(struct lw_run *run, void *argument) {
    struct question *question = argument;
    question->numbers[0] = question->export->compute(run, question->numbers);
}

bool lw_elf_ask(struct lw_elf *elf, const struct lw_section *section, const char *name,
                uint64_t argument, uint64_t *answer) {
    struct lw_link *link = elf->link;
    struct question question = {lw_target_export(link->target, name), {argument}};
    if (!question.export || !question.export->compute || question.export->argument_count > 1)
        return lw_error(link->context, NULL, "the description of %s does not export '%s'",
                        link->target->name, name);
    struct lw_run run = lw_run_make(link->context, link->target, section->module->path,
                                    (struct lw_cells){section->cells, section->filled});
    bool answered = lw_attempt(&run, answer_question, &question);
    *answer = question.numbers[0];
    return answered;
}

bool lw_elf_merge_flags(struct lw_elf *elf) {
    struct lw_link *link = elf->link;
    struct lw_arena *arena = &link->context->arena;
    struct question merging = {lw_target_export(link->target, "merge_flags"), {0}};
    const struct lw_module *first = NULL;
    if (!merging.export || merging.export->argument_count != LW_COUNT(merging.numbers))
        return true;
    for (size_t i = 0; i < link->modules.count; i++) {
        const struct lw_module *module = link->modules.items[i];
        const struct lw_property *flags = lw_module_property(module, "flags");
        if (!flags)
            continue;
        merging.numbers[first != NULL] = flags->value;
        if (first && merging.numbers[0] != merging.numbers[1]) {
            const char *place = lw_format(arena, "%s (linked with %s)", module->path, first->path);
            struct lw_run run =
                lw_run_make(link->context, link->target, place, (struct lw_cells){0});
            if (!lw_attempt(&run, answer_question, &merging))
                return false;
        }
        first = first ? first : module;
    }
    if (first)
        LW_PUSH(arena, &link->properties,
                (struct lw_property){.name = LW_TEXT("flags"), .value = merging.numbers[0]});
    return true;
}
