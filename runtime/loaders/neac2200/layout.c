/* Memory, from the bottom: blank common, labelled common, the standard routines, and a chain. */
#include "loaders/neac2200/job.h"

#include <inttypes.h>

static bool widen_common(const struct lw_neac_job *job, struct lw_neac_common *common,
                         const struct lw_neac_unit *unit, const struct lw_symbol *symbol) {
    if (symbol->size > common->size)
        common->size = symbol->size;
    if (!symbol->name.size || lw_text_equal(symbol->name, common->name))
        return true;
    if (common->named_by)
        return lw_error(job->context, lw_neac_label(job, unit),
                        "this unit's labelled common is '%s', but that of %s is '%s'; a job has "
                        "only one",
                        lw_neac_shown(job, symbol->name), lw_neac_label(job, common->named_by),
                        lw_neac_shown(job, common->name));
    common->name = symbol->name;
    common->named_by = unit;
    return true;
}

static bool measure_commons(struct lw_neac_job *job, const struct lw_neac_chain *chain) {
    bool sound = true;
    for (size_t i = 0; i < chain->units.count; i++) {
        const struct lw_neac_unit *unit = chain->units.items[i];
        for (uint32_t s = 1; s < unit->module->symbol_count; s++) {
            const struct lw_symbol *symbol = &unit->module->symbols[s];
            if (symbol->tag == job->format.blank_common_tag)
                sound &= widen_common(job, &job->blank, unit, symbol);
            else if (symbol->tag == job->format.labelled_common_tag)
                sound &= widen_common(job, &job->labelled, unit, symbol);
        }
    }
    return sound;
}

static bool place_commons(struct lw_neac_job *job) {
    job->blank.size = job->options.blank_common;
    job->labelled.size = job->options.labelled_common;
    bool sound = measure_commons(job, &job->resident);
    for (size_t c = 0; c < job->chains.count; c++)
        sound &= measure_commons(job, &job->chains.items[c]);
    job->blank.base = job->format.common_base;
    job->labelled.base = job->blank.base + job->blank.size;
    return sound;
}

static void place_units(const struct lw_neac_job *job, struct lw_neac_chain *chain, uint64_t base) {
    chain->places = LW_NEW_ARRAY(job->arena, struct lw_neac_place, chain->units.count);
    chain->base = chain->end = base;
    for (size_t i = 0; i < chain->units.count; i++) {
        const struct lw_neac_unit *unit = chain->units.items[i];
        uint64_t entry = chain->end + unit->module->sections[LW_NEAC_DATA].size;
        uint64_t end = entry + unit->module->sections[LW_NEAC_CODE].size;
        chain->places[i] = (struct lw_neac_place){unit, chain->end, entry, end};
        chain->end = end;
    }
    chain->start = chain->units.count ? chain->places[0].entry : base;
}

static bool check_size(const struct lw_neac_job *job, const struct lw_neac_chain *chain) {
    uint64_t limit = job->options.parameters.memory_size;
    if (chain->end <= limit)
        return true;
    size_t first = 0;
    while (chain->places[first].end <= limit)
        first++;
    return lw_error(job->context, NULL,
                    "%s is %" PRIu64 " characters too large: it ends at 0o%" PRIo64
                    ", and memory at 0o%" PRIo64 "\n  the first unit that does not fit is %s",
                    job->chains.count > 1 && chain->name.size
                        ? lw_format(job->arena, "chain '%s'", lw_neac_shown(job, chain->name))
                        : "the program",
                    chain->end - limit, chain->end - 1, limit - 1,
                    lw_neac_label(job, chain->places[first].unit));
}

static bool check_base(const struct lw_neac_job *job, uint64_t base) {
    uint64_t end = job->labelled.base + job->labelled.size;
    if (base >= end)
        return true;
    return lw_error(job->context, NULL,
                    "--image-base: 0o%" PRIo64 " is too low; the loader%s memory below 0o%" PRIo64,
                    base, end > job->blank.base ? " and common take" : " takes", end);
}

/* -e names one of the first chain's units, or gives an address. */
static bool choose_start(const struct lw_neac_job *job, struct lw_neac_chain *chain) {
    const char *entry = job->link->options->entry;
    if (!entry)
        return true;
    for (size_t i = 0; i < chain->units.count; i++) {
        if (lw_text_is_word(chain->units.items[i]->module->name, entry)) {
            chain->start = chain->places[i].entry;
            return true;
        }
    }
    return (lw_parse_number(lw_text_of(entry), &chain->start) &&
            chain->start < job->format.memory_limit) ||
           lw_error(job->context, NULL,
                    "the entry '%s' is neither a unit of the first chain nor an address in memory",
                    lw_neac_shown(job, lw_text_of(entry)));
}

bool lw_neac_lay_out(struct lw_neac_job *job) {
    const struct lw_link_options *options = job->link->options;
    bool sound = place_commons(job);
    uint64_t base = job->labelled.base + job->labelled.size;
    if (options->has_image_base && options->image_base >= job->format.memory_limit)
        sound = lw_error(job->context, NULL,
                         "--image-base: 0o%" PRIo64 " is past the end of memory, 0o%" PRIo64,
                         options->image_base, job->format.memory_limit - 1);
    else if (options->has_image_base)
        base = options->image_base;
    sound &= check_base(job, base);
    place_units(job, &job->resident, base);
    for (size_t c = 0; c < job->chains.count; c++) {
        place_units(job, &job->chains.items[c], job->resident.end);
        sound &= check_size(job, &job->chains.items[c]);
    }
    return choose_start(job, &job->chains.items[0]) && sound;
}
