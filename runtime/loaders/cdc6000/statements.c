/* A link's statements: which decks it has, what their references mean, and in which segments they
 * lie. */
#include "base/spelling.h"
#include "cdc6000.h"
#include "loaders/cdc6000/editor.h"
#include "overlay/outline.h"

#include <inttypes.h>

/* A search of every name is worth its time only while messages are few. */
static const char *hint(const struct cdc_editor *editor, const struct lw_names *names,
                        struct lw_text wanted) {
    bool few = editor->context->errors + editor->context->warnings < LW_SHOWN_ERRORS;
    return few ? lw_hint_among(editor->arena, names, wanted) : "";
}

/* ---- INCLUDE ---- */

/* It has only common blocks to give, and takes no room for a subprogram. */
static bool is_empty_block_data(const struct lw_module *deck) {
    return lw_cdc_is_block_data(deck) && !deck->sections[CDC_SUBPROGRAM_SECTION].size;
}

/* Other links may have the same deck, so this one gets a copy. */
static struct lw_module *add_deck(struct cdc_editor *editor, const struct lw_module *deck,
                                  enum cdc_part_kind kind, uint32_t segment) {
    struct lw_module *module = lw_module_copy(editor->arena, deck);
    struct lw_section *section = &module->sections[CDC_SUBPROGRAM_SECTION];
    struct cdc_part *part = LW_NEW(editor->arena, struct cdc_part);
    *part = (struct cdc_part){.section = section,
                              .name = section->name,
                              .kind = kind,
                              .segment = segment,
                              .subprogram = part,
                              .text_length = section->filled ? section->size : 0};
    LW_PUSH(editor->arena, &editor->decks, part);
    if (!is_empty_block_data(module) && !lw_names_get(&editor->subprograms, part->name))
        *lw_names_slot(editor->arena, &editor->subprograms, part->name) = part;
    return module;
}

static void include(struct cdc_editor *editor, const struct cdc_statement *statement,
                    uint32_t segment) {
    const struct cdc_library *library =
        lw_names_get(&editor->run->libraries.by_name, statement->scope.text);
    bool block_data = statement->verb == CDC_INCLUDE_BLOCK_DATA;
    const struct lw_names *decks = block_data ? &library->block_data : &library->decks;
    struct lw_text name = statement->name.text;
    const struct lw_module *deck = lw_names_get(decks, name);
    if (!deck)
        lw_cdc_fault(editor, &statement->name, "library %s has no %s '%s'%s",
                     lw_printable(editor->arena, statement->scope.text),
                     block_data ? "BLOCK DATA deck whose first common block is" : "deck",
                     lw_printable(editor->arena, name), hint(editor, decks, name));
    else if (!block_data && lw_names_get(&editor->subprograms, name))
        lw_cdc_fault(editor, &statement->name,
                     "a link includes a subprogram once, and already has '%s'",
                     lw_printable(editor->arena, name));
    else
        add_deck(editor, deck, CDC_INCLUDED, segment);
}

/* ---- RENAME ---- */

enum { RENAME_KEY_SIZE = 2 * CDC6000_NAME_LENGTH + 2 };

/* Names have at most 7 characters, and no blank. */
static struct lw_text rename_key(char key[RENAME_KEY_SIZE], struct lw_text name,
                                 struct lw_text subprogram) {
    (void)snprintf(key, RENAME_KEY_SIZE, "%.*s %.*s", (int)name.size, name.data,
                   (int)subprogram.size, subprogram.size ? subprogram.data : "");
    return lw_text_of(key);
}

static void add_rename(struct cdc_editor *editor, const struct cdc_statement *statement) {
    struct lw_text key = rename_key(lw_allocate(editor->arena, RENAME_KEY_SIZE, 1),
                                    statement->name.text, statement->scope.text);
    *lw_names_slot(editor->arena, &editor->renames, key) = (void *)&statement->new_name.text;
}

static struct lw_text renamed(const struct cdc_editor *editor, struct lw_text name,
                              struct lw_text subprogram) {
    if (!editor->renames.count)
        return name;
    char key[RENAME_KEY_SIZE];
    const struct lw_text *other = lw_names_get(&editor->renames, rename_key(key, name, subprogram));
    if (!other)
        other = lw_names_get(&editor->renames, rename_key(key, name, LW_TEXT("")));
    return other ? *other : name;
}

/* ---- Admission ---- */

