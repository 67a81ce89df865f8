/* SORT_BY_NAME and its like. */
#include "script/state.h"

#include <stdlib.h>

uint64_t lw_section_priority(const struct lw_section *section) {
    struct lw_text name = section->name;
    size_t start = name.size;
    while (start > 0 && name.data[start - 1] != '.')
        start--;
    uint64_t priority = 0;
    bool has_one =
        lw_parse_digits((struct lw_text){name.data + start, name.size - start}, 10, &priority);
    return has_one ? priority : UINT64_MAX;
}

/* The old lists of constructors are run backwards, so their numbers count down. */
static uint64_t priority_of(const struct lw_section *section) {
    uint64_t priority = lw_section_priority(section);
    bool is_old = lw_text_starts(section->name, LW_TEXT(".ctors.")) ||
                  lw_text_starts(section->name, LW_TEXT(".dtors."));
    return is_old && priority <= LW_LAST_PRIORITY ? LW_LAST_PRIORITY - priority : priority;
}

static int compare_numbers(uint64_t a, uint64_t b) {
    return (a > b) - (a < b);
}

static int compare_by(enum sorting sorting, const struct lw_section *a,
                      const struct lw_section *b) {
    if (sorting == SORT_BY_ALIGNMENT)
        return compare_numbers(b->align, a->align);
    int order = 0;
    if (sorting == SORT_BY_PRIORITY)
        order = compare_numbers(priority_of(a), priority_of(b));
    return order || sorting < SORT_BY_NAME ? order : lw_text_compare(a->name, b->name);
}

struct sorted {
    struct match match;
    size_t index;
    const enum sorting *sortings;
};

static int compare_sections(const void *left, const void *right) {
    const struct sorted *a = left;
    const struct sorted *b = right;
    int order = compare_by(a->sortings[0], a->match.section, b->match.section);
    if (!order)
        order = compare_by(a->sortings[1], a->match.section, b->match.section);
    return order ? order : compare_numbers(a->index, b->index);
}

static int compare_files(const void *left, const void *right) {
    const struct sorted *a = left;
    const struct sorted *b = right;
    int order = strcmp(a->match.section->module->path, b->match.section->module->path);
    return order ? order : compare_sections(left, right);
}

/* --sort-section adds to what the script says, but code that runs from one part into the next must
 * stay in order. */
static void find_sortings(const struct lw_layout *layout, const struct pattern *pattern,
                          enum sorting sortings[2]) {
    enum lw_section_order order = layout->link->options->scripting.order;
    sortings[0] = pattern->sortings[0];
    sortings[1] = pattern->sortings[1];
    if (order == LW_ORDER_AS_GIVEN || sortings[0] == SORT_NEVER || sortings[1] != SORT_UNSAID ||
        strcmp(pattern->word.text, ".init") == 0 || strcmp(pattern->word.text, ".fini") == 0)
        return;
    sortings[sortings[0] != SORT_UNSAID] =
        order == LW_ORDER_BY_NAME ? SORT_BY_NAME : SORT_BY_ALIGNMENT;
}

/* Where only some patterns of a statement are sorted, their sections change places among
 * themselves, in the way that the first of those patterns asks. */
void lw_layout_sort(struct lw_layout *layout, const struct lw_script_statement *statement) {
    const struct selection *selection = &statement->selection;
    struct note *note = note_of(layout, statement);
    bool by_file = selection->file->sortings[0] == SORT_BY_NAME;
    enum sorting chosen[2] = {SORT_UNSAID, SORT_UNSAID};
    for (size_t i = 0; i < selection->sections.count && chosen[0] < SORT_BY_NAME; i++)
        find_sortings(layout, selection->sections.items[i], chosen);
    if (note->matches.count < 2 || (!by_file && chosen[0] < SORT_BY_NAME))
        return;

    struct sorted *sorted = LW_NEW_ARRAY(layout->arena, struct sorted, note->matches.count);
    size_t *places = LW_NEW_ARRAY(layout->arena, size_t, note->matches.count);
    size_t count = 0;
    for (size_t i = 0; i < note->matches.count; i++) {
        enum sorting own[2];
        find_sortings(layout, note->matches.items[i].pattern, own);
        if (!by_file && own[0] < SORT_BY_NAME)
            continue;
        places[count] = i;
        sorted[count++] = (struct sorted){note->matches.items[i], i, chosen};
    }
    qsort(sorted, count, sizeof sorted[0], by_file ? compare_files : compare_sections);
    for (size_t i = 0; i < count; i++)
        note->matches.items[places[i]] = sorted[i].match;
}
