/* Gives every section and symbol its final address. */
#include "link/passes.h"

#include <stdlib.h>

enum { PREFETCH_DISTANCE = 8 };

static void place_sections(struct lw_link *link, struct lw_module *module, size_t index,
                           struct lw_context *context, void *argument) {
    (void)link, (void)index, (void)context, (void)argument;
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        if (section->output)
            section->address = section->output->section.address + section->offset;
    }
}

static uint64_t own_address(struct lw_owned_symbol definition) {
    const struct lw_symbol *symbol = definition.symbol;
    if (symbol->definition != LW_DEFINED)
        return 0;
    return symbol->section
               ? lw_address_in(&definition.module->sections[symbol->section], symbol->value)
               : symbol->value;
}

uint64_t lw_symbol_address(const struct lw_link *link, struct lw_owned_symbol definition) {
    const struct lw_target *target = link->target;
    const struct lw_symbol *symbol = definition.symbol;
    for (size_t i = 0;
         symbol->kind == LW_SYMBOL_INDIRECT && symbol->slots && i < target->slot_count; i++)
        if (target->slots[i].stands_for_indirect)
            return link->slots->addresses[symbol->slots * target->slot_count + i];
    return own_address(definition);
}

static void bind_symbol(const struct lw_link *link, struct lw_module *module,
                        struct lw_symbol *symbol) {
    struct lw_owned_symbol definition = lw_definition_of(module, symbol);
    const struct lw_section *section = &definition.module->sections[definition.symbol->section];
    if (definition.symbol != symbol) {
        symbol->slots = definition.symbol->slots;
        atomic_store_explicit(&symbol->needs,
                              atomic_load_explicit(&definition.symbol->needs, memory_order_relaxed),
                              memory_order_relaxed);
    }
    if (definition.symbol->definition == LW_UNDEFINED)
        symbol->state = symbol->binding == LW_WEAK ? LW_STATE_BOUND : LW_STATE_MISSING;
    else if (section->discarded)
        symbol->state = LW_STATE_DISCARDED;
    else
        symbol->state = definition.symbol->kind == LW_SYMBOL_SECTION &&
                                (lw_piece_count(section) || lw_reshaping_of(section))
                            ? LW_STATE_SCATTERED
                            : LW_STATE_BOUND;
    symbol->address = section->discarded ? 0 : lw_symbol_address(link, definition);
}

static void bind_symbols(struct lw_link *link, struct lw_module *module, size_t index,
                         struct lw_context *context, void *argument) {
    (void)index, (void)context, (void)argument;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        if (i + 2 * PREFETCH_DISTANCE < module->symbol_count) {
            const struct lw_global *near = module->symbols[i + PREFETCH_DISTANCE].global;
            LW_PREFETCH(module->symbols[i + 2 * PREFETCH_DISTANCE].global);
            if (near)
                LW_PREFETCH(near->symbol);
        }
        bind_symbol(link, module, &module->symbols[i]);
    }
}

static uint64_t global_address(const struct lw_link *link, const struct lw_global *global) {
    if (!lw_is_defined(global) || global->module->sections[global->symbol->section].discarded)
        return 0;
    return lw_symbol_address(link, (struct lw_owned_symbol){global->module, global->symbol});
}

static struct lw_global *find(const struct lw_link *link, const char *name) {
    return lw_globals_find(link->globals, lw_text_of(name));
}

static bool assign(struct lw_link *link, const struct lw_assignment *assignment) {
    struct lw_arena *arena = &link->context->arena;
    const struct lw_global *base = assignment->base ? find(link, assignment->base) : NULL;
    if (assignment->base && !lw_is_defined(base))
        return lw_error(link->context, NULL, "--defsym %s: '%s' is undefined",
                        lw_printable(arena, lw_text_of(assignment->name)),
                        lw_printable(arena, lw_text_of(assignment->base)));
    struct lw_output *output = !base ? NULL
                               : base->provided
                                   ? base->output
                                   : base->module->sections[base->symbol->section].output;
    lw_link_set_symbol(find(link, assignment->name), output,
                       (base ? global_address(link, base) : 0) + assignment->offset);
    return true;
}

const struct lw_assignment *lw_assignment_of(const struct lw_link *link, const char *name) {
    for (size_t i = link->options->assignments.count; name && i-- > 0;)
        if (strcmp(link->options->assignments.items[i].name, name) == 0)
            return &link->options->assignments.items[i];
    return NULL;
}

/* One may depend on a later one, so each is traced back to a number or an ordinary symbol. */
static bool assign_all(struct lw_link *link) {
    size_t count = link->options->assignments.count;
    for (size_t i = 0; i < count; i++) {
        struct lw_assignment traced = link->options->assignments.items[i];
        const struct lw_assignment *next = NULL;
        traced.base = lw_wrapped_name(link, traced.base);
        for (size_t steps = 0; (next = lw_assignment_of(link, traced.base)) != NULL; steps++) {
            if (steps == count)
                return lw_error(link->context, NULL, "--defsym %s: '%s' is defined by itself",
                                lw_printable(&link->context->arena, lw_text_of(traced.name)),
                                lw_printable(&link->context->arena, lw_text_of(traced.base)));
            traced.base = lw_wrapped_name(link, next->base);
            traced.offset += next->offset;
        }
        if (find(link, traced.name) && !assign(link, &traced))
            return false;
    }
    return true;
}

static int compare_addresses(const void *first, const void *second) {
    const struct lw_output *a = *(struct lw_output *const *)first;
    const struct lw_output *b = *(struct lw_output *const *)second;
    if (a->section.address != b->section.address)
        return a->section.address < b->section.address ? -1 : 1;
    return lw_text_compare(a->section.name, b->section.name);
}

