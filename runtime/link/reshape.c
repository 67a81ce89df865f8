/* Layout for targets whose rules change the sizes of sections.
 *
 * Each round places the sections and makes a dry run of the rules on copies of them. A round that
 * changes no size had the final addresses, so the real relocation makes the same choices. No margin
 * is guessed, and no choice is kept that the final addresses do not bear out. */
#include "link/passes.h"

/* After the first few rounds, a fixup that takes back some of what it dropped stops relaxing, since
 * it might otherwise go back and forth for ever. */
enum { FREE_ROUNDS = 4, MOST_ROUNDS = 256 };

struct lw_reshaping *lw_begin_reshaping(struct lw_arena *arena, struct lw_section *section) {
    struct lw_section_details *details = lw_details_of(arena, section);
    if (!details->reshaping) {
        details->reshaping = LW_NEW(arena, struct lw_reshaping);
        details->reshaping->given_size = section->size;
    }
    return details->reshaping;
}

bool lw_can_reshape(const struct lw_section *section) {
    return !section->unloaded && section->filled && !section->overlaid && !lw_piece_count(section);
}

/* Starts a run of the rules in which the symbols that are overruled so far get a no. */
static void open_vote(struct lw_arena *arena, struct lw_votes *votes, size_t symbol_count) {
    while (votes->ballots.count < symbol_count)
        LW_PUSH(arena, &votes->ballots, 0);
    votes->run++;
    for (size_t i = 0; i < votes->overruled.count; i++)
        votes->ballots.items[votes->overruled.items[i]] = votes->run << 1 | 1;
}

/* Runs `pass` over the fixups in the worker's hand, on the worker's `unshrunk` copy of the section.
 * What the rules drop is left in the worker's `cuts`. */
static bool run_unshrunk(struct lw_link_site *own, const struct lw_section *section,
                         void (*pass)(struct lw_site *site)) {
    struct lw_site *site = &own->site;
    struct lw_context *context = site->run.context;
    struct lw_link_worker *worker = lw_worker_of(own->link, context);
    const struct lw_reshaping *reshaping = lw_reshaping_of(section);
    size_t bytes = section->filled * lw_cell_size(lw_shape_of(own->link->target, section));
    LW_RESERVE(&context->arena, &worker->unshrunk, bytes + 1);
    if (bytes)
        memcpy(worker->unshrunk.items, section->cells, bytes);
    if (own->link->target->drops)
        lw_sort_fixups(&context->arena, &worker->fixups, &worker->spare_fixups);
    if (own->link->target->votes)
        open_vote(&context->arena, &worker->votes, section->module->symbol_count);
    worker->cuts.count = 0;
    site->votes = &worker->votes;
    site->section = section;
    site->cells = worker->unshrunk.items;
    site->size = section->filled;
    site->address = section->address;
    site->cuts = &worker->cuts;
    /* Places in a fixed section are known as plain numbers, which no cut could move. */
    site->relaxing = !own->link->options->no_relaxing && !section->fixed;
    site->pinned = reshaping ? reshaping->pinned : NULL;
    site->find_stub = lw_find_stub;
    return lw_site_run(site, pass, worker->fixups.items, worker->fixups.count);
}

static bool keeps_cuts(const struct lw_section *section, const struct lw_cuts *cuts) {
    const struct lw_reshaping *reshaping = lw_reshaping_of(section);
    if (!reshaping || !cuts->count)
        return cuts->count == (reshaping ? reshaping->cuts.count : 0);
    return cuts->count == reshaping->cuts.count &&
           memcmp(cuts->items, reshaping->cuts.items, cuts->count * sizeof *cuts->items) == 0;
}

const char lw_changed_mind[] = "a rule that drops cells or uses a stub depends on cells that "
                               "another rule changes, so the section's size cannot be settled";

static void copy_between_cuts(const struct lw_section *section, const struct lw_link_worker *worker,
                              char *cells, size_t cell_size) {
    const struct lw_cuts *cuts = &worker->cuts;
    uint64_t start = 0;
    uint64_t done = 0;
    for (size_t i = 0; i <= cuts->count; i++) {
        uint64_t end = i < cuts->count ? cuts->items[i].offset : section->filled;
        memcpy(cells + done * cell_size, worker->unshrunk.items + start * cell_size,
               (end - start) * cell_size);
        done += end - start;
        start = i < cuts->count ? end + cuts->items[i].size : end;
    }
    memset(cells + done * cell_size, 0, (section->size - done) * cell_size);
}

