/* Obeys the statements. Nothing has an address yet, because a common block in the last deck still
 * moves the first phase. */
#include "loaders/dos-yes/editor.h"

#include <inttypes.h>
#include <limits.h>

/* Modules that each include the next several times would otherwise never finish. */
enum { DEEPEST_INCLUDE = 32, MOST_INCLUDES = 100000 };

struct composer {
    struct lw_dos_editor *editor;
    struct lw_dos_phase *phase; /* the one in hand */
    bool is_autolinking;
    unsigned depth;
    size_t includes;
};

/* An INCLUDE that names control sections, and which of them have been met. */
struct choice {
    const struct lw_dos_statement *statement;
    bool *met;
};

static bool obey_stream(struct composer *composer, const struct lw_dos_stream *stream,
                        struct choice choice);

static void list(struct lw_dos_editor *editor, const char *verb, struct lw_text text) {
    while (text.size && (text.data[0] == ' ' || text.data[0] == '\t'))
        text = (struct lw_text){text.data + 1, text.size - 1};
    while (text.size && text.data[text.size - 1] == ' ')
        text.size--;
    LW_PUSH(editor->arena, &editor->listing,
            lw_format(editor->arena, "%s%s", verb, lw_dos_show(editor, text)));
}

static bool include_module(struct composer *composer, struct lw_dos_module *module,
                           struct choice choice) {
    module->is_open = true;
    composer->depth++;
    bool obeyed = obey_stream(composer, &module->stream, choice);
    composer->depth--;
    module->is_open = false;
    return obeyed;
}

/* ---- AUTOLINK ---- */

struct wanted {
    uint64_t order;
    struct lw_text name;
};

/* The names that a phase still wants, and that the library has modules for. */
struct search {
    struct lw_dos_editor *editor;
    const struct lw_dos_phase *phase;
    LW_VECTOR(struct wanted) wanted; /* a heap, with the lowest name first */
    struct lw_names seen;
    size_t parts_seen;
};

/* Names sort as the machine's code has them: letters before digits. */
static uint64_t order_of(const struct lw_charset *charset, struct lw_text name) {
    uint64_t order = 0;
    for (unsigned i = 0; i < LW_DOS_LONGEST_NAME; i++) {
        uint64_t code = 0;
        order =
            order << CHAR_BIT | (name.size && lw_charset_take(charset, &name, &code) ? code : 0);
    }
    return order;
}

static void put_in_heap(struct search *search, struct lw_text name) {
    struct wanted added = {order_of(search->editor->link->target->charset, name), name};
    LW_PUSH(search->editor->arena, &search->wanted, added);
    struct wanted *heap = search->wanted.items;
    size_t at = search->wanted.count - 1;
    for (; at && added.order < heap[(at - 1) / 2].order; at = (at - 1) / 2)
        heap[at] = heap[(at - 1) / 2];
    heap[at] = added;
}

static struct lw_text take_lowest(struct search *search) {
    struct wanted *heap = search->wanted.items;
    struct lw_text lowest = heap[0].name;
    size_t last = --search->wanted.count;
    size_t at = 0;
    for (size_t child = 1; child < last; at = child, child = 2 * child + 1) {
        child += child + 1 < last && heap[child + 1].order < heap[child].order;
        if (heap[last].order <= heap[child].order)
            break;
        heap[at] = heap[child];
    }
    heap[at] = heap[last];
    return lowest;
}

static bool want(struct search *search, struct lw_text name) {
    void **seen = lw_names_slot(search->editor->arena, &search->seen, name);
    struct lw_dos_module *module = NULL;
    if (*seen || lw_dos_resident(search->editor, search->phase, name))
        return true;
    *seen = search;
    if (!lw_dos_find_module(search->editor, name, &module))
        return false;
    if (module)
        put_in_heap(search, name);
    return true;
}

