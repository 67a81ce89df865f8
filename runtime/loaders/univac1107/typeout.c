/* The facility assignment notification: Figure 3 of the manual's body. Its numbers are decimal. */
#include "loaders/univac1107/clamp.h"

#include <inttypes.h>
#include <stdlib.h>

enum { NAMES_TO_A_LINE = 5, AREAS_TO_A_LINE = 3, HEAD_COLUMNS = 4, NAME_COLUMNS = 11 };
enum { DRUM_COLUMNS = 17, CORE_COLUMNS = 19 };

/* Items in columns, under a heading that each new line repeats. */
struct row {
    FILE *stream;
    const char *heading;
    unsigned to_a_line, columns;
    unsigned count;
    size_t last_width;
};

static void end_row(struct row *row) {
    if (row->count)
        (void)fputc('\n', row->stream);
    row->count = 0;
}

static void type_item(struct row *row, const char *item) {
    if (row->count == row->to_a_line)
        end_row(row);
    if (row->count++)
        (void)fprintf(row->stream, "%*s", (int)lw_max(row->columns - row->last_width, 1), "");
    else
        (void)fprintf(row->stream, "%-*s", HEAD_COLUMNS, row->heading);
    (void)fputs(item, row->stream);
    row->last_width = strlen(item);
}

static const char *two_digits(struct clamp *clamp, bool is_assigned, uint64_t number) {
    return is_assigned ? lw_format(clamp->arena, "%02" PRIu64, number) : "**";
}

static bool is_unit(const struct reference *reference) {
    return reference->symbol->tag == UNIVAC1107_UNIT_TAG ||
           reference->symbol->tag == UNIVAC1107_EXEC_UNIT_TAG;
}

static uint64_t unit_number(uint64_t place) {
    uint64_t selector = univac1107_get_unit_place_selector(&place, 0);
    uint64_t unit = 0;
    while (selector >>= 1)
        unit++;
    return unit;
}

static void type_references(struct clamp *clamp, FILE *stream, const char *heading, bool units,
                            unsigned channel) {
    struct row row = {stream, heading, NAMES_TO_A_LINE, NAME_COLUMNS, 0, 0};
    for (size_t i = 0; i < clamp->io.count; i++) {
        const struct reference *reference = clamp->io.items[i];
        const struct reference *leader = reference->leader;
        if (reference->deleted || is_unit(reference) != units || leader->channel != channel)
            continue;
        uint64_t number = units ? unit_number(leader->value) : leader->value;
        type_item(&row,
                  lw_format(clamp->arena, "%s/%s", two_digits(clamp, leader->is_assigned, number),
                            shown(clamp, reference->symbol->name)));
    }
    end_row(&row);
}

static int compare_areas(const void *left, const void *right) {
    const struct area *a = left;
    const struct area *b = right;
    if (a->is_instructions != b->is_instructions)
        return a->is_instructions ? -1 : 1;
    if (a->channel != b->channel)
        return a->channel < b->channel ? -1 : 1;
    if (a->is_assigned != b->is_assigned)
        return a->is_assigned ? -1 : 1;
    if (a->range.offset != b->range.offset)
        return a->range.offset < b->range.offset ? -1 : 1;
    return (a->range.size > b->range.size) - (a->range.size < b->range.size);
}

/* In order, with neighbours of one kind joined. */
static struct areas blocks_of(struct clamp *clamp, struct area *areas, size_t count) {
    struct areas blocks = {0};
    if (count > 1)
        qsort(areas, count, sizeof *areas, compare_areas);
    for (size_t i = 0; i < count; i++) {
        struct area *last = blocks.count ? &blocks.items[blocks.count - 1] : NULL;
        if (last && last->is_assigned && areas[i].is_assigned &&
            last->channel == areas[i].channel &&
            last->is_instructions == areas[i].is_instructions &&
            range_end(last->range) == areas[i].range.offset)
            last->range.size += areas[i].range.size;
        else if (areas[i].range.size || !areas[i].is_assigned)
            LW_PUSH(clamp->arena, &blocks, areas[i]);
    }
    return blocks;
}

static const char *area_text(struct clamp *clamp, const struct area *area, int digits) {
    const char *address = area->is_assigned
                              ? lw_format(clamp->arena, "%0*" PRIu64, digits, area->range.offset)
                              : lw_format(clamp->arena, "%.*s", digits, "*******");
    return lw_format(clamp->arena, "%s/%0*" PRIu64, address, digits, area->range.size);
}

static void type_drums(struct clamp *clamp, FILE *stream) {
    struct areas blocks = blocks_of(clamp, clamp->drums.items, clamp->drums.count);
    struct row row = {stream, "DR", AREAS_TO_A_LINE, DRUM_COLUMNS, 0, 0};
    for (size_t i = 0; i < blocks.count; i++) {
        unsigned channel = blocks.items[i].channel;
        if (i && channel != blocks.items[i - 1].channel)
            end_row(&row);
        if (clamp->is_exec)
            row.heading = two_digits(clamp, channel < CHANNELS, channel);
        type_item(&row, area_text(clamp, &blocks.items[i], 7));
    }
    end_row(&row);
}

static void type_core(struct clamp *clamp, FILE *stream) {
    struct areas blocks = blocks_of(clamp, clamp->core.items + clamp->system_areas,
                                    clamp->core.count - clamp->system_areas);
    struct row row = {stream, "", AREAS_TO_A_LINE, CORE_COLUMNS, 0, 0};
    for (size_t i = 0; i < blocks.count; i++)
        type_item(&row, lw_format(clamp->arena, "%s %s",
                                  blocks.items[i].is_instructions ? "IBANK" : "DBANK",
                                  area_text(clamp, &blocks.items[i], 5)));
    end_row(&row);
}

static const char *verdict(const struct clamp *clamp) {
    if (clamp->shortages.count)
        return "FACILITIES CANNOT BE ASSIGNED";
    for (unsigned i = 0; clamp->control.kind == JOB_REQUEST && i <= DRUM_FACILITY; i++)
        if (clamp->needed[i] > clamp->control.requested[i])
            return "FACILITIES ASSIGNED WITH CORRECTIONS";
    return "FACILITIES ASSIGNED";
}

void lw_clamp_type_assignments(struct clamp *clamp, FILE *stream) {
    if (clamp->control.kind != NO_CONTROL)
        (void)fprintf(stream, "%s  ", shown(clamp, clamp->control.id.text));
    (void)fprintf(stream, "%s\n", shown(clamp, clamp->main->module->name));
    type_references(clamp, stream, "", false, 0);
    for (unsigned channel = 0; channel <= CHANNELS; channel++)
        type_references(clamp, stream,
                        clamp->is_exec ? two_digits(clamp, channel < CHANNELS, channel) : "UN",
                        true, channel);
    type_drums(clamp, stream);
    type_core(clamp, stream);
    if (clamp->is_exec || clamp->shortages.count)
        (void)fprintf(stream, "%s\n", verdict(clamp));
    (void)fflush(stream);
}