void lw_relocate_reshaped(struct lw_link_site *own, const struct lw_section *section, char *cells) {
    struct lw_link *link = own->link;
    struct lw_context *context = own->site.run.context;
    struct lw_link_worker *worker = lw_worker_of(link, context);
    const struct lw_reshaping *reshaping = lw_reshaping_of(section);
    struct lw_link_site copy = *own;
    worker->votes.overruled.count = 0;
    for (size_t i = 0; reshaping && i < reshaping->overruled_count; i++)
        LW_PUSH(&context->arena, &worker->votes.overruled, reshaping->overruled[i]);
    size_t overruled = worker->votes.overruled.count;
    if (!run_unshrunk(&copy, section, link->target->relocate))
        return;
    if (!keeps_cuts(section, &worker->cuts) || worker->votes.overruled.count != overruled) {
        lw_error(context, lw_section_place(&context->arena, section, 0), "%s", lw_changed_mind);
        return;
    }
    copy_between_cuts(section, worker, cells, lw_cell_size(lw_shape_of(link->target, section)));
    lw_fill_stubs(link, context, section, cells);
}

struct round {
    unsigned number;
    struct lw_sections *changed; /* for each module */
};

/* What the fixup dropped, from the cut `*next` on; which is moved past the fixup's cuts. */
static uint64_t dropped_by(const struct lw_cuts *cuts, size_t *next, size_t fixup) {
    uint64_t size = 0;
    for (; *next < cuts->count && cuts->items[*next].fixup <= fixup; ++*next)
        size += cuts->items[*next].fixup == fixup ? cuts->items[*next].size : 0;
    return size;
}

static void pin_retreats(struct lw_arena *arena, struct lw_reshaping *reshaping, size_t fixups) {
    for (size_t old = 0, proposed = 0; old < reshaping->cuts.count;) {
        size_t fixup = reshaping->cuts.items[old].fixup;
        if (dropped_by(&reshaping->cuts, &old, fixup) <=
            dropped_by(&reshaping->proposed, &proposed, fixup))
            continue;
        if (!reshaping->pinned)
            reshaping->pinned = LW_NEW_ARRAY(arena, bool, fixups);
        reshaping->pinned[fixup] = true;
    }
}

static void propose(struct lw_arena *arena, struct lw_reshaping *reshaping,
                    const struct lw_cuts *cuts) {
    LW_RESERVE(arena, &reshaping->proposed, cuts->count);
    reshaping->proposed.count = cuts->count;
    if (cuts->count)
        memcpy(reshaping->proposed.items, cuts->items, cuts->count * sizeof *cuts->items);
}

static bool has_dry_run(const struct lw_section *section) {
    bool may_be_swept = section->executable && section->module->target->sweep_count;
    return section->output && !section->discarded &&
           (section->decoder || section->fixup_count || may_be_swept) && lw_can_reshape(section);
}

/* Other threads look at a section's details during its dry run, so they are made beforehand. */
static void prepare_module(struct lw_link *link, struct lw_module *module, size_t index,
                           struct lw_context *context, void *argument) {
    (void)link, (void)index, (void)argument;
    for (uint32_t i = 1; i < module->section_count; i++)
        if (has_dry_run(&module->sections[i]))
            lw_begin_reshaping(&context->arena, &module->sections[i]);
}

/* A symbol that is missing is reported when the link relocates, and must be treated as it is then.
 */
static bool resolve_quietly(struct lw_site *site) {
    const struct lw_link *link = ((struct lw_link_site *)site)->link;
    return lw_resolve_scattered(site) || site->symbol->state == LW_STATE_MISMATCHED ||
           ((site->symbol->state == LW_STATE_MISSING || site->symbol->state == LW_STATE_UNKNOWN) &&
            link->options->unresolved != LW_UNRESOLVED_ERROR);
}

/* Repeats the rules until no group of fixups is divided, and notes for the real run which were. */
static bool dry_run_section(struct lw_link_site *own, const struct lw_section *section) {
    struct lw_context *context = own->site.run.context;
    struct lw_link_worker *worker = lw_worker_of(own->link, context);
    struct lw_reshaping *reshaping = lw_reshaping_of(section);
    size_t stubs = worker->wanted_stubs.count;
    size_t count = 0;
    worker->votes.overruled.count = 0;
    do {
        count = worker->votes.overruled.count;
        worker->wanted_stubs.count = stubs;
        if (!run_unshrunk(own, section, own->link->target->dry_run))
            return false;
    } while (worker->votes.overruled.count != count);
    if (reshaping)
        reshaping->overruled_count = count;
    if (reshaping && count)
        reshaping->overruled =
            lw_duplicate(&context->arena, worker->votes.overruled.items, count, sizeof(uint32_t));
    return true;
}

