/* Complex programs: which subroutines each segment takes, and who may refer to whom.
 *
 * Those of the main control routine stay in core and serve everyone. Any other is loaded once for
 * each segment that needs it, and serves that segment alone; the link core knows its names with the
 * segment's number after them. */
#include "loaders/univac1107/clamp.h"

#include "base/spelling.h"

static bool report_absent(struct clamp *clamp, struct lw_text name, const struct program *asker) {
    struct lw_spelling spelling = {.wanted = name};
    for (size_t i = 0; clamp->context->errors < LW_SHOWN_ERRORS && i < clamp->members.count; i++)
        lw_spelling_offer(&spelling, lw_clamp_short_name(clamp->members.items[i]->name));
    return lw_error(clamp->context, label_of(clamp, asker), "no input has the subroutine '%s'%s",
                    shown(clamp, name), lw_spelling_hint(clamp->arena, &spelling));
}

static void note_entrances(struct clamp *clamp, struct program *program) {
    struct lw_module *module = program->module;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        struct lw_symbol *symbol = &module->symbols[i];
        if (symbol->tag == UNIVAC1107_NAME_TAG) {
            symbol->name = lw_clamp_short_name(symbol->name);
            symbol->binding = LW_GLOBAL;
        }
        if (symbol->binding == LW_GLOBAL && symbol->definition == LW_DEFINED) {
            *lw_names_slot(clamp->arena, &program->segment->entrances, symbol->name) = program;
            program->references[i].home = program->segment;
        }
    }
}

static bool retrieve(struct clamp *clamp, struct segment *segment, struct lw_text name,
                     const struct program *asker) {
    struct member *member = lw_names_get(&clamp->members_by_name, name);
    if (!member)
        return report_absent(clamp, name, asker);
    if (member->taken_by == &clamp->segments[0] || member->taken_by == segment)
        return true;
    if (member->type ==
        (clamp->is_exec ? UNIVAC1107_DIRECT_SUBROUTINE : UNIVAC1107_EXEC_SUBROUTINE))
        return lw_error(clamp->context, label_of(clamp, asker),
                        "the subroutine '%s' of %s is %s ROC, but the program is %s ROC",
                        shown(clamp, name), member->path, clamp->is_exec ? "DIRECT" : "EXEC",
                        clamp->is_exec ? "EXEC" : "DIRECT");
    struct lw_module *module = lw_clamp_copy_member(clamp, member);
    if (!module)
        return false;
    struct program *program = lw_clamp_open_program(clamp, module);
    member->taken_by = segment;
    program->member = member;
    program->segment = segment;
    module->taken_by = asker->module;
    note_entrances(clamp, program);
    LW_PUSH(clamp->arena, &segment->subroutines, program);
    LW_PUSH(clamp->arena, &clamp->programs, program);
    return true;
}

static struct segment *scope_of(const struct reference *reference) {
    return reference->listed_by ? reference->listed_by : reference->program->segment;
}

/* First those that the segment lists, and then their subsidiaries. */
static bool retrieve_for(struct clamp *clamp, struct segment *segment) {
    bool is_good = true;
    for (uint32_t i = 1; i < clamp->main->module->symbol_count; i++) {
        const struct reference *reference = &clamp->main->references[i];
        if (reference->symbol->tag == UNIVAC1107_SUBROUTINE_TAG && scope_of(reference) == segment)
            is_good = retrieve(clamp, segment, reference->symbol->name, clamp->main) && is_good;
    }
    for (size_t i = 0; i < segment->subroutines.count; i++) {
        const struct program *asker = segment->subroutines.items[i];
        for (size_t n = 0; n < asker->member->lists.count; n++) {
            const struct lw_property *item = &asker->member->lists.items[n];
            if (lw_text_is(item->name, "subsidiary"))
                is_good = retrieve(clamp, segment, item->text, asker) && is_good;
        }
    }
    return is_good;
}

bool lw_clamp_retrieve_subroutines(struct clamp *clamp) {
    bool is_good = true;
    for (size_t i = 0; i < clamp->segment_count; i++)
        is_good = retrieve_for(clamp, &clamp->segments[i]) && is_good;
    LW_PUSH(clamp->arena, &clamp->programs, clamp->main);
    return is_good;
}

/* ---- Who may refer to whom ---- */

/* NULL if nobody has the name, which the link core reports where it is used. */
static struct segment *find_home(struct clamp *clamp, const struct reference *reference) {
    struct lw_text name = reference->symbol->name;
    if (lw_names_get(&scope_of(reference)->entrances, name))
        return scope_of(reference);
    for (size_t i = 0; i < clamp->segment_count; i++)
        if (lw_names_get(&clamp->segments[i].entrances, name))
            return &clamp->segments[i];
    return NULL;
}

