/* Run 1.2: entries become a tree of items. */
#include "compiler/translate/parser.h"

void cobol_begin_section(struct parser *parser, enum data_section section) {
    parser->section = section;
    parser->last_data = NULL;
    parser->file = NULL;
}

/* ---- File descriptions ---- */

void cobol_describe_file(struct parser *parser, const struct token *name) {
    struct compiler *compiler = parser->compiler;
    struct file *file = cobol_find_file(compiler, cobol_name(parser, name));
    if (parser->section != SECTION_FILE)
        cobol_error(compiler, name->place, "an FD belongs in the FILE SECTION");
    if (file && (file->described || file->renaming))
        cobol_error(compiler, name->place, "'%s' already has a description", name->text.data);
    if (!file) {
        file = LW_NEW(compiler->arena, struct file);
        file->item = cobol_declare(compiler, ITEM_FILE, NULL, name->place);
    }
    cobol_begin_section(parser, SECTION_FILE);
    parser->file = file;
    file->described = true;
    file->item->place = name->place;
}

void cobol_identify_file(struct parser *parser, const struct token *field,
                         struct expression *value) {
    if (field->kind != T_IDENTIFICATION && !lw_text_is(field->text, "FILE-ID"))
        cobol_expect_word(parser, field, "ID");
    parser->file->identity = value;
}

void cobol_name_records(struct parser *parser, struct expressions names) {
    for (size_t i = 0; i < names.count; i++)
        LW_PUSH(parser->compiler->arena, &parser->file->named_records, names.items[i]);
}

/* ---- Entries ---- */

static void adopt(struct item *parent, struct item *child) {
    child->parent = parent;
    *(parent->last_child ? &parent->last_child->next : &parent->children) = child;
    parent->last_child = child;
}

static struct item *record_of(struct item *item) {
    while (item->parent && item->parent->kind == ITEM_DATA)
        item = item->parent;
    return item;
}

/* Finds the entry's parent. Returns a complaint, or NULL. */
static const char *place_entry(struct parser *parser, struct item *item) {
    struct item *above = parser->last_data;

    if (parser->section == SECTION_FILE && (!parser->file || item->level == LEVEL_ALONE))
        return "in the FILE SECTION, an entry must belong to a record that follows an FD";
    if (item->level == 1 && parser->file)
        adopt(parser->file->item, item);
    if (item->level == 1 || item->level == LEVEL_ALONE)
        return NULL;
    if (!above || (item->level != LEVEL_CONDITION && record_of(above)->level != 1))
        return "this entry needs one of level 01 before it";
    if (item->level > LAST_GROUP_LEVEL) {
        item->parent = item->level == LEVEL_RENAMES ? record_of(above) : above;
        return NULL;
    }
    while (above->level >= item->level)
        above = above->parent;
    if (above->last_child && above->last_child->level != item->level)
        cobol_warning(parser->compiler, item->place,
                      "level %02u is taken as level %02u, like the entry that it follows",
                      item->level, above->last_child->level);
    adopt(above, item);
    return NULL;
}

void cobol_begin_entry(struct parser *parser, const struct token *level, const struct token *name) {
    struct compiler *compiler = parser->compiler;
    uint64_t number = 0;
    bool is_named = name && name->kind == T_NAME;
    if (!parser->section) {
        cobol_error(compiler, level->place,
                    "this entry needs a section before it, such as WORKING-STORAGE SECTION");
        cobol_begin_section(parser, SECTION_WORKING);
    }
    if (!name)
        cobol_later(compiler, level->place, "an entry without a name or FILLER");
    if (!lw_parse_digits(level->text, 10, &number) || !number ||
        (number > LAST_GROUP_LEVEL && number != LEVEL_RENAMES && number != LEVEL_ALONE &&
         number != LEVEL_CONDITION))
        number = 0;
    struct item *item =
        cobol_declare(compiler, number == LEVEL_CONDITION ? ITEM_CONDITION : ITEM_DATA,
                      is_named ? name->text.data : NULL, name ? name->place : level->place);
    item->level = (unsigned)number;
    item->section = parser->section;
    parser->entry = item;
    const char *complaint =
        number ? place_entry(parser, item) : "a level number is 01 to 49, 66, 77 or 88";
    if (complaint) {
        cobol_error(compiler, level->place, "%s", complaint);
        item->broken = true;
    } else if (item->kind == ITEM_DATA) {
        parser->last_data = item;
    }
}

struct clauses *cobol_clause(struct parser *parser, enum clause clause, const struct token *token) {
    struct item *item = parser->entry;
    bool suits = item->level == LEVEL_CONDITION
                     ? clause == CLAUSE_VALUE
                     : (item->level == LEVEL_RENAMES) == (clause == CLAUSE_RENAMES);
    if (!suits)
        cobol_error(parser->compiler, token->place, "an entry of level %02u cannot have %s",
                    item->level, token->text.data);
    else if (item->clauses.given & 1U << clause)
        cobol_error(parser->compiler, token->place, "this entry already has such a clause");
    item->broken |= !suits;
    item->clauses.given |= 1U << clause;
    return &item->clauses;
}

/* An index holds the number of an occurrence. */
void cobol_index_table(struct parser *parser, struct expressions names) {
    for (size_t i = 0; i < names.count; i++) {
        struct item *index =
            cobol_counter(parser->compiler, names.items[i]->text.data, names.items[i]->place);
        cobol_store_word(parser->compiler, index->offset, cobol_word(false, 1));
        index->indexed = parser->entry;
        if (!parser->entry->first_index)
            parser->entry->first_index = index;
    }
}

/* ---- Files that rename others ---- */

static void clone_children(struct compiler *compiler, const struct item *model, struct item *parent,
                           struct item **clones) {
    for (const struct item *child = model->children; child; child = child->next) {
        struct item *clone = cobol_declare(compiler, child->kind, child->name, child->place);
        clone->level = child->level;
        clone->section = child->section;
        clone->clauses = child->clauses;
        clone->occurs = child->occurs;
        clone->broken = child->broken;
        adopt(parent, clone);
        clones[child->serial] = clone;
        clone_children(compiler, child, clone, clones);
    }
}

void cobol_rename_file(struct compiler *compiler, struct file *file) {
    const struct file *model = cobol_find_file(compiler, file->renaming);
    if (!model || !model->described || model->renaming)
        return;
    size_t count = compiler->items.count;
    struct item **clones = LW_NEW_ARRAY(compiler->arena, struct item *, count);
    if (count > MOST_ITEMS) {
        cobol_error(compiler, file->item->place, "RENAMING makes more than %d items", MOST_ITEMS);
        return;
    }
    clone_children(compiler, model->item, file->item, clones);
    for (size_t i = 0; i < count; i++) {
        const struct item *item = compiler->items.items[i];
        if (item->kind != ITEM_CONDITION || !item->parent || !clones[item->parent->serial])
            continue;
        struct item *clone = cobol_declare(compiler, item->kind, item->name, item->place);
        clone->level = item->level;
        clone->clauses = item->clauses;
        clone->parent = clones[item->parent->serial];
    }
    file->described = file->has_label_clause = file->has_record_clause = true;
    file->labels = model->labels;
    file->identity = model->identity;
    file->block_size = model->block_size;
    file->block_in_records = model->block_in_records;
    file->record_size = model->record_size;
}
