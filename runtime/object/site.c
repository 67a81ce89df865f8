#include "object/site.h"

#include "object/draft.h"

/* A section in pieces is relocated after it is packed, so its offsets are traced back. */
static uint64_t input_offset(const struct lw_site *site) {
    const struct lw_section *section = site->section;
    for (size_t i = 0; site->cells != section->cells && i < lw_piece_count(section); i++) {
        const struct lw_piece *piece = &section->details->pieces[i];
        if (piece->kept && site->offset - piece->output < piece->size)
            return piece->offset + site->offset - piece->output;
    }
    return site->offset;
}

static const char *describe_site(const struct lw_run *run) {
    const struct lw_site *site = (const struct lw_site *)run;
    if (!site->section)
        return site->label;
    return lw_section_place(&run->context->arena, site->section, input_offset(site));
}

void lw_site_init(struct lw_site *site, struct lw_context *context,
                  const struct lw_target *target) {
    *site = (struct lw_site){.run = lw_run_make(context, target, NULL, (struct lw_cells){0})};
    site->run.describe_place = describe_site;
}

struct job {
    void (*pass)(struct lw_site *site);
    const struct lw_template *template;
    const uint64_t *arguments;
};

static void run_job(struct lw_run *run, void *argument) {
    const struct job *job = argument;
    if (job->pass)
        job->pass(lw_site_of(run));
    else
        job->template->fill(lw_site_of(run), job->arguments);
}

static bool attempt_job(struct lw_site *site, struct job *job, size_t items) {
    size_t errors = site->run.context->errors;
    lw_run_refuel(&site->run, items);
    return lw_attempt(&site->run, run_job, job) && site->run.context->errors == errors;
}

bool lw_site_run(struct lw_site *site, void (*pass)(struct lw_site *site),
                 const struct lw_fixup *fixups, size_t count) {
    if (!count)
        return true;
    site->run.module = site->section ? site->section->module : NULL;
    site->first = site->fixup = fixups;
    site->end = fixups + count;
    return attempt_job(site, &(struct job){.pass = pass}, count);
}

bool lw_site_fill(struct lw_site *site, const struct lw_template *template,
                  const uint64_t *arguments) {
    site->section = NULL;
    site->label = template->name;
    site->size = template->size;
    site->first = site->fixup = site->end = NULL;
    site->offset = site->A = 0;
    site->P = site->address;
    return attempt_job(site, &(struct job){.template = template, .arguments = arguments}, 1);
}

bool lw_apply_fixup(struct lw_context *context, const struct lw_section *section, void *cells,
                    const struct lw_fixup *fixup, uint64_t value) {
    const struct lw_module *module = section->module;
    struct lw_symbol symbols[2] = {{.state = LW_STATE_BOUND}, module->symbols[fixup->symbol]};
    if (symbols[1].section && !symbols[1].name.size)
        symbols[1].name = module->sections[symbols[1].section].name;
    symbols[1].section = 0;
    symbols[1].state = LW_STATE_BOUND;
    symbols[1].address = value;
    struct lw_fixup own = {fixup->offset, fixup->addend, fixup->rule, 1, 0};
    struct lw_site site;
    lw_site_init(&site, context, module->target);
    site.cells = cells;
    site.size = section->size;
    site.address = section->address;
    site.section = section;
    site.symbols = symbols;
    return lw_site_run(&site, module->target->relocate, &own, 1);
}

void lw_apply(struct lw_run *run, lw_line line, uint64_t section, struct lw_fixup fixup,
              uint64_t value) {
    struct lw_section *owner = lw_section_at(run, line, section);
    lw_symbol_at(run, line, fixup.symbol);
    if (!owner->own_cells) {
        struct lw_view cells = lw_cells_of(run, line, owner);
        owner->cells = lw_duplicate(&run->context->arena, cells.cells, lw_view_count(cells),
                                    lw_cell_size(lw_shape_of(run->target, owner)));
        owner->own_cells = true;
    }
    if (!lw_apply_fixup(run->context, owner, (void *)owner->cells, &fixup, value))
        longjmp(*run->escape, 1);
}

