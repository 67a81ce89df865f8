/* How full each memory region is, and what to say when it overflows. */
#include "script/state.h"

#include <inttypes.h>

enum { SHOWN_CONTRIBUTORS = 5, OCTET = 8, SIZE_COLUMNS = 13 };

static const char *name_of(const struct lw_layout *layout, const struct placed *placed) {
    return shown_name(layout, placed->source->name);
}

struct region *lw_layout_region_for(struct lw_layout *layout, unsigned traits, unsigned space) {
    if ((traits & (TRAIT_ALLOCATED | TRAIT_READ_ONLY | TRAIT_CODE)) == TRAIT_ALLOCATED)
        traits |= TRAIT_DATA;
    for (size_t i = 0; i < layout->script->regions.count; i++) {
        struct traits wanted = layout->regions[i].source->traits;
        if (layout->regions[i].has_space && layout->regions[i].space != space)
            continue;
        if ((wanted.with ? traits & wanted.with : wanted.without) && !(traits & wanted.without))
            return &layout->regions[i];
    }
    return &layout->anywhere;
}

void lw_layout_occupy(struct lw_layout *layout, struct region *region, const struct placed *placed,
                      uint64_t start, uint64_t end) {
    region->next = end;
    region->passed_over = NULL;
    if (!region->has_space && placed->output->parts.count) {
        region->space = space_of(placed);
        region->has_space = true;
    }
    if (!layout->is_reporting || start == end)
        return;
    struct lw_context *context = layout->link->context;
    bool is_told = placed->start || placed->source->placement.address || placed->source->overlay;
    if (!region->source) {
        if (lw_layout_has_region_in(layout, space_of(placed)) && layout->script->replaces_usual &&
            !is_told && !placed->output->section.unloaded)
            lw_error_at(context, placed->position,
                        "'%s' is in no memory region; put '> REGION' after its closing brace",
                        name_of(layout, placed));
    } else if (is_told && start - region->origin > region->length && !region->misfit) {
        lw_error_at(context, placed->position, "'%s' at %s is not in region '%s' (%s..%s)",
                    name_of(layout, placed), shown_number(layout, start),
                    shown_name(layout, region->source->name.text),
                    shown_number(layout, region->origin),
                    shown_number(layout, region->origin + region->length - 1));
    } else if (end - region->origin > region->length) {
        region->misfit = region->misfit ? region->misfit : placed;
        region->excess = lw_max(region->excess, end - region->origin - region->length);
    }
}

/* An input section or, if `part` is NULL, all of an output that none accounts for. */
struct contributor {
    uint64_t size;
    const struct lw_section *part;
    const struct placed *placed;
};

static void consider(struct contributor *largest, struct contributor candidate) {
    for (size_t i = 0; i < SHOWN_CONTRIBUTORS; i++) {
        if (candidate.size <= largest[i].size)
            continue;
        struct contributor displaced = largest[i];
        largest[i] = candidate;
        candidate = displaced;
    }
}

static void consider_section(struct contributor *largest, const struct placed *placed) {
    const struct lw_output *output = placed->output;
    uint64_t rest = output->section.size;
    for (size_t i = 0; i < output->parts.count; i++) {
        const struct lw_section *part = output->parts.items[i];
        consider(largest, (struct contributor){part->size, part, placed});
        rest -= part->size;
    }
    consider(largest, (struct contributor){rest, NULL, placed});
}

static const char *list_contributors(const struct lw_layout *layout, const struct region *region) {
    struct contributor largest[SHOWN_CONTRIBUTORS] = {{0}};
    for (size_t i = 0; i < layout->sections.count; i++) {
        const struct placed *placed = layout->sections.items[i];
        const struct lw_section *section = &placed->output->section;
        if (!section->unloaded && lw_room_of(section) &&
            (placed->home == region || (placed->load_region == region && !section->zeroed)))
            consider_section(largest, placed);
    }
    const char *text = "";
    int width = (int)strlen(shown_number(layout, largest[0].size));
    for (const struct contributor *each = largest;
         each < largest + SHOWN_CONTRIBUTORS && each->size; each++) {
        const char *what = each->part
                               ? lw_format(layout->arena, "%s: %s",
                                           lw_module_label(layout->arena, each->part->module),
                                           lw_printable(layout->arena, each->part->name))
                               : lw_format(layout->arena, "padding and room set aside in '%s'",
                                           name_of(layout, each->placed));
        text = lw_format(layout->arena, "%s\n    %*s  %s", text, width,
                         shown_number(layout, each->size), what);
    }
    return text;
}