static const struct segment *segment_of(const struct clamp *clamp, const struct program *program,
                                        const struct lw_section *section) {
    for (size_t i = 1; program == clamp->main && i < clamp->segment_count; i++)
        if (clamp->segments[i].banks[IBANK].section == section ||
            clamp->segments[i].banks[DBANK].section == section)
            return &clamp->segments[i];
    return program->segment;
}

static const char *describe_user(struct clamp *clamp, const struct program *program,
                                 const struct segment *segment) {
    const char *owner = segment->number ? lw_format(clamp->arena, "segment %zu", segment->number)
                                        : "the main control routine";
    return program == clamp->main ? owner : lw_format(clamp->arena, "a subroutine of %s", owner);
}

static void check_section(struct clamp *clamp, struct program *program,
                          const struct lw_section *section) {
    const struct segment *segment = segment_of(clamp, program, section);
    for (size_t i = 0; i < section->fixup_count; i++) {
        const struct lw_fixup *fixup = &section->fixups[i];
        const struct reference *reference = &program->references[fixup->symbol];
        const struct segment *home = reference->home;
        if (home && home->number && home != segment)
            lw_error(clamp->context, lw_section_place(clamp->arena, section, fixup->offset),
                     "%s may not refer to '%s', which belongs to segment %zu",
                     describe_user(clamp, program, segment), shown(clamp, reference->symbol->name),
                     home->number);
        if (clamp->is_complex && segment->number &&
            (reference->common ? reference->common : reference)->stores_segment)
            lw_warning(clamp->context, lw_section_place(clamp->arena, section, fixup->offset),
                       "'%s' stores segments, so only the main control routine should refer to it",
                       shown(clamp, reference->symbol->name));
    }
}

static bool check_references(struct clamp *clamp, struct program *program) {
    struct lw_module *module = program->module;
    size_t errors = clamp->context->errors;
    for (uint32_t i = 1; i < module->symbol_count; i++)
        if (module->symbols[i].tag == UNIVAC1107_SUBROUTINE_TAG ||
            module->symbols[i].tag == UNIVAC1107_EXTERNAL_TAG)
            program->references[i].home = find_home(clamp, &program->references[i]);
    for (uint32_t i = 1; i < module->section_count; i++)
        check_section(clamp, program, &module->sections[i]);
    return clamp->context->errors == errors;
}

static void qualify_names(struct clamp *clamp, struct program *program) {
    for (uint32_t i = 1; i < program->module->symbol_count; i++) {
        const struct segment *home = program->references[i].home;
        struct lw_text *name = &program->module->symbols[i].name;
        if (home && home->number)
            *name = lw_text_of(
                lw_format(clamp->arena, "%.*s.%zu", (int)name->size, name->data, home->number));
    }
}

/* ---- The Executive and the control routine ---- */

static bool provide_entry(struct clamp *clamp, const struct program *program, struct lw_text name) {
    const char *place = label_of(clamp, program);
    bool is_request = lw_text_is(name, "$XIO");
    if (!lw_text_is(name, "$END") && !lw_text_is(name, "$ERR") && !(is_request && clamp->is_exec))
        return lw_error(clamp->context, place, "'%s' is not a system symbol; %s",
                        shown(clamp, name),
                        clamp->is_exec ? "the Executive has $XIO, $END and $ERR"
                                       : "a DIRECT program has only $END and $ERR");
    if (!clamp->is_exec && !clamp->control.control_routine)
        return lw_error(clamp->context, place,
                        "'%s' is in the control routine, which was not asked for\n"
                        "  add a CTL card to the Location Input, or give --control-routine",
                        shown(clamp, name));
    lw_link_set_symbol(lw_link_provide(clamp->link, name), NULL,
                       is_request                 ? UNIVAC1107_REQUEST_ENTRY
                       : lw_text_is(name, "$END") ? UNIVAC1107_END_ENTRY
                                                  : UNIVAC1107_ERROR_ENTRY);
    return true;
}

bool lw_clamp_resolve(struct clamp *clamp) {
    bool is_good = true;
    for (size_t i = 0; i < clamp->programs.count; i++) {
        struct program *program = clamp->programs.items[i];
        is_good = check_references(clamp, program) && is_good;
        qualify_names(clamp, program);
        program->module->rank = i + 1;
        is_good = lw_link_admit(clamp->link, clamp->link->root, program->module) && is_good;
    }
    for (size_t i = 0; i < clamp->programs.count; i++) {
        const struct program *program = clamp->programs.items[i];
        struct lw_module *module = program->module;
        for (uint32_t s = 1; s < module->symbol_count; s++) {
            const struct lw_symbol *symbol = &module->symbols[s];
            if (symbol->tag == UNIVAC1107_EXECUTIVE_TAG)
                is_good = provide_entry(clamp, program, symbol->name) && is_good;
            if (symbol->tag == UNIVAC1107_NAME_TAG)
                module->taken_for = symbol->global;
        }
    }
    return is_good;
}