static const char *rule_name(const struct lw_site *site) {
    return site->fixup ? lw_target_rule(site->run.target, site->fixup->rule)->name : site->label;
}

_Noreturn void lw_site_fail_outside(struct lw_site *site, lw_line line, uint64_t shift,
                                    uint64_t size) {
    struct lw_run *run = &site->run;
    lw_fail(run, line, "%s needs %s cells at offset %s, but the section has %s", rule_name(site),
            lw_run_number(run, size), lw_run_number(run, site->offset + shift),
            lw_run_number(run, site->size));
}

struct lw_site *lw_site_with_cells(struct lw_site *site, lw_line line, unsigned bits) {
    struct lw_space space =
        lw_target_space(site->run.target, site->section ? site->section->space : 0);
    if (space.shape.bits != bits)
        lw_fail(&site->run, line,
                "%s works on cells of %u bits, but those of the space '%s' have %u",
                rule_name(site), bits, space.name, (unsigned)space.shape.bits);
    return site;
}

static const char *subject(const struct lw_site *site) {
    struct lw_arena *arena = &site->run.context->arena;
    const char *name = !site->symbol   ? ""
                       : site->section ? lw_symbol_label(arena, site->section->module, site->symbol)
                                       : lw_printable(arena, site->symbol->name);
    return *name ? lw_format(arena, "%s of '%s'", rule_name(site), name) : rule_name(site);
}

void lw_site_overflow(struct lw_site *site, lw_line line, const char *field, uint64_t value,
                      struct lw_limits limits) {
    struct lw_run *run = &site->run;
    struct lw_arena *arena = &run->context->arena;
    if (site->is_dry_run)
        return;
    const char *step =
        limits.step > 1 ? lw_format(arena, " in steps of %s", lw_run_number(run, limits.step)) : "";
    lw_run_report(run, LW_ERROR, line,
                  lw_format(arena, "%s does not fit %s\n  value %s, allowed %s..%s%s",
                            subject(site), field, lw_run_number(run, value),
                            lw_run_number(run, limits.least), lw_run_number(run, limits.most),
                            step));
}

struct lw_referent lw_site_referent(const struct lw_site *site) {
    const struct lw_symbol *symbol = site->symbol;
    if (site->describe)
        return site->describe(site);
    return (struct lw_referent){.defined = symbol->definition != LW_UNDEFINED,
                                .indirect = symbol->kind == LW_SYMBOL_INDIRECT,
                                .size = symbol->size,
                                .tag = symbol->tag,
                                .value = symbol->address};
}

uint64_t lw_site_slot(struct lw_site *site, lw_line line, unsigned slot) {
    const struct lw_target *target = site->run.target;
    if (!site->slot_addresses ||
        !(atomic_load_explicit(&site->symbol->needs, memory_order_relaxed) >> slot & 1))
        lw_fail(&site->run, line, "%s wants the slot %s, which cannot be made here", subject(site),
                target->slots[slot].name);
    return site->slot_addresses[site->symbol->slots * target->slot_count + slot];
}

uint64_t lw_site_second(struct lw_site *site, lw_line line) {
    const struct lw_symbol *second = &site->symbols[site->fixup->second];
    if (second->state == LW_STATE_MISSING || second->state == LW_STATE_DISCARDED ||
        second->state == LW_STATE_UNKNOWN)
        lw_fail(&site->run, line, "'%s' is undefined",
                lw_printable(&site->run.context->arena, second->name));
    return second->address;
}

uint64_t lw_site_next_target(struct lw_site *site) {
    if (site->fixup + 1 >= site->end)
        return 0;
    const struct lw_site own = *site;
    site->fixup++;
    lw_site_enter(site);
    uint64_t target = site->S + site->A;
    *site = own;
    return target;
}

struct lw_text lw_site_label_before(struct lw_site *site, lw_line line, struct lw_text prefix) {
    const struct lw_module *module = site->section->module;
    const struct lw_symbol *last = NULL;
    lw_spend(&site->run, line, module->symbol_count);
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *symbol = &module->symbols[i];
        if (&module->sections[symbol->section] == site->section && symbol->value <= site->offset &&
            (!last || symbol->value >= last->value) && lw_text_starts(symbol->name, prefix))
            last = symbol;
    }
    return last ? last->name : LW_TEXT("");
}

