/* The linked program as a module, and its way to the output file. */
#include "link/passes.h"
#include "object/write.h"

enum listing { NOT_LISTED, LISTED_LOCAL, LISTED_GLOBAL };

static enum listing listing_of(const struct lw_link *link, const struct lw_module *module,
                               const struct lw_symbol *symbol) {
    const struct lw_global *global = symbol->global;
    const struct lw_section *section = &module->sections[symbol->section];
    enum lw_discard discard = link->options->discard;
    /* The commonest cases need no look at the global or the section, which would miss the cache. */
    if (!symbol->name.size || symbol->kind == LW_SYMBOL_EXPRESSION ||
        symbol->state == LW_STATE_DISCARDED ||
        (symbol->definition == LW_UNDEFINED && symbol->address))
        return NOT_LISTED;
    if ((global && global->symbol != symbol) ||
        (symbol->section && (!section->output || section->discarded)))
        return NOT_LISTED;
    if (global && global->provided && !global->referenced)
        return NOT_LISTED;
    /* The link would fail if anything that it kept used this. */
    if (global && global->needed && symbol->definition == LW_UNDEFINED &&
        link->options->unresolved == LW_UNRESOLVED_ERROR)
        return NOT_LISTED;
    if (global)
        return global->hidden && symbol->definition != LW_UNDEFINED ? LISTED_LOCAL : LISTED_GLOBAL;
    /* Assemblers keep their own labels only so that merged constants can be found. */
    bool temporary =
        (discard == LW_DISCARD_TEMPORARY || section->merged) && lw_is_temporary_name(symbol->name);
    return discard == LW_DISCARD_LOCALS || symbol->kind == LW_SYMBOL_SECTION || temporary
               ? NOT_LISTED
               : LISTED_LOCAL;
}

/* For one module: first how many symbols of each listing it has, then where its next one goes. */
struct share {
    uint32_t next[LISTED_GLOBAL + 1];
    uint8_t *listings; /* of each symbol */
};

static void count_symbols(struct lw_link *link, struct lw_module *module, size_t index,
                          struct lw_context *context, void *shares) {
    enum { PREFETCH_DISTANCE = 8 };
    struct share share = {{0}, LW_NEW_ARRAY(&context->arena, uint8_t, module->symbol_count)};
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        const struct lw_symbol *later =
            &module->symbols[lw_min(i + PREFETCH_DISTANCE, module->symbol_count - 1)];
        LW_PREFETCH(later->global ? (const void *)later->global : later->name.data);
        share.listings[i] = (uint8_t)listing_of(link, module, &module->symbols[i]);
        share.next[share.listings[i]]++;
    }
    ((struct share *)shares)[index] = share;
}

static struct lw_symbol image_symbol(const struct lw_module *module, const struct lw_symbol *symbol,
                                     enum listing listing) {
    const struct lw_global *global = symbol->global;
    const struct lw_section *section = &module->sections[symbol->section];
    const struct lw_output *output = global && global->provided ? global->output : section->output;
    uint64_t address = symbol->kind == LW_SYMBOL_INDIRECT && symbol->section
                           ? lw_address_in(section, symbol->value)
                           : symbol->address;
    return (struct lw_symbol){.name = global ? global->name : symbol->name,
                              .value = address - (output ? output->section.address : 0),
                              .size = lw_size_in(section, symbol),
                              .section = output ? output->index : 0,
                              .binding = listing == LISTED_LOCAL ? LW_LOCAL : symbol->binding,
                              .definition = symbol->definition,
                              .kind = symbol->kind,
                              .hidden = global && global->hidden,
                              .unique = symbol->unique && listing == LISTED_GLOBAL,
                              .visibility = (global ? global->visibility : symbol->visibility) & 3U,
                              .tag = symbol->tag,
                              .address = address};
}

static void copy_symbols(struct lw_link *link, struct lw_module *module, size_t index,
                         struct lw_context *context, void *shares) {
    struct share share = ((struct share *)shares)[index];
    (void)context;
    for (uint32_t i = 1; i < module->symbol_count; i++) {
        enum listing listing = share.listings[i];
        if (listing != NOT_LISTED)
            link->image->symbols[share.next[listing]++] =
                image_symbol(module, &module->symbols[i], listing);
    }
}

