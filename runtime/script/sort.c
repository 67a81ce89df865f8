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

int lw_compare_priorities(const struct lw_section *a, const struct lw_section *b) {
    uint64_t first = priority_of(a);
    uint64_t second = priority_of(b);
    return first == second || first == UINT64_MAX || second == UINT64_MAX
               ? lw_text_compare(a->name, b->name)
               : compare_numbers(first, second);
}

static int compare_by(enum sorting sorting, const struct lw_section *a,
                      const struct lw_section *b) {
    if (sorting == SORT_BY_ALIGNMENT)
        return compare_numbers(b->align, a->align);
    if (sorting == SORT_BY_PRIORITY)
        return lw_compare_priorities(a, b);
    return sorting < SORT_BY_NAME ? 0 : lw_text_compare(a->name, b->name);
}

struct sorted {
    struct match match;
    size_t index;
    enum sorting sortings[2];
    bool by_file;
    struct sorted *children[2], *next;
};

/* In the way that the pattern of `a` asks. */
static int compare_matches(const void *left, const void *right) {
    const struct sorted *a = left;
    const struct sorted *b = right;
    const struct lw_section *first = a->match.section;
    const struct lw_section *second = b->match.section;
    int order = a->by_file ? strcmp(first->module->path, second->module->path) : 0;
    for (size_t i = 0; i < 2 && !order; i++)
        order = compare_by(a->sortings[i], first, second);
    return order ? order : compare_numbers(a->index, b->index);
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

/* Patterns that are sorted in different ways give no one order. Each section is then put in a
 * search tree in its turn, and one that is not sorted goes after all that are there. `next` threads
 * the tree in order. */
static void sort_by_insertion(struct sorted *all, size_t count, struct match *matches) {
    struct sorted head = {0};
    struct sorted *last = &head;
    for (struct sorted *added = all; added < all + count; added++) {
        bool is_sorted = added->by_file || added->sortings[0] >= SORT_BY_NAME;
        struct sorted *before = is_sorted ? &head : last;
        struct sorted **slot = &before->children[1];
        while (*slot) {
            bool is_later = compare_matches(added, *slot) > 0;
            before = is_later ? *slot : before;
            slot = &(*slot)->children[is_later];
        }
        added->next = before->next;
        *slot = before->next = added;
        last = before == last ? added : last;
    }
    for (const struct sorted *each = head.next; each; each = each->next)
        *matches++ = each->match;
}

void lw_layout_sort(struct lw_layout *layout, const struct lw_script_statement *statement) {
    const struct selection *selection = &statement->selection;
    struct match *matches = note_of(layout, statement)->matches.items;
    size_t count = note_of(layout, statement)->matches.count;
    bool by_file = selection->file->sortings[0] == SORT_BY_NAME;
    bool is_sorted = by_file;
    for (size_t i = 0; i < selection->sections.count; i++) {
        enum sorting sortings[2];
        find_sortings(layout, selection->sections.items[i], sortings);
        is_sorted |= sortings[0] >= SORT_BY_NAME;
    }
    if (count < 2 || !is_sorted)
        return;

    struct sorted *all = LW_NEW_ARRAY(layout->arena, struct sorted, count);
    bool has_one_order = true;
    for (size_t i = 0; i < count; i++) {
        all[i] = (struct sorted){.match = matches[i], .index = i, .by_file = by_file};
        find_sortings(layout, matches[i].pattern, all[i].sortings);
        has_one_order &= memcmp(all[i].sortings, all[0].sortings, sizeof all->sortings) == 0 &&
                         (all[i].sortings[0] != SORT_BY_PRIORITY ||
                          priority_of(matches[i].section) != UINT64_MAX);
        all[i].match.pattern = NULL;
    }
    if (!has_one_order) {
        sort_by_insertion(all, count, matches);
        return;
    }
    qsort(all, count, sizeof all[0], compare_matches);
    for (size_t i = 0; i < count; i++)
        matches[i] = all[i].match;
}
