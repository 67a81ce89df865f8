/* Complex programs: which subroutines each segment takes, and who may refer to whom.
 *
 * Each segment is a scope, and the main control routine's is the root. Its subroutines stay in core
 * and serve everyone. Any other is loaded once for each segment that needs it, and serves that
 * segment alone. The main program is one module over all the segments, so each name that it lists
 * is put in the scope of the segment that lists it. */
#include "loaders/univac1107/clamp.h"

static struct segment *segment_asking(const struct reference *reference) {
    return reference->listed_by ? reference->listed_by : reference->program->segment;
}

static void bind_to_segment(struct clamp *clamp, const struct reference *reference) {
    struct lw_symbol *symbol = reference->symbol;
    const struct lw_global *plain = lw_globals_find(clamp->link->globals, symbol->name);
    symbol->global = lw_scope_intern(clamp->link, reference->listed_by->scope,
                                     plain && plain->wrapper ? plain->wrapper->name : symbol->name);
}

/* Only a list brings a subroutine in, which is then called by the start of its own name. */
static bool admit_program(struct clamp *clamp, struct program *program, uint64_t rank) {
    struct lw_module *module = program->module;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        struct lw_symbol *symbol = &module->symbols[i];
        symbol->passive = symbol->tag != UNIVAC1107_SUBROUTINE_TAG;
        if (program->references[i].listed_by)
            bind_to_segment(clamp, &program->references[i]);
        if (symbol->tag == UNIVAC1107_NAME_TAG && (program != clamp->main || clamp->is_flat)) {
            symbol->name = lw_clamp_short_name(symbol->name);
            symbol->binding = clamp->is_flat ? LW_WEAK : LW_GLOBAL;
        }
    }
    /* A script meets the modules as the command line has them; else they are in order of need. */
    module->rank = clamp->job->by_script ? rank + program->segment->number : 0;
    return lw_link_admit(clamp->link, program->segment->scope, module);
}

static bool admit_member(struct clamp *clamp, struct segment *segment, struct member *member) {
    if (!member->module && !lw_clamp_read_member(clamp, member))
        return false;
    struct program *program =
        lw_clamp_open_program(clamp, lw_module_copy(clamp->arena, member->module));
    program->member = member;
    program->segment = segment;
    LW_PUSH(clamp->arena, &segment->subroutines, program);
    for (size_t i = 0; i < member->lists.count; i++)
        if (lw_text_is(member->lists.items[i].name, "subsidiary"))
            lw_scope_want(clamp->link, segment->scope, member->lists.items[i].text);
    return admit_program(clamp, program, member->rank);
}

static bool suits_program(struct clamp *clamp, const struct member *member) {
    return member->type !=
               (clamp->is_exec ? UNIVAC1107_DIRECT_SUBROUTINE : UNIVAC1107_EXEC_SUBROUTINE) ||
           lw_error(clamp->context, member->path,
                    "the subroutine '%s' is %s ROC, but the program is %s ROC",
                    shown(clamp, member->name), clamp->is_exec ? "DIRECT" : "EXEC",
                    clamp->is_exec ? "EXEC" : "DIRECT");
}

bool lw_clamp_take(struct lw_job *job, struct lw_scope *scope, struct lw_member *member,
                   const struct lw_global *wanted) {
    struct clamp *clamp = job->system;
    (void)wanted;
    return (clamp->is_flat || suits_program(clamp, member->data)) &&
           admit_member(clamp, scope->data, member->data);
}

/* Those of --whole-archive; and in a flat link every file that is no library, as for any target. */
static bool admit_unlisted(struct clamp *clamp) {
    for (size_t i = 1; clamp->is_flat && i < clamp->main_programs.count; i++) {
        struct program *other = lw_clamp_open_program(clamp, clamp->main_programs.items[i]);
        other->segment = clamp->segments;
        LW_PUSH(clamp->arena, &clamp->segments->subroutines, other);
        if (!admit_program(clamp, other, other->module->rank))
            return false;
    }
    for (size_t i = 0; i < clamp->members.count; i++) {
        struct member *member = clamp->members.items[i];
        bool is_taken = member->is_whole || (clamp->is_flat && member->is_loose);
        if (is_taken && member->module != clamp->main->module &&
            !lw_clamp_take(clamp->job, clamp->link->root, member->entry, NULL))
            return false;
    }
    return true;
}

