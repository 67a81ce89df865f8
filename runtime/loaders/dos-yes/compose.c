/* Obeys the statements. Nothing has an address yet, because a common block in the last deck still
 * moves the first phase. */
#include "loaders/dos-yes/editor.h"

#include <inttypes.h>

/* Modules that each include the next several times would otherwise never finish. */
enum { DEEPEST_INCLUDE = 32, MOST_INCLUDES = 100000 };

/* An INCLUDE that names control sections, and which of them have been met. */
struct choice {
    const struct lw_dos_statement *statement;
    bool *met;
};

static bool obey_stream(struct lw_dos_editor *editor, const struct lw_dos_stream *stream,
                        struct choice choice);

static void list(struct lw_dos_editor *editor, const char *verb, struct lw_text text) {
    LW_PUSH(editor->arena, &editor->listing,
            lw_format(editor->arena, "%s%s", verb, lw_dos_listed(editor, text)));
}

static bool include_module(struct lw_dos_editor *editor, struct lw_dos_module *module,
                           struct choice choice) {
    module->is_open = true;
    editor->depth++;
    bool obeyed = obey_stream(editor, &module->stream, choice);
    editor->depth--;
    module->is_open = false;
    return obeyed;
}

/* ---- AUTOLINK ---- */

bool lw_dos_autolink_module(struct lw_job *job, struct lw_scope *scope, struct lw_member *member,
                            const struct lw_global *wanted) {
    struct lw_dos_editor *editor = job->system;
    editor->phase = scope->data;
    if (!editor->phase)
        return true;
    list(editor, "AUTOLINK   ", wanted->name);
    editor->is_autolinking = true;
    bool included = lw_dos_read_module(editor, member->data) &&
                    include_module(editor, member->data, (struct choice){0});
    editor->is_autolinking = false;
    return included;
}

static bool autolinks(const struct lw_dos_editor *editor, const struct lw_dos_phase *phase) {
    return !((editor->actions | phase->statement->actions) >> LW_DOS_ACTION_NOAUTO & 1);
}

/* At the end of a phase, each external that is not resident is looked for as a module's name. */
static bool autolink(struct lw_dos_editor *editor) {
    const struct lw_dos_phase *phase = editor->phase;
    const struct lw_strings *asked = &editor->options->undefined;
    if (!phase || !autolinks(editor, phase))
        return true;
    for (size_t i = 0; phase->number == 0 && i < asked->count; i++)
        lw_scope_want(editor->link, phase->scope,
                      lw_capitals(editor->arena, lw_text_of(asked->items[i])));
    return lw_scope_search(editor->link, phase->scope);
}

/* Has the phase search again for what it refers to and is nowhere in the link. */
static void want_undefined(struct lw_dos_editor *editor, const struct lw_names *defined,
                           const struct lw_dos_phase *phase) {
    for (size_t d = 0; d < phase->parts.count; d++) {
        const struct lw_module *copy = phase->parts.items[d].copy;
        for (uint32_t i = 1; i < copy->symbol_count; i++) {
            const struct lw_global *global = copy->symbols[i].global;
            if (global && global->needed && global->symbol == &copy->symbols[i] &&
                !lw_names_get(defined, global->name) &&
                !lw_link_find_member(editor->link, global->name))
                lw_scope_want(editor->link, phase->scope, global->name);
        }
    }
}

/* DOS knew a module only by its name. An archive is also asked for the names within its members,
 * but last of all, so that this changes no link that DOS could have made. */
