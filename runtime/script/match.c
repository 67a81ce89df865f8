/* Finds the first pattern of the script that names each input section. */
#include "script/glob.h"
#include "script/state.h"

static bool excludes(const struct pattern *pattern, const char *path) {
    for (size_t i = 0; i < pattern->excluded_files.count; i++)
        if (lw_glob_matches_file(pattern->excluded_files.items[i].text, path, true))
            return true;
    return false;
}

static bool is_in_file(const char *path, const char *file) {
    size_t size = strlen(file);
    return strncmp(path, file, size) == 0 && (!path[size] || path[size] == '(');
}

static bool selects_file(const struct selection *selection, const char *path) {
    const char *text = selection->file->word.text;
    bool is_named = selection->names_file
                        ? is_in_file(path, text)
                        : strcmp(text, "*") == 0 || lw_glob_matches_file(text, path, false);
    return is_named && !excludes(selection->file, path);
}

/* Sections that lie over each other are placed as one, which any of their files can name. */
static bool selects_layer(const struct rule *rule, const struct lw_section *section) {
    for (const struct lw_section *layer = section; layer; layer = lw_next_layer(layer))
        if (selects_file(&rule->statement->selection, layer->module->path) &&
            !excludes(rule->pattern, layer->module->path))
            return true;
    return false;
}

static bool applies(const struct rule *rule, const struct lw_section *section) {
    const struct selection *selection = &rule->statement->selection;
    const struct pattern *pattern = rule->pattern;
    size_t literal = pattern->literal;
    if (!lw_text_starts(section->name, (struct lw_text){pattern->word.text, literal}) ||
        !lw_glob_matches(
            lw_text_of(pattern->word.text + literal),
            (struct lw_text){section->name.data + literal, section->name.size - literal}))
        return false;
    unsigned traits = lw_section_traits(section);
    return (traits & selection->traits.with) == selection->traits.with &&
           !(traits & selection->traits.without) && selects_layer(rule, section);
}

/* The rules that may apply to a section, in the script's order. */
struct candidates {
    const struct lw_section *section;
    struct rules lists[2];
};

static struct candidates candidates_for(const struct lw_layout *layout,
                                        const struct lw_section *section) {
    const struct rules *exact = lw_names_get(&layout->exact_rules, section->name);
    return (struct candidates){section, {layout->wild_rules, exact ? *exact : (struct rules){0}}};
}

/* The next rule that applies, or NULL. */
static const struct rule *next_rule(struct candidates *candidates) {
    struct rules *lists = candidates->lists;
    while (lists[0].count || lists[1].count) {
        struct rules *list =
            &lists[!lists[0].count ||
                   (lists[1].count && lists[1].items->order < lists[0].items->order)];
        const struct rule *rule = list->items++;
        list->count--;
        if (applies(rule, candidates->section))
            return rule;
    }
    return NULL;
}

static void add_rule(struct lw_layout *layout, struct rule rule) {
    struct rules *rules = &layout->wild_rules;
    if (!rule.pattern->word.text[rule.pattern->literal]) {
        void **slot =
            lw_names_slot(layout->arena, &layout->exact_rules, lw_text_of(rule.pattern->word.text));
        rules = *slot = *slot ? *slot : LW_NEW(layout->arena, struct rules);
    }
    LW_PUSH(layout->arena, rules, rule);
}

static void index_rules(struct lw_layout *layout) {
    size_t count = 0;
    layout->exact_rules = (struct lw_names){0};
    layout->wild_rules.count = 0;
    for (size_t i = 0; i < layout->statements.count; i++) {
        const struct lw_script_statement *statement = layout->statements.items[i];
        const struct placed *placed = note_of(layout, statement)->placed;
        if (statement->kind != STATEMENT_SELECT || placed->disabled)
            continue;
        for (size_t k = 0; k < statement->selection.sections.count; k++, count++)
            add_rule(layout,
                     (struct rule){statement, statement->selection.sections.items[k], count});
    }
}