static const char *describe(const struct lw_link *link, const struct lw_output *output) {
    struct lw_arena *arena = &link->context->arena;
    const struct lw_section *section = &output->section;
    return lw_format(arena, "'%s' (%s..%s)", lw_printable(arena, section->name),
                     lw_number_text(arena, (int64_t)section->address, link->target->radix),
                     lw_number_text(arena, (int64_t)(section->address + section->size - 1),
                                    link->target->radix));
}

static bool fits_memory(const struct lw_link *link, const struct lw_output *output) {
    const struct lw_target *target = link->target;
    uint64_t highest = lw_mask(target->address_bits);
    const struct lw_section *section = &output->section;
    if (section->address <= highest && section->size - 1 <= highest - section->address)
        return true;
    return lw_error(
        link->context, NULL, "%s goes %s cells beyond the last address, %s", describe(link, output),
        lw_number_text(&link->context->arena,
                       (int64_t)(section->address + section->size - 1 - highest), target->radix),
        lw_number_text(&link->context->arena, (int64_t)highest, target->radix));
}

static bool check_memory(struct lw_link *link) {
    struct lw_output **sorted =
        LW_NEW_ARRAY(&link->context->arena, struct lw_output *, link->outputs.count);
    size_t count = 0;
    bool fits = true;
    for (size_t i = 0; i < link->outputs.count; i++) {
        struct lw_output *output = link->outputs.items[i];
        const struct lw_section *section = &output->section;
        /* Each thread has its own copy of per-thread zeros, which so take no room in the image. */
        if (section->unloaded || !section->size || (section->per_thread && section->zeroed))
            continue;
        fits = fits && fits_memory(link, output);
        if (!output->overlaid)
            sorted[count++] = output;
    }
    qsort(sorted, count, sizeof(struct lw_output *), compare_addresses);
    for (size_t i = 1; i < count; i++)
        if (sorted[i]->section.address - sorted[i - 1]->section.address <
            sorted[i - 1]->section.size)
            fits = lw_error(link->context, NULL, "%s overlaps %s", describe(link, sorted[i]),
                            describe(link, sorted[i - 1]));
    return fits;
}

bool lw_bind_addresses(struct lw_link *link) {
    lw_for_each_module(link, place_sections, NULL);
    lw_place_slots(link);
    bool assigned = assign_all(link);
    lw_for_each_module(link, bind_symbols, NULL);
    for (size_t i = 0; i < link->target->anchor_count; i++)
        link->anchors[i] = global_address(link, find(link, link->target->anchors[i]));
    return assigned;
}

bool lw_link_bind(struct lw_link *link) {
    return lw_bind_addresses(link) && check_memory(link) && lw_fill_slots(link);
}

static bool use_module_entry(struct lw_link *link, const struct lw_module *module) {
    const struct lw_symbol *symbol = &module->symbols[module->entry_symbol];
    link->has_entry = true;
    link->entry = symbol->address + module->entry;
    return symbol->state != LW_STATE_MISSING ||
           lw_error(link->context, module->path, "the entry point '%s' is undefined",
                    lw_printable(&link->context->arena, symbol->name));
}

bool lw_link_find_entry(struct lw_link *link, const char *usual) {
    const char *given = link->options->entry;
    for (size_t i = 0; !given && i < link->modules.count; i++)
        if (link->modules.items[i]->has_entry)
            return use_module_entry(link, link->modules.items[i]);
    const char *name = given ? given : usual;
    if (!name)
        return true;
    const struct lw_global *global = find(link, name);
    link->entry = global_address(link, global);
    link->has_entry = lw_is_defined(global) || lw_parse_number(lw_text_of(name), &link->entry);
    return link->has_entry || lw_error(link->context, NULL, "the entry point '%s' is undefined%s",
                                       lw_printable(&link->context->arena, lw_text_of(name)),
                                       given ? "" : "; name another with -e");
}

static struct lw_referent describe_referent(const struct lw_site *site) {
    const struct lw_link_site *own = (const struct lw_link_site *)site;
    struct lw_owned_symbol definition =
        lw_definition_of(own->module, (struct lw_symbol *)site->symbol);
    const struct lw_symbol *symbol = definition.symbol;
    bool defined = symbol->definition != LW_UNDEFINED;
    bool placed = !site->need && !definition.module->sections[symbol->section].discarded;
    /* Where a provided symbol lies is not known while scanning, so it counts as absolute. */
    return (struct lw_referent){.defined = defined,
                                .absolute = defined && !symbol->section,
                                .indirect = symbol->kind == LW_SYMBOL_INDIRECT,
                                .size = symbol->size,
                                .tag = symbol->tag,
                                .value = placed ? own_address(definition) : 0};
}

void lw_link_site_init(struct lw_link_site *site, struct lw_link *link, struct lw_context *context,
                       struct lw_module *module) {
    lw_site_init(&site->site, context, link->target);
    site->link = link;
    site->module = module;
    site->warmed = NULL;
    site->site.symbols = module ? module->symbols : NULL;
    site->site.anchors = link->anchors;
    site->site.slot_addresses = link->slots->addresses;
    site->site.describe = describe_referent;
}

bool lw_link_fill_template(struct lw_link *link, const struct lw_template *template, void *cells,
                           uint64_t address, const uint64_t *arguments) {
    struct lw_link_site own;
    lw_link_site_init(&own, link, link->context, NULL);
    own.site.cells = cells;
    own.site.address = address;
    return lw_site_fill(&own.site, template, arguments);
}
