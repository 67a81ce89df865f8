/* What the linkage editor prints: its cards, the storage map, its tables and the cross references.
 * Addresses are octal. */
#include "loaders/cdc6000/editor.h"
#include "overlay/buckets.h"

#include <inttypes.h>

enum { POINTS_A_LINE = 4, PLACES_A_LINE = 10 };

struct page {
    const struct cdc_editor *editor;
    FILE *stream;
};

static void print(const struct page *page, const char *format, ...) LW_PRINTF(2, 3);

static void print(const struct page *page, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(page->stream, format, arguments);
    va_end(arguments);
}

static const char *shown(const struct page *page, struct lw_text name) {
    return lw_printable(page->editor->arena, name);
}

static const char *part_name(const struct page *page, const struct cdc_part *part) {
    if (lw_cdc_is_subprogram(part))
        return shown(page, part->name);
    return lw_format(page->editor->arena, "/%s/", shown(page, part->name));
}

static void print_heading(const struct page *page, const char *title, const char *columns) {
    print(page, "\n%s LINK %" PRIu64 "\n\n%s\n", title, page->editor->plan->number, columns);
}

void lw_cdc_list_cards(struct lw_arena *arena, struct cdc_card_range cards, FILE *stream) {
    struct lw_text rest = cards.text;
    for (size_t card = cards.first_card; rest.size; card++) {
        size_t size = lw_text_find(rest, LW_TEXT("\n"));
        char *line = lw_string(arena, (struct lw_text){rest.data, size});
        for (char *tab = line; (tab = strchr(tab, '\t'));)
            *tab = ' ';
        (void)fprintf(stream, "%5zu%s%s\n", card, size ? "  " : "",
                      lw_printable(arena, lw_text_of(line)));
        rest = (struct lw_text){rest.data + size + 1, rest.size - size - 1};
    }
}

static void print_map(const struct page *page) {
    const struct cdc_editor *editor = page->editor;
    print_heading(page, "STORAGE MAP FOR", "SEGMENT  NAME       ADDRESS  LENGTH  ENTRY-PT ADDRESS");
    for (size_t i = 0; i < editor->layout.count; i++) {
        const struct cdc_part *part = editor->layout.items[i];
        print(page, "%7" PRIu32 "  %-9s  %06" PRIo64 "   %06" PRIo64, part->segment,
              part_name(page, part), part->section->address, part->section->size);
        for (size_t p = 0; p < part->points.count; p++) {
            if (p && p % POINTS_A_LINE == 0)
                print(page, "\n%35s", "");
            print(page, "  %-8s %06" PRIo64, shown(page, part->points.items[p]->symbol->name),
                  part->points.items[p]->symbol->address);
        }
        print(page, "\n");
    }
    print(page, "\nLAST ADDRESS IN LINK = %06" PRIo64 "\n", editor->end - 1);
}

static void print_tables(const struct page *page) {
    const struct cdc_editor *editor = page->editor;
    print_heading(page, "SEGMENT TABLE FOR", "SEGMENT  REGION  PARENT  ORIGIN  LENGTH");
    for (size_t i = LW_ROOT_SEGMENT; i < editor->tree.segments.count; i++) {
        const struct lw_overlay_segment *segment = &editor->tree.segments.items[i];
        print(page, "%7zu  %6" PRIu32 "  %6" PRIu32 "  %06" PRIo64 "  %06" PRIo64 "\n", i,
              segment->region, segment->parent, segment->address, segment->size);
    }
    if (editor->stubs.count)
        print_heading(page, "ENTRY TABLES FOR",
                      "SEGMENT  ADDRESS  ENTRY-PT  IN SEGMENT  ARGUMENTS");
    for (size_t i = 0; i < editor->stubs.count; i++) {
        const struct lw_overlay_stub *stub = &editor->stubs.items[i];
        const struct cdc_point *target = editor->points.items[stub->entry];
        print(page, "%7" PRIu32 "  %06" PRIo64 "   %-8s  %10" PRIu32 "  %9u\n", stub->segment,
              stub->address - lw_cdc_argument_words(target), shown(page, target->symbol->name),
              stub->target_segment, target->symbol->tag);
    }
}

/* Both tables have a name and its address on the first line only, and then the other party. */
static void print_row(const struct page *page, const char *subject, const char *other,
                      const struct cdc_reference *reference) {
    print(page, "%-21s%-9s", subject, other);
    for (size_t i = 0; i < reference->places.count; i++) {
        if (i && i % PLACES_A_LINE == 0)
            print(page, "\n%30s", "");
        print(page, "  %06" PRIo64, reference->places.items[i]);
    }
    print(page, "\n");
}

static const char *subject_of(const struct page *page, const char *name, uint64_t address) {
    return lw_format(page->editor->arena, "%-10s  %06" PRIo64, name, address);
}

static void print_references_from(const struct page *page) {
    const struct cdc_editor *editor = page->editor;
    print_heading(page, "REFERENCES FROM EACH SUBPROGRAM IN",
                  "SUBPROGRAM  ADDRESS  CALL       LOCATION");
    for (size_t i = 0; i < editor->layout.count; i++) {
        const struct cdc_part *part = editor->layout.items[i];
        for (size_t r = 0; r < part->reference_count; r++) {
            const struct cdc_reference *reference =
                &editor->references.items[part->first_reference + r];
            print_row(page,
                      r ? "" : subject_of(page, part_name(page, part), part->section->address),
                      shown(page, reference->name), reference);
        }
    }
}

static void print_references_to(const struct page *page) {
    const struct cdc_editor *editor = page->editor;
    const struct cdc_reference *references = editor->references.items;
    size_t undefined = editor->points.count;
    uint32_t *keys = LW_NEW_ARRAY(editor->arena, uint32_t, editor->references.count);
    for (size_t i = 0; i < editor->references.count; i++)
        keys[i] = references[i].to ? references[i].to->number : (uint32_t)undefined;
    struct lw_buckets by_point =
        lw_sort_into_buckets(editor->arena, keys, editor->references.count, undefined + 1);
    print_heading(page, "REFERENCES TO EACH ENTRY POINT IN",
                  "ENTRY-PT    ADDRESS  CALL FROM  LOCATION");
    for (size_t p = 0; p < editor->points.count; p++) {
        const struct cdc_point *point = editor->points.items[p];
        const char *subject =
            subject_of(page, shown(page, point->symbol->name), point->symbol->address);
        if (by_point.first[p] == by_point.first[p + 1] && point->is_own)
            print(page, "%-21s---NONE---\n", subject);
        for (size_t i = by_point.first[p]; i < by_point.first[p + 1]; i++) {
            const struct cdc_reference *reference = &references[by_point.items[i]];
            print_row(page, i == by_point.first[p] ? subject : "", part_name(page, reference->from),
                      reference);
        }
    }
}

void lw_cdc_list_link(const struct cdc_editor *editor, FILE *stream) {
    const struct cdc_step *step = editor->step;
    struct page page = {editor, stream};
    if (!step->no_map || step->xref)
        print_map(&page);
    if (step->parameters[CDC_PRINT_TABLES])
        print_tables(&page);
    if (step->xref && step->parameters[CDC_XREF_TABLES] & CDC_XREF_FROM)
        print_references_from(&page);
    if (step->xref && step->parameters[CDC_XREF_TABLES] & CDC_XREF_TO)
        print_references_to(&page);
}