/* A section counts for each output that it is offered to, until one takes it. */
static void find_writable_parts(struct lw_link *link, struct lw_module *module, size_t index,
                                struct lw_context *context, void *argument) {
    const struct lw_layout *layout = argument;
    (void)link, (void)index, (void)context;
    for (uint32_t i = 1; i < module->section_count; i++) {
        const struct lw_section *section = &module->sections[i];
        if (!section->writable || section->discarded)
            continue;
        struct candidates candidates = candidates_for(layout, section);
        for (const struct rule *rule = NULL; (rule = next_rule(&candidates)) != NULL;) {
            struct placed *placed = note_of(layout, rule->statement)->placed;
            placed->has_writable_part = true;
            if (placed->source->placement.constraint != IF_READ_ONLY)
                break;
        }
    }
}

bool lw_layout_settle_constraints(struct lw_layout *layout) {
    bool has_constraints = false;
    for (size_t i = 0; i < layout->sections.count; i++)
        has_constraints |= layout->sections.items[i]->source->placement.constraint != ALWAYS;
    index_rules(layout);
    if (has_constraints && !lw_for_each_module(layout->link, find_writable_parts, layout))
        return false;
    for (size_t i = 0; i < layout->sections.count; i++) {
        struct placed *placed = layout->sections.items[i];
        enum constraint constraint = placed->source->placement.constraint;
        placed->disabled =
            constraint != ALWAYS && placed->has_writable_part != (constraint == IF_WRITABLE);
    }
    index_rules(layout);
    return true;
}

static const struct rule *first_rule(const struct lw_layout *layout,
                                     const struct lw_section *section) {
    struct candidates candidates = candidates_for(layout, section);
    return next_rule(&candidates);
}

/* KEEP counts even in a statement that comes too late to place the section. */
static bool is_kept_by_any(const struct lw_layout *layout, const struct lw_section *section) {
    struct candidates candidates = candidates_for(layout, section);
    const struct rule *rule = next_rule(&candidates);
    while (rule && !rule->statement->selection.kept)
        rule = next_rule(&candidates);
    return rule != NULL;
}

bool lw_layout_discards(const struct lw_layout *layout, struct lw_text name) {
    struct lw_module module = {.path = ""};
    struct lw_section section = {.name = name, .module = &module};
    const struct rule *rule = layout ? first_rule(layout, &section) : NULL;
    return rule && !note_of(layout, rule->statement)->placed->output;
}

struct claiming {
    struct lw_layout *layout;
    size_t first_module;
};

/* Trimming comes before the parts have their order, so it is told now what it needs of that. */
static void rank_pieces(const struct lw_layout *layout, struct lw_section *section,
                        const struct rule *rule) {
    bool is_sorted = rule && (rule->statement->selection.file->sortings[0] >= SORT_BY_NAME ||
                              rule->pattern->sortings[0] == SORT_BY_ALIGNMENT);
    section->details->is_optional = !rule && layout->script->replaces_usual;
    section->details->stands_alone = is_sorted;
    section->details->rank = rule ? (uint32_t)rule->statement->index : 0;
}

static void claim_module(void *argument, size_t item, struct lw_context *context) {
    const struct claiming *claiming = argument;
    const struct lw_layout *layout = claiming->layout;
    const struct lw_module *module = layout->link->modules.items[claiming->first_module + item];
    struct claims *claims = &layout->claims.items[claiming->first_module + item];
    for (uint32_t i = 1; i < module->section_count; i++) {
        struct lw_section *section = &module->sections[i];
        const struct rule *rule =
            section->discarded || section->output ? NULL : first_rule(layout, section);
        struct lw_output *output = rule ? note_of(layout, rule->statement)->placed->output : NULL;
        if (lw_piece_count(section) && !section->discarded)
            rank_pieces(layout, section, rule);
        if (!rule || (section->fixed && output))
            continue;
        section->output = output;
        section->discarded = !output;
        bool is_kept = (layout->link->options->remove_dead || !section->size) &&
                       is_kept_by_any(layout, section);
        section->retained |= is_kept;
        LW_PUSH(&context->arena, claims, (struct claim){section, rule, is_kept});
    }
}

/* Called again, it claims the sections that the link has added since. */
bool lw_layout_claim(struct lw_layout *layout) {
    struct lw_link *link = layout->link;
    struct claiming claiming = {layout, layout->claims.count};
    while (layout->claims.count < link->modules.count)
        LW_PUSH(layout->arena, &layout->claims, (struct claims){0});
    return lw_parallel_for(link->pool, link->modules.count - claiming.first_module, claim_module,
                           &claiming);
}