static bool search_by_contents(struct lw_dos_editor *editor) {
    struct lw_link *link = editor->link;
    struct lw_names defined = lw_link_defined_names(link, !lw_dos_is_flat(editor));
    bool may_be_wanted = editor->job->layout != NULL;
    for (size_t i = 0; editor->phases.count && i < link->root->wanted.count; i++)
        if (!lw_names_get(&defined, link->root->wanted.items[i]->name))
            lw_scope_want(link, link->admission.main, link->root->wanted.items[i]->name);
    for (size_t i = 0; i < editor->phases.count; i++) {
        want_undefined(editor, &defined, editor->phases.items[i]);
        may_be_wanted |= editor->phases.items[i]->scope->wanted.count > 0;
    }
    if (may_be_wanted)
        lw_dos_offer_definitions(editor);
    for (size_t i = 0; i < editor->phases.count; i++)
        if (autolinks(editor, editor->phases.items[i]) &&
            !lw_scope_search(link, editor->phases.items[i]->scope))
            return false;
    return true;
}

/* ---- Phases and decks ---- */

static void open_phase(struct lw_dos_editor *editor, const struct lw_dos_statement *statement) {
    struct lw_dos_phase *phase = LW_NEW(editor->arena, struct lw_dos_phase);
    struct lw_link *link = editor->link;
    bool has_root = editor->phases.count && lw_dos_is_root(editor->phases.items[0]);
    const char *title = lw_format(editor->arena, "phase %s", lw_dos_show(editor, statement->name));
    *phase = (struct lw_dos_phase){
        .statement = statement,
        .number = editor->phases.count,
        .scope = lw_scope_create(link, has_root ? link->admission.main : link->root, title,
                                 LW_OWN_NAMES)};
    phase->scope->data = phase;
    if (!phase->number)
        link->admission.main = phase->scope;
    LW_PUSH(editor->arena, &editor->phases, phase);
    *lw_names_slot(editor->arena, &editor->phases_by_name, statement->name) = phase;
    editor->phase = phase;
}

static bool obey_phase(struct lw_dos_editor *editor, const struct lw_dos_statement *statement) {
    if (editor->is_autolinking)
        return lw_dos_refuse(editor->context, statement,
                             "a module that AUTOLINK brings in cannot start a phase");
    if (lw_names_get(&editor->phases_by_name, statement->name))
        return lw_dos_refuse(editor->context, statement, "this link already has a phase %s",
                             lw_dos_show(editor, statement->name));
    if (statement->origin.base == LW_DOS_AT_ROOT && editor->phase)
        return lw_dos_refuse_at(editor->context, statement, statement->origin.column,
                                "only the first phase can be the root, and %s comes before",
                                lw_dos_show(editor, editor->phases.items[0]->statement->name));
    if (!autolink(editor))
        return false;
    list(editor, "", statement->text);
    open_phase(editor, statement);
    return true;
}

static void open_unnamed_phase(struct lw_dos_editor *editor, const char *place) {
    struct lw_dos_statement unnamed = {
        .verb = LW_DOS_PHASE, .name = LW_TEXT("PHASE***"), .place = place};
    open_phase(editor, lw_duplicate(editor->arena, &unnamed, 1, sizeof unnamed));
}