static bool is_in_some_segment(const struct clamp *clamp, struct lw_text name) {
    for (size_t i = 0; i < clamp->segment_count; i++)
        if (lw_scope_definition(clamp->link, clamp->segments[i].scope, name))
            return true;
    return false;
}

/* What no listed subroutine has may still be an entrance of an archive's member. */
static bool search_for_entrances(struct clamp *clamp, const struct program *program) {
    for (uint32_t i = 1; i < program->module->symbol_count; i++) {
        const struct lw_symbol *symbol = &program->module->symbols[i];
        struct lw_scope *scope = segment_asking(&program->references[i])->scope;
        const struct lw_member *member =
            symbol->tag == UNIVAC1107_EXTERNAL_TAG
                ? lw_link_find_member(clamp->link, symbol->global->name)
                : NULL;
        if (!member || !((const struct member *)member->data)->is_in_archive ||
            is_in_some_segment(clamp, symbol->global->name))
            continue;
        lw_scope_want(clamp->link, scope, symbol->global->name);
        if (!lw_scope_search(clamp->link, scope))
            return false;
    }
    return true;
}

/* Each segment takes first those that it lists, and then their subsidiaries. What the command line
 * wants comes after the main control routine's, so that -e moves none of them. */
bool lw_clamp_admit(struct lw_job *job) {
    struct clamp *clamp = job->system;
    struct lw_link *link = job->link;
    struct lw_scope asked = *link->root;
    memset(&link->root->wanted, 0, sizeof link->root->wanted);
    lw_clamp_find_segments(clamp);
    for (uint32_t i = 1; i < clamp->main->module->symbol_count; i++) {
        const struct reference *reference = &clamp->main->references[i];
        if (reference->symbol->tag == UNIVAC1107_SUBROUTINE_TAG)
            lw_scope_want(link, segment_asking(reference)->scope, reference->symbol->name);
    }
    if (!admit_program(clamp, clamp->main, clamp->main->module->rank) || !admit_unlisted(clamp) ||
        !lw_scope_search(link, link->root))
        return false;
    for (size_t i = 0; i < asked.wanted.count; i++)
        lw_scope_want(link, link->root, asked.wanted.items[i]->name);
    for (size_t i = 0; i < clamp->segment_count; i++)
        if (!lw_scope_search(link, clamp->segments[i].scope))
            return false;
    bool searched = search_for_entrances(clamp, clamp->main);
    for (size_t i = 0; i < clamp->segment_count; i++)
        for (size_t k = 0; searched && k < clamp->segments[i].subroutines.count; k++)
            searched = search_for_entrances(clamp, clamp->segments[i].subroutines.items[k]);
    return searched;
}

/* ---- Who may refer to whom ---- */

static const struct segment *segment_of(const struct clamp *clamp, const struct program *program,
                                        const struct lw_section *section) {
    for (size_t i = 1; program == clamp->main && i < clamp->segment_count; i++)
        if (clamp->segments[i].banks[IBANK].section == section ||
            clamp->segments[i].banks[DBANK].section == section)
            return &clamp->segments[i];
    return program->segment;
}

static void check_section(struct clamp *clamp, const struct program *program,
                          const struct lw_section *section) {
    const struct segment *segment = segment_of(clamp, program, section);
    const char *user = segment->number ? segment->scope->title : "the main control routine";
    for (size_t i = 0; i < section->fixup_count; i++) {
        const struct lw_fixup *fixup = &section->fixups[i];
        const struct reference *reference = &program->references[fixup->symbol];
        const struct lw_global *global = reference->symbol->global;
        const struct lw_scope *home = lw_is_defined(global) ? global->module->scope : NULL;
        if (home && home->parent && home != segment->scope)
            lw_error(clamp->context, lw_section_place(clamp->arena, section, fixup->offset),
                     "%s%s may not refer to '%s', which belongs to %s",
                     program == clamp->main ? "" : "a subroutine of ", user,
                     shown(clamp, global->name), home->title);
        if (clamp->is_complex && segment->number &&
            (reference->common ? reference->common : reference)->stores_segment)
            lw_warning(clamp->context, lw_section_place(clamp->arena, section, fixup->offset),
                       "'%s' stores segments, so only the main control routine should refer to it",
                       shown(clamp, reference->symbol->name));
    }
}