static bool want_externals(struct search *search) {
    for (; search->parts_seen < search->phase->parts.count; search->parts_seen++) {
        struct lw_dos_part part = search->phase->parts.items[search->parts_seen];
        for (uint32_t i = 1; i < part.copy->symbol_count; i++) {
            const struct lw_symbol *symbol = &part.copy->symbols[i];
            if (part.used[i] && symbol->definition == LW_UNDEFINED && symbol->binding != LW_WEAK &&
                !want(search, symbol->name))
                return false;
        }
    }
    return true;
}

static bool include_for(struct composer *composer, struct lw_text name) {
    const struct lw_dos_phase *phase = composer->phase;
    struct lw_dos_module *module = NULL;
    size_t first = phase->parts.count;
    list(composer->editor, "AUTOLINK   ", name);
    composer->is_autolinking = true;
    bool included = lw_dos_find_module(composer->editor, name, &module) &&
                    include_module(composer, module, (struct choice){0});
    composer->is_autolinking = false;
    for (size_t i = first; i < phase->parts.count; i++)
        phase->parts.items[i].autolinked_for = name;
    return included;
}

/* At the end of a phase, each external that is not resident is looked for as a module's name. */
static bool autolink(struct composer *composer) {
    struct lw_dos_editor *editor = composer->editor;
    const struct lw_dos_phase *phase = composer->phase;
    if (!phase || (editor->actions | phase->statement->actions) & 1U << LW_DOS_ACTION_NOAUTO)
        return true;
    struct search search = {.editor = editor, .phase = phase};
    const struct lw_strings *asked = &editor->link->options->undefined;
    for (size_t i = 0; phase->number == 0 && i < asked->count; i++)
        if (!want(&search, lw_capitals(editor->arena, lw_text_of(asked->items[i]))))
            return false;
    while (want_externals(&search)) {
        if (!search.wanted.count)
            return true;
        struct lw_text name = take_lowest(&search);
        if (!lw_dos_resident(editor, phase, name) && !include_for(composer, name))
            return false;
    }
    return false;
}

/* ---- Phases and decks ---- */

static void open_phase(struct composer *composer, const struct lw_dos_statement *statement) {
    struct lw_dos_editor *editor = composer->editor;
    struct lw_dos_phase *phase = LW_NEW(editor->arena, struct lw_dos_phase);
    *phase = (struct lw_dos_phase){.statement = statement,
                                   .number = editor->phases.count,
                                   .output = lw_link_add_output(editor->link, statement->name)};
    LW_PUSH(editor->arena, &editor->phases, phase);
    *lw_names_slot(editor->arena, &editor->phases_by_name, statement->name) = phase;
    composer->phase = phase;
}

static bool obey_phase(struct composer *composer, const struct lw_dos_statement *statement) {
    struct lw_dos_editor *editor = composer->editor;
    if (composer->is_autolinking)
        return lw_dos_refuse(editor->context, statement,
                             "a module that AUTOLINK brings in cannot start a phase");
    if (lw_names_get(&editor->phases_by_name, statement->name))
        return lw_dos_refuse(editor->context, statement, "this link already has a phase %s",
                             lw_dos_show(editor, statement->name));
    if (statement->origin.base == LW_DOS_AT_ROOT && composer->phase)
        return lw_dos_refuse_at(editor->context, statement, statement->origin.column,
                                "only the first phase can be the root, and %s comes before",
                                lw_dos_show(editor, editor->phases.items[0]->statement->name));
    if (!autolink(composer))
        return false;
    list(editor, "", statement->text);
    open_phase(composer, statement);
    return true;
}

static bool take_deck(struct composer *composer, const struct lw_module *deck,
                      struct choice choice) {
    struct lw_dos_editor *editor = composer->editor;
    if (!composer->phase) {
        struct lw_dos_statement unnamed = {
            .verb = LW_DOS_PHASE, .name = LW_TEXT("PHASE***"), .place = deck->path};
        open_phase(composer, lw_duplicate(editor->arena, &unnamed, 1, sizeof unnamed));
    }
    for (size_t n = 0; choice.statement && n < choice.statement->names.count; n++)
        for (uint32_t i = 1; i < deck->section_count; i++)
            choice.met[n] |=
                lw_text_equal(deck->sections[i].name, choice.statement->names.items[n]);
    return lw_dos_add_deck(editor, composer->phase, deck, choice.statement);
}