static bool take_deck(struct lw_dos_editor *editor, const struct lw_module *deck,
                      struct choice choice) {
    if (!editor->phase)
        open_unnamed_phase(editor, deck->path);
    for (size_t n = 0; choice.statement && n < choice.statement->names.count; n++)
        for (uint32_t i = 1; i < deck->section_count; i++)
            choice.met[n] |=
                lw_text_equal(deck->sections[i].name, choice.statement->names.items[n]);
    return lw_dos_add_deck(editor, deck, choice.statement);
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

static bool include_named(struct lw_dos_editor *editor, const struct lw_dos_statement *statement,
                          struct choice outer) {
    const char *name = lw_dos_show(editor, statement->name);
    struct lw_dos_module *module = lw_dos_find_module(editor, statement->name);
    if (!module)
        return lw_dos_refuse(
            editor->context, statement, "there is no module %s in the relocatable library%s", name,
            editor->modules.count
                ? lw_link_name_hint(editor->link, statement->name)
                : ", which is empty; give a folder of decks with -L, or an archive of them");
    if (!lw_dos_read_module(editor, module))
        return false;
    if (module->is_open)
        return lw_dos_refuse(editor->context, statement, "module %s includes itself", name);
    if (editor->depth >= DEEPEST_INCLUDE || ++editor->includes > MOST_INCLUDES)
        return lw_dos_refuse(editor->context, statement,
                             "a link may include modules %d deep, and %d times in all",
                             DEEPEST_INCLUDE, MOST_INCLUDES);
    if (!statement->names.count)
        return include_module(editor, module, outer);
    struct choice choice = choice_of(editor->arena, statement);
    return include_module(editor, module, choice) && check_choice(editor, choice, module->path);
}

/* "INCLUDE ,(A,B)" looks ahead. The deck that it finds is passed over when its turn comes. */
static bool include_from_next(struct lw_dos_editor *editor, const struct lw_dos_stream *stream,
                              size_t at, const struct lw_module **drawn_on) {
    const struct lw_dos_statement *statement = stream->items[at].statement;
    while (at < stream->count && !stream->items[at].deck)
        at++;
    if (at == stream->count)
        return lw_dos_refuse(editor->context, statement,
                             "no deck follows to take these control sections from");
    *drawn_on = stream->items[at].deck;
    struct choice choice = choice_of(editor->arena, statement);
    return take_deck(editor, *drawn_on, choice) && check_choice(editor, choice, (*drawn_on)->path);
}

/* ---- ACTION and REP ---- */

static bool obey_action(struct lw_dos_editor *editor, const struct lw_dos_statement *statement) {
    const unsigned map_choices = 1U << LW_DOS_ACTION_MAP | 1U << LW_DOS_ACTION_NOMAP;
    if (editor->phase)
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
static bool obey_rep(struct lw_dos_editor *editor, const struct lw_dos_statement *statement) {
    const struct lw_dos_phase *phase = editor->phase;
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

static bool obey(struct lw_dos_editor *editor, const struct lw_dos_statement *statement,
                 struct choice choice) {
    switch (statement->verb) {
    case LW_DOS_ACTION:
        return obey_action(editor, statement);
    case LW_DOS_PHASE:
        return obey_phase(editor, statement);
    case LW_DOS_INCLUDE:
        return !statement->name.size || include_named(editor, statement, choice);
    case LW_DOS_REP:
        return obey_rep(editor, statement);
    case LW_DOS_ENTRY:
        editor->entry = statement->name.size ? statement : editor->entry;
        return true;
    default:
        LW_PUSH(editor->arena, &editor->maintenance, statement);
        return true;
    }
}

static bool obey_stream(struct lw_dos_editor *editor, const struct lw_dos_stream *stream,
                        struct choice choice) {
    const struct lw_module *drawn_on = NULL;
    bool obeyed = true;
    for (size_t i = 0; obeyed && i < stream->count; i++) {
        const struct lw_dos_statement *statement = stream->items[i].statement;
        if (!statement) {
            obeyed = stream->items[i].deck == drawn_on ||
                     take_deck(editor, stream->items[i].deck, choice);
            continue;
        }
        enum lw_dos_verb verb = statement->verb;
        if (verb != LW_DOS_ACTION && verb != LW_DOS_PHASE && verb != LW_DOS_ENTRY)
            list(editor, "", statement->text);
        obeyed = verb == LW_DOS_INCLUDE && !statement->name.size && statement->names.count
                     ? include_from_next(editor, stream, i, &drawn_on)
                     : obey(editor, statement, choice);
    }
    return obeyed;
}

bool lw_dos_compose(struct lw_job *job) {
    struct lw_dos_editor *editor = job->system;
    if (!obey_stream(editor, &editor->stream, (struct choice){0}))
        return false;
    /* -u or -e may draw the whole program from the library. */
    if (!editor->phase && !editor->maintenance.count && job->link->root->wanted.count)
        open_unnamed_phase(editor, "the command line");
    return autolink(editor) && (!editor->modules.count || search_by_contents(editor));
}