/* ---- The Executive and the control routine ---- */

static void provide_entry(struct clamp *clamp, const struct program *program, struct lw_text name) {
    const char *place = label_of(clamp, program);
    bool is_request = lw_text_is(name, "$XIO");
    if (!lw_text_is(name, "$END") && !lw_text_is(name, "$ERR") && !(is_request && clamp->is_exec))
        lw_error(clamp->context, place, "'%s' is not a system symbol; %s", shown(clamp, name),
                 clamp->is_exec ? "the Executive has $XIO, $END and $ERR"
                                : "a DIRECT program has only $END and $ERR");
    else if (!clamp->is_exec && !clamp->control.control_routine)
        lw_error(clamp->context, place,
                 "'%s' is in the control routine, which was not asked for\n"
                 "  add a CTL card to the Location Input, or give --control-routine",
                 shown(clamp, name));
    else
        lw_link_set_symbol(lw_link_provide(clamp->link, name), NULL,
                           is_request                 ? UNIVAC1107_REQUEST_ENTRY
                           : lw_text_is(name, "$END") ? UNIVAC1107_END_ENTRY
                                                      : UNIVAC1107_ERROR_ENTRY);
}

/* A subroutine that is listed must be there, even if no word refers to it. */
static void note_absent(struct clamp *clamp, struct lw_module *module, uint32_t symbol,
                        uint64_t place_in_list) {
    struct lw_section list = {.name = LW_TEXT("subroutine list"), .module = module};
    lw_link_note_missing(clamp->link, module->symbols[symbol].global,
                         lw_duplicate(clamp->arena, &list, 1, sizeof list), place_in_list);
}

static void settle_names(struct clamp *clamp, const struct program *program) {
    struct lw_module *module = program->module;
    for (uint32_t i = 1, listed = 0; i < module->symbol_count; i++) {
        struct lw_symbol *symbol = &module->symbols[i];
        bool is_open = symbol->global && !lw_is_defined(symbol->global);
        if (is_open && symbol->tag == UNIVAC1107_SUBROUTINE_TAG && !clamp->is_flat)
            note_absent(clamp, module, i, listed);
        listed += symbol->tag == UNIVAC1107_SUBROUTINE_TAG;
        if (is_open && symbol->tag == UNIVAC1107_EXECUTIVE_TAG &&
            (!clamp->is_flat || clamp->is_exec || clamp->control.control_routine))
            provide_entry(clamp, program, symbol->global->name);
        /* A program reaches its own labels by its name, whoever else has won that. */
        if (symbol->tag == UNIVAC1107_NAME_TAG && symbol->global &&
            symbol->global->symbol != symbol)
            symbol->global = NULL;
    }
}

bool lw_clamp_check_programs(struct clamp *clamp) {
    size_t errors = clamp->context->errors;
    for (size_t i = 0; i < clamp->segment_count; i++)
        for (size_t k = 0; k < clamp->segments[i].subroutines.count; k++)
            LW_PUSH(clamp->arena, &clamp->programs, clamp->segments[i].subroutines.items[k]);
    LW_PUSH(clamp->arena, &clamp->programs, clamp->main);
    if (!lw_clamp_make_reference_list(clamp))
        return false;
    for (size_t p = 0; p < clamp->programs.count; p++) {
        const struct program *program = clamp->programs.items[p];
        settle_names(clamp, program);
        for (uint32_t i = 1; i < program->module->section_count; i++)
            check_section(clamp, program, &program->module->sections[i]);
    }
    return clamp->context->errors == errors;
}