void lw_cdc_follow_statements(struct cdc_editor *editor) {
    const struct lw_modules *inputs = &editor->run->inputs;
    editor->tree = lw_overlay_tree_make(editor->arena);
    struct lw_outline outline = lw_outline_make(&editor->tree);
    for (size_t i = 0; i < inputs->count; i++)
        add_deck(editor, inputs->items[i], CDC_INCLUDED, LW_ROOT_SEGMENT);
    for (size_t i = 0; i < editor->plan->statements.count; i++) {
        const struct cdc_statement *statement = &editor->plan->statements.items[i];
        switch (statement->verb) {
        case CDC_INCLUDE:
        case CDC_INCLUDE_BLOCK_DATA:
            include(editor, statement, lw_outline_segment(&outline));
            break;
        case CDC_OVERLAY:
            lw_outline_overlay(&outline, statement->name.text);
            break;
        case CDC_REGION:
            lw_outline_region(&outline);
            break;
        case CDC_INSERT:
            LW_PUSH(editor->arena, &editor->insertions,
                    (struct cdc_insertion){&statement->name, lw_outline_segment(&outline)});
            break;
        case CDC_RENAME:
            add_rename(editor, statement);
            break;
        }
    }
    lw_overlay_close(&editor->tree);
}

/* A routine from LINKLIB yields, without a word, to what the link or link 0 already has. */
static void rank_entry_point(const struct cdc_editor *editor, const struct lw_module *deck,
                             struct lw_symbol *symbol, bool is_called) {
    bool in_link0 = editor->plan->number &&
                    lw_scope_definition(editor->link, editor->scope->parent, symbol->name);
    if (is_called)
        symbol->binding = in_link0 ? LW_LOCAL : LW_WEAK;
    else if (in_link0)
        lw_warning(editor->context, lw_module_label(editor->arena, deck),
                   "link 0 also has an entry point '%s'; link %" PRIu64 " uses this one",
                   lw_printable(editor->arena, symbol->name), editor->plan->number);
}

static bool admit_deck(struct cdc_editor *editor, struct lw_module *deck, bool is_called) {
    for (uint32_t i = 1; i < deck->symbol_count; i++) {
        struct lw_symbol *symbol = &deck->symbols[i];
        if (symbol->definition == LW_UNDEFINED)
            symbol->name = renamed(editor, symbol->name, deck->name);
        else if (lw_cdc_is_entry_point(symbol))
            rank_entry_point(editor, deck, symbol, is_called);
    }
    bool admitted = lw_link_admit(editor->link, editor->scope, deck);
    deck->sections[CDC_SUBPROGRAM_SECTION].discarded = is_empty_block_data(deck);
    return admitted;
}

bool lw_cdc_take(struct lw_job *job, struct lw_scope *scope, struct lw_member *member,
                 const struct lw_global *wanted) {
    (void)scope, (void)wanted;
    struct cdc_editor *editor = job->system;
    return admit_deck(
        editor, add_deck(editor, member->modules.items[0], CDC_CALLED, LW_ROOT_SEGMENT), true);
}

/* Link 0 starts with the name of its table, and any other link with all of link 0's names. */
static void open_scope(struct cdc_editor *editor) {
    struct lw_link *link = editor->link;
    if (editor->plan->number) {
        struct lw_scope *outer = lw_scope_create(link, link->root, "link 0", LW_OWN_NAMES);
        lw_link_admit(link, outer, lw_module_copy(editor->arena, editor->run->program.dictionary));
        editor->scope = lw_scope_create(link, outer, NULL, LW_OWN_NAMES);
    } else {
        struct lw_module *table = lw_module_create(editor->arena, link->target, "(linker)", 0, 1);
        table->symbols[1] = (struct lw_symbol){.name = LW_TEXT(CDC_LINK0_TABLE),
                                               .value = CDC6000_LOAD_ADDRESS + CDC_DUMP_WORD,
                                               .binding = LW_GLOBAL};
        lw_link_admit(link, link->root, table);
        editor->scope = link->root;
    }
    if (editor->step->links.count)
        editor->scope->title = lw_format(editor->arena, "link %" PRIu64, editor->plan->number);
}

static bool call_library(struct cdc_editor *editor) {
    struct lw_link *link = editor->link;
    const struct lw_modules *linklib = &editor->run->libraries.searched;
    for (size_t i = 0; i < linklib->count; i++)
        lw_member_offer_definitions(link, lw_link_add_member(link, linklib->items[i], NULL));
    if (editor->plan->number == 0 && editor->step->links.count > 1)
        lw_scope_want(link, editor->scope, LW_TEXT(CDC_SEGMENT_LOADER));
    return lw_scope_search(link, editor->scope);
}