static void dry_run_module(struct lw_link *link, struct lw_module *module, size_t index,
                           struct lw_context *context, void *argument) {
    const struct round *round = argument;
    struct lw_link_worker *worker = lw_worker_of(link, context);
    struct lw_link_site own;
    lw_link_site_init(&own, link, context, module);
    own.site.resolve = resolve_quietly;
    own.site.is_dry_run = true;
    round->changed[index].count = 0;
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        struct lw_reshaping *reshaping = lw_reshaping_of(section);
        if (!has_dry_run(section) || !lw_fixups_to_apply(link, context, section, &worker->fixups) ||
            !dry_run_section(&own, section) || keeps_cuts(section, &worker->cuts))
            continue;
        propose(&context->arena, reshaping, &worker->cuts);
        if (round->number > FREE_ROUNDS)
            pin_retreats(&context->arena, reshaping, worker->fixups.count);
        LW_PUSH(&context->arena, &round->changed[index], section);
    }
}

/* Returns one of the sections that changed, or NULL. */
static const struct lw_section *accept_cuts(const struct lw_link *link, const struct round *round) {
    struct lw_section *section = NULL;
    for (size_t i = 0; i < link->modules.count; i++) {
        for (size_t k = 0; k < round->changed[i].count; k++) {
            section = round->changed[i].items[k];
            struct lw_reshaping *reshaping = lw_reshaping_of(section);
            struct lw_cuts old = reshaping->cuts;
            reshaping->cuts = reshaping->proposed;
            reshaping->proposed = old;
            lw_resize(section);
        }
    }
    return section;
}

void lw_resize(struct lw_section *section) {
    const struct lw_reshaping *reshaping = lw_reshaping_of(section);
    struct lw_stub_group *stub_group = section->details->stub_group;
    section->size = reshaping->given_size - lw_cut_total(&reshaping->cuts);
    if (!stub_group || stub_group->host != section || !stub_group->size)
        return;
    /* Aligning the host more strictly would open a gap before it, which code may fall into. */
    stub_group->start = section->size;
    section->size = stub_group->size + (section->align >= stub_group->align
                                            ? lw_align_up(stub_group->start, stub_group->align)
                                            : stub_group->start + stub_group->align - 1);
}

static void widen(struct lw_output *const *outputs, size_t count, uint64_t *low, uint64_t *high) {
    for (size_t i = 0; i < count; i++) {
        const struct lw_section *section = &outputs[i]->section;
        if (!section->unloaded && section->address < *low)
            *low = section->address;
        if (!section->unloaded && section->address + section->size > *high)
            *high = section->address + section->size;
    }
}

/* False if the rules can only want stubs that an image of this size has no need of. */
static bool needs_dry_run(const struct lw_link *link) {
    const struct lw_target *target = link->target;
    uint64_t low = UINT64_MAX;
    uint64_t high = 0;
    bool needed = target->drops || target->votes;
    widen(link->outputs.items, link->outputs.count, &low, &high);
    widen(link->overlays.items, link->overlays.count, &low, &high);
    for (size_t i = 0; i < target->stub_count; i++)
        needed |= high - low >= target->stubs[i].beyond;
    return target->dry_run && needed;
}

bool lw_link_lay_out(struct lw_link *link, lw_placer *place, void *argument) {
    struct lw_arena *arena = &link->context->arena;
    bool placed = lw_place_in_order(link, place, argument);
    if (!placed || !needs_dry_run(link))
        return placed;
    struct round round = {.changed = LW_NEW_ARRAY(arena, struct lw_sections, link->modules.count)};
    link->reshaped = true;
    if (link->target->drops || link->target->votes)
        lw_for_each_module(link, prepare_module, NULL);
    while (lw_bind_addresses(link) && lw_for_each_module(link, dry_run_module, &round)) {
        const struct lw_section *changed = accept_cuts(link, &round);
        if (!lw_add_wanted_stubs(link) && !changed)
            return true;
        if (++round.number >= MOST_ROUNDS && changed)
            return lw_error(link->context, lw_section_place(arena, changed, 0),
                            "its size still changes after %d layouts; try --no-relax", MOST_ROUNDS);
        if (!place(link, argument) || !lw_place_overlays(link))
            return false;
    }
    return false;
}