/* ---- INCLUDE ---- */

static struct choice choice_of(struct lw_arena *arena, const struct lw_dos_statement *statement) {
    return (struct choice){statement, LW_NEW_ARRAY(arena, bool, statement->names.count)};
}

static bool check_choice(struct lw_dos_editor *editor, struct choice choice, const char *path) {
    bool complete = true;
    for (size_t i = 0; i < choice.statement->names.count; i++)
        if (!choice.met[i])
            complete =
                lw_dos_refuse(editor->context, choice.statement, "%s has no control section %s",
                              lw_dos_show(editor, lw_text_of(path)),
                              lw_dos_show(editor, choice.statement->names.items[i]));
    return complete;
}

static bool include_named(struct composer *composer, const struct lw_dos_statement *statement,
                          struct choice outer) {
    struct lw_dos_editor *editor = composer->editor;
    const char *name = lw_dos_show(editor, statement->name);
    struct lw_dos_module *module = NULL;
    if (!lw_dos_find_module(editor, statement->name, &module))
        return false;
    if (!module)
        return lw_dos_refuse(editor->context, statement,
                             "there is no module %s in the relocatable library%s", name,
                             lw_dos_why_no_module(editor, statement->name));
    if (module->is_open)
        return lw_dos_refuse(editor->context, statement, "module %s includes itself", name);
    if (composer->depth >= DEEPEST_INCLUDE || ++composer->includes > MOST_INCLUDES)
        return lw_dos_refuse(editor->context, statement,
                             "a link may include modules %d deep, and %d times in all",
                             DEEPEST_INCLUDE, MOST_INCLUDES);
    if (!statement->names.count)
        return include_module(composer, module, outer);
    struct choice choice = choice_of(editor->arena, statement);
    return include_module(composer, module, choice) && check_choice(editor, choice, module->path);
}

/* "INCLUDE ,(A,B)" looks ahead. The deck that it finds is passed over when its turn comes. */
static bool include_from_next(struct composer *composer, const struct lw_dos_stream *stream,
                              size_t at, const struct lw_module **drawn_on) {
    struct lw_dos_editor *editor = composer->editor;
    const struct lw_dos_statement *statement = stream->items[at].statement;
    while (at < stream->count && !stream->items[at].deck)
        at++;
    if (at == stream->count)
        return lw_dos_refuse(editor->context, statement,
                             "no deck follows to take these control sections from");
    *drawn_on = stream->items[at].deck;
    struct choice choice = choice_of(editor->arena, statement);
    return take_deck(composer, *drawn_on, choice) &&
           check_choice(editor, choice, (*drawn_on)->path);
}

/* ---- ACTION and REP ---- */

static bool obey_action(struct composer *composer, const struct lw_dos_statement *statement) {
    struct lw_dos_editor *editor = composer->editor;
    const unsigned map_choices = 1U << LW_DOS_ACTION_MAP | 1U << LW_DOS_ACTION_NOMAP;
    if (composer->phase)
        return lw_dos_refuse(editor->context, statement,
                             "ACTION must come before the first PHASE statement and deck");
    if (statement->actions & map_choices)
        editor->actions &= ~map_choices;
    editor->actions |= statement->actions;
    unsigned partitions = editor->actions >> LW_DOS_ACTION_BG;
    if (partitions & (partitions - 1))
        return lw_dos_refuse(editor->context, statement, "only one of BG, F1 and F2 can be given");
    if (partitions && lw_dos_acts(editor, LW_DOS_ACTION_RL))
        return lw_dos_refuse(editor->context, statement,
                             "an RL phase is linked for no partition: give RL or a partition");
    for (enum lw_dos_partition each = LW_DOS_BG; each < LW_DOS_PARTITIONS; each++)
        if (partitions >> each & 1)
            editor->system.partition = each;
    return true;
}