/* In decimal too, since that is how sizes are usually thought of. */
static const char *shown_size(const struct lw_layout *layout, unsigned space, uint64_t size) {
    struct lw_shape shape = lw_target_space(layout->link->target, space).shape;
    const char *decimal = lw_format(layout->arena, "%" PRIu64, size);
    const char *own = shown_number(layout, size);
    return lw_format(layout->arena, "%s %s%s",
                     strcmp(own, decimal) == 0 ? own
                                               : lw_format(layout->arena, "%s (%s)", own, decimal),
                     shape.bits == OCTET ? "byte" : "cell", size == 1 ? "" : "s");
}

static void report_overflow(const struct lw_layout *layout, const struct region *region) {
    const struct lw_output *misfit = region->misfit->output;
    uint64_t start =
        misfit->section.address + (region->misfit->home == region ? 0 : misfit->load_shift);
    lw_error_at(layout->link->context, region->source->name.position,
                "region '%s' overflows by %s\n"
                "  it holds %s from %s; the first section that does not fit is '%s', %s from %s\n"
                "  the largest contributors are:%s",
                shown_name(layout, region->source->name.text),
                shown_size(layout, region->space, region->excess),
                shown_number(layout, region->length), shown_number(layout, region->origin),
                name_of(layout, region->misfit), shown_number(layout, misfit->section.size),
                shown_number(layout, start), list_contributors(layout, region));
}

void lw_layout_report_regions(struct lw_layout *layout) {
    for (size_t i = 0; i < layout->script->regions.count; i++) {
        const struct region *region = &layout->regions[i];
        if (region->misfit)
            report_overflow(layout, region);
        LW_PUSH(layout->arena, &layout->link->regions,
                (struct lw_region){lw_text_of(region->source->name.text), region->origin,
                                   region->length, region->next - region->origin, region->space});
    }
}

static void print_size(FILE *stream, struct lw_shape shape, uint64_t size) {
    static const char *const units[] = {"GB", "MB", "KB"};
    for (unsigned i = 0; shape.bits == OCTET && i < LW_COUNT(units); i++) {
        unsigned shift = 10 * ((unsigned)LW_COUNT(units) - i);
        if (!(size & lw_mask(shift))) {
            (void)fprintf(stream, "%10" PRIu64 " %s", size >> shift, units[i]);
            return;
        }
    }
    const char *unit = shape.bits == OCTET ? "B" : "cells";
    (void)fprintf(stream, "%*" PRIu64 " %s", SIZE_COLUMNS - 1 - (int)strlen(unit), size, unit);
}

/* Build systems read this table, so for octets it is laid out as GNU ld's is. */
void lw_print_memory_usage(const struct lw_link *link) {
    FILE *stream = strcmp(link->options->output, "-") == 0 ? stderr : stdout;
    (void)fputs("Memory region         Used Size  Region Size  %age Used\n", stream);
    for (size_t i = 0; i < link->regions.count; i++) {
        const struct lw_region *region = &link->regions.items[i];
        struct lw_shape shape = lw_target_space(link->target, region->space).shape;
        (void)fprintf(stream, "%16s: ", lw_printable(&link->context->arena, region->name));
        print_size(stream, shape, region->used);
        print_size(stream, shape, region->length);
        if (region->length)
            (void)fprintf(stream, "    %6.2f%%",
                          (double)region->used * 100 / (double)region->length);
        (void)fputc('\n', stream);
    }
    (void)fflush(stream);
}