bool lw_cdc_admit(struct lw_job *job) {
    struct cdc_editor *editor = job->system;
    struct lw_link *link = job->link;
    size_t count = link->root->wanted.count;
    struct lw_global **asked =
        lw_duplicate(editor->arena, link->root->wanted.items, count, sizeof(struct lw_global *));
    link->root->wanted.count = 0;
    open_scope(editor);
    link->admission.main = editor->scope;
    for (size_t i = 0; i < editor->decks.count; i++)
        admit_deck(editor, editor->decks.items[i]->section->module, false);
    if (!call_library(editor))
        return false;
    /* What the options want comes last, so that to name a routine which is there anyway moves
     * nothing. */
    for (size_t i = 0; i < count; i++)
        lw_scope_want(link, editor->scope, asked[i]->name);
    return lw_scope_search(link, editor->scope);
}

/* ---- INSERT and ENTRY ---- */

static void insert(struct cdc_editor *editor, struct cdc_insertion insertion) {
    struct lw_text name = insertion.name->text;
    struct cdc_part *subprogram = lw_names_get(&editor->subprograms, name);
    struct cdc_part *common = lw_names_get(&editor->commons, name);
    if (subprogram)
        subprogram->segment = insertion.segment;
    if (common)
        common->segment = insertion.segment;
    if (!subprogram && !common)
        lw_cdc_report(editor->context, LW_WARNING, *insertion.name,
                      lw_format(editor->arena,
                                lw_names_get(&editor->run->program.commons, name)
                                    ? "INSERT cannot move /%s/, which link 0 holds"
                                    : "INSERT names '%s', which is not in this link",
                                lw_printable(editor->arena, name)));
}

static void check_renames(struct cdc_editor *editor) {
    for (size_t i = 0; i < editor->plan->statements.count; i++) {
        const struct cdc_statement *statement = &editor->plan->statements.items[i];
        struct lw_text scope = statement->scope.text;
        if (statement->verb == CDC_RENAME && scope.size &&
            !lw_names_get(&editor->subprograms, scope))
            lw_cdc_report(editor->context, LW_WARNING, statement->scope,
                          lw_format(editor->arena, "RENAME names '%s', which is not in this link",
                                    lw_printable(editor->arena, scope)));
    }
}

/* The link's own entry point of that name, or else the first in the subprogram of that name. */
static const struct lw_global *entry_named(const struct cdc_editor *editor, struct lw_text name) {
    const struct lw_global *global = lw_scope_resident(editor->link, editor->scope, name);
    if (global && (global->provided || global->scope == editor->scope->number))
        return global->provided || global->symbol->section ? global : NULL;
    const struct cdc_part *part = lw_names_get(&editor->subprograms, name);
    const struct lw_module *deck = part ? part->section->module : NULL;
    for (uint32_t i = 1; deck && i < deck->symbol_count; i++)
        if (deck->symbols[i].section == CDC_SUBPROGRAM_SECTION &&
            lw_cdc_holds_name(&deck->symbols[i]))
            return deck->symbols[i].global;
    return NULL;
}

/* From here on, the core knows the entry as if -e had named it. */
static void find_start(struct cdc_editor *editor) {
    struct lw_link_options *options = lw_link_edit_options(editor->link);
    struct cdc_token entry = editor->plan->entry;
    if (options->entry)
        entry = (struct cdc_token){.text = lw_text_of(options->entry)};
    const struct lw_global *start = entry_named(editor, entry.text);
    if (!start && options->entry && lw_parse_number(entry.text, &(uint64_t){0}))
        return;
    options->entry = start ? lw_string(editor->arena, start->name) : NULL;
    if (start)
        lw_link_require(editor->link, options->entry);
    else
        lw_cdc_card_error(editor->context, entry, "%s in link %" PRIu64 "%s",
                          lw_undefined_entry_text(editor->arena, entry.text), editor->plan->number,
                          hint(editor, &editor->subprograms, entry.text));
}

void lw_cdc_finish_statements(struct cdc_editor *editor) {
    for (size_t i = 0; i < editor->insertions.count; i++)
        insert(editor, editor->insertions.items[i]);
    check_renames(editor);
    find_start(editor);
}