static struct lw_section *section_numbered(const struct lw_module *copy, uint32_t id) {
    for (uint32_t i = 1; i < copy->section_count; i++)
        if (copy->sections[i].tag == id)
            return &copy->sections[i];
    return NULL;
}

/* As a statement, REP patches the deck that the phase took last. */
static bool obey_rep(struct composer *composer, const struct lw_dos_statement *statement) {
    struct lw_dos_editor *editor = composer->editor;
    const struct lw_dos_phase *phase = composer->phase;
    if (!phase || !phase->parts.count)
        return lw_dos_refuse(editor->context, statement,
                             "REP must follow the INCLUDE of the deck that it patches");
    const struct lw_module *copy = phase->parts.items[phase->parts.count - 1].copy;
    struct lw_section *section = section_numbered(copy, statement->section_id);
    if (!section || section->discarded)
        return lw_dos_refuse(editor->context, statement,
                             "this phase takes no control section with ESD number %03X from %s",
                             statement->section_id, lw_dos_show(editor, lw_text_of(copy->path)));
    uint64_t offset = statement->address - section->address;
    if (offset > section->size || statement->patch.count > section->size - offset)
        return lw_dos_refuse(editor->context, statement,
                             "%zu bytes at %06X are not all in %s, which has %" PRIu64
                             " bytes from %06" PRIX64,
                             statement->patch.count, statement->address,
                             lw_dos_show(editor, section->name), section->size, section->address);
    if (!section->own_cells) {
        uint8_t *cells = lw_allocate(editor->arena, section->size, 1);
        if (section->filled)
            memcpy(cells, section->cells, section->filled);
        section->cells = cells;
        section->filled = section->size;
        section->own_cells = true;
    }
    memcpy((uint8_t *)section->cells + offset, statement->patch.items, statement->patch.count);
    return true;
}

/* ---- The stream ---- */

static bool obey(struct composer *composer, const struct lw_dos_statement *statement,
                 struct choice choice) {
    struct lw_dos_editor *editor = composer->editor;
    switch (statement->verb) {
    case LW_DOS_ACTION:
        return obey_action(composer, statement);
    case LW_DOS_PHASE:
        return obey_phase(composer, statement);
    case LW_DOS_INCLUDE:
        return !statement->name.size || include_named(composer, statement, choice);
    case LW_DOS_REP:
        return obey_rep(composer, statement);
    case LW_DOS_ENTRY:
        editor->entry = statement->name.size ? statement : editor->entry;
        return true;
    default:
        LW_PUSH(editor->arena, &editor->maintenance, statement);
        return true;
    }
}

static bool obey_stream(struct composer *composer, const struct lw_dos_stream *stream,
                        struct choice choice) {
    const struct lw_module *drawn_on = NULL;
    bool obeyed = true;
    for (size_t i = 0; obeyed && i < stream->count; i++) {
        const struct lw_dos_statement *statement = stream->items[i].statement;
        if (!statement) {
            obeyed = stream->items[i].deck == drawn_on ||
                     take_deck(composer, stream->items[i].deck, choice);
            continue;
        }
        enum lw_dos_verb verb = statement->verb;
        if (verb != LW_DOS_ACTION && verb != LW_DOS_PHASE && verb != LW_DOS_ENTRY)
            list(composer->editor, "", statement->text);
        obeyed = verb == LW_DOS_INCLUDE && !statement->name.size && statement->names.count
                     ? include_from_next(composer, stream, i, &drawn_on)
                     : obey(composer, statement, choice);
    }
    return obeyed;
}

bool lw_dos_compose(struct lw_dos_editor *editor, const struct lw_dos_stream *stream) {
    struct composer composer = {.editor = editor};
    if (!obey_stream(&composer, stream, (struct choice){0}) || !autolink(&composer))
        return false;
    list(editor, "", editor->entry ? editor->entry->text : LW_TEXT("ENTRY"));
    return true;
}