/* The first fixup at an offset, or NULL. They are nearly always in order. */
static const struct lw_fixup *fixup_at(struct lw_site *site, lw_line line, uint64_t offset) {
    const struct lw_fixup *low = site->first;
    for (const struct lw_fixup *high = site->end; low < high;) {
        const struct lw_fixup *middle = low + (high - low) / 2;
        if (middle->offset < offset)
            low = middle + 1;
        else
            high = middle;
    }
    if (low < site->end && low->offset == offset)
        return low;
    for (low = site->first; low < site->end; low++) {
        lw_spend(&site->run, line, 1);
        if (low->offset == offset)
            return low;
    }
    return NULL;
}

uint64_t lw_site_follow(struct lw_site *site, lw_line line) {
    const struct lw_symbol *label = site->symbol;
    const struct lw_section *section = site->section;
    uint64_t further = label->kind == LW_SYMBOL_SECTION ? site->A : 0;
    const struct lw_fixup *partner = &section->module->sections[label->section] == section
                                         ? fixup_at(site, line, label->value + further)
                                         : NULL;
    if (!partner)
        lw_fail(&site->run, line, "%s must name a place in this section that has a relocation",
                subject(site));
    site->P = site->S + further;
    site->fixup = partner;
    site->symbol = &site->symbols[partner->symbol];
    site->S = site->symbol->address;
    site->A = partner->addend;
    /* The partner itself reports a symbol that is missing. */
    if (site->symbol->state == LW_STATE_SCATTERED && site->resolve)
        site->resolve(site);
    return partner->rule;
}

bool lw_site_vote(struct lw_site *site, bool yes) {
    struct lw_votes *votes = site->votes;
    if (!votes)
        return false;
    uint64_t *ballot = &votes->ballots.items[site->fixup->symbol];
    if (*ballot >> 1 != votes->run)
        *ballot = votes->run << 1;
    else if (!yes && !(*ballot & 1))
        LW_PUSH(&site->run.context->arena, &votes->overruled, site->fixup->symbol);
    *ballot |= !yes;
    return !(*ballot & 1);
}

void lw_site_drop(struct lw_site *site, lw_line line, uint64_t shift, uint64_t count) {
    struct lw_cuts *cuts = site->cuts;
    if (!count)
        return;
    if (!cuts)
        lw_fail(&site->run, line, "%s would shorten a section that must keep its size",
                subject(site));
    struct lw_cut cut = {lw_site_cell(site, line, shift, count), count, lw_cut_total(cuts) + count,
                         (size_t)(site->fixup - site->first)};
    const struct lw_cut *last = cuts->count ? &cuts->items[cuts->count - 1] : NULL;
    if (last && cut.offset < last->offset + last->size)
        lw_fail(&site->run, line, "%s drops cells at offset %s, but those up to %s are settled",
                subject(site), lw_run_number(&site->run, cut.offset),
                lw_run_number(&site->run, last->offset + last->size));
    LW_PUSH(&site->run.context->arena, cuts, cut);
}

uint64_t lw_site_stub(struct lw_site *site, lw_line line, unsigned stub,
                      const uint64_t *arguments) {
    if (!site->find_stub)
        lw_fail(&site->run, line, "%s wants the stub %s, which cannot be made here", subject(site),
                site->run.target->stubs[stub].name);
    return site->find_stub(site, stub, arguments);
}

void lw_site_store(struct lw_site *site, lw_line line, uint64_t shift, struct lw_view record) {
    struct lw_shape shape = site->run.target->shape;
    uint64_t size = lw_view_count(record);
    uint64_t first = lw_site_cell(lw_site_with_cells(site, line, shape.bits), line, shift, size);
    for (uint64_t i = 0; i < size; i++)
        lw_cell_set(site->cells, shape, first + i, lw_view_get(record, i));
}