/* Returns how many symbols there are in all. */
static uint32_t share_out_symbols(struct lw_link *link, struct share *shares) {
    uint32_t next = 1;
    lw_for_each_module(link, count_symbols, shares);
    for (int listing = LISTED_LOCAL; listing <= LISTED_GLOBAL; listing++) {
        for (size_t i = 0; i < link->modules.count; i++) {
            uint32_t count = shares[i].next[listing];
            shares[i].next[listing] = next;
            next += count;
        }
    }
    return next - 1;
}

static void add_to_image(struct lw_module *image, struct lw_output *output, uint32_t index) {
    struct lw_section *section = &image->sections[index];
    output->index = index;
    *section = output->section;
    section->module = image;
    section->output = output;
    /* The image has an overlay's cells in its store, and here only a home for its symbols. */
    section->zeroed |= output->store.section != NULL;
    section->filled = section->zeroed ? 0 : section->size;
}

void lw_link_build_image(struct lw_link *link) {
    struct lw_arena *arena = &link->context->arena;
    struct share *shares = LW_NEW_ARRAY(arena, struct share, link->modules.count);
    uint32_t symbols = link->options->strip == LW_STRIP_ALL ? 0 : share_out_symbols(link, shares);
    struct lw_module *image = link->image =
        lw_module_create(arena, link->target, link->options->output,
                         (uint32_t)(link->outputs.count + link->overlays.count), symbols);
    uint32_t index = 0;
    for (size_t i = 0; i < link->outputs.count; i++)
        add_to_image(image, link->outputs.items[i], ++index);
    for (size_t i = 0; i < link->overlays.count; i++)
        add_to_image(image, link->overlays.items[i], ++index);
    if (symbols)
        lw_for_each_module(link, copy_symbols, shares);
    image->segment_count = (uint32_t)link->segments.count + 1;
    image->segments = LW_NEW_ARRAY(arena, struct lw_segment, image->segment_count);
    for (size_t i = 0; i < link->segments.count; i++)
        image->segments[i + 1] = link->segments.items[i];
    image->property_count = (uint32_t)link->properties.count + 1;
    image->properties = LW_NEW_ARRAY(arena, struct lw_property, image->property_count);
    for (size_t i = 0; i < link->properties.count; i++)
        image->properties[i + 1] = link->properties.items[i];
    image->has_entry = link->has_entry;
    image->entry = link->entry;
}

/* Zeros that no input holds cost an input nothing to ask for, so they have a limit. */
#define MOST_IMPLIED_CELLS (UINT64_C(1) << 32)

bool lw_check_output_size(struct lw_link *link, const struct lw_output *output) {
    if (output->section.size <= MOST_IMPLIED_CELLS)
        return true;
    uint64_t given = 0;
    for (size_t i = 0; i < output->parts.count; i++)
        given += output->parts.items[i]->filled;
    return output->section.size <= given + MOST_IMPLIED_CELLS ||
           lw_error(link->context, NULL,
                    "'%s' would put more than 2^32 cells of padding in the output",
                    lw_printable(&link->context->arena, output->section.name));
}

const struct lw_file_kind *lw_link_output_kind(const struct lw_link *link, const char *name) {
    return lw_kind_on_medium(link->context, link->target, lw_target_file_kind(link->target, name),
                             link->options->medium);
}

bool lw_link_write(struct lw_link *link) {
    const struct lw_file_kind *kind = lw_link_output_kind(link, "image");
    if (link->context->errors)
        return false;
    if (!link->image)
        lw_link_build_image(link);
    if (!lw_store_overlays(link) ||
        (!link->options->memory_output && kind && kind->keeps_fixups && !lw_keep_fixups(link)))
        return false;
    if (!link->options->memory_output && kind && kind->streamed && !link->relocated)
        return lw_stream_image(link, kind);
    if (!link->relocated && !lw_link_relocate(link))
        return false;
    return link->options->memory_output
               ? lw_write_memory(link)
               : lw_write_module(link->context, kind, link->image, link->options->output);
}
