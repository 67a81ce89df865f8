/* Run 4: each name in a generator call is given its item, and an entry in the data analyzer. A call
 * with an operand that fails is not generated. */
#include "compiler/generate/generator.h"

static bool reply(struct compiler *compiler, struct expression *expression, bool changes);

static bool reply_all(struct compiler *compiler, struct expressions list, bool changes) {
    bool is_good = true;
    for (size_t i = 0; i < list.count; i++)
        is_good &= reply(compiler, list.items[i], changes);
    return is_good;
}

static struct item *find(struct compiler *compiler, struct expression *name) {
    if (!name->item && !name->failed)
        name->item = cobol_find_item(compiler, name);
    name->failed = !name->item || name->item->broken;
    return name->failed ? NULL : name->item;
}

static void note_use(struct compiler *compiler, const struct expression *name, bool changes) {
    if (name->item && compiler->options->listing)
        LW_PUSH(compiler->arena, &compiler->uses, (struct use){name->item, name->place, changes});
}

static bool check_subscripts(struct compiler *compiler, const struct expression *name) {
    const struct item *tables[MOST_SUBSCRIPTS];
    size_t count = cobol_tables_of(name->item, tables);
    if (count == name->parts.count)
        return true;
    if (!count)
        return cobol_error(compiler, name->place, "'%s' is in no table, so it takes no subscript",
                           name->text.data);
    return cobol_error(compiler, name->place, "'%s' needs %zu subscript%s, not %zu",
                       name->text.data, count, count == 1 ? "" : "s", name->parts.count);
}

/* ---- Operands that stand for something about a file or a table ---- */

static void become(struct compiler *compiler, struct expression *expression, struct item *item) {
    *expression = *cobol_name_of(compiler, expression->place, item);
}

static bool reply_record(struct compiler *compiler, struct expression *expression) {
    const struct file *file =
        find(compiler, expression->left) ? expression->left->item->file : NULL;
    struct item *longest = file ? file->item->children : NULL;
    for (struct item *record = longest; record; record = record->next)
        longest = record->size > longest->size ? record : longest;
    if (longest)
        become(compiler, expression, longest);
    return longest && !expression->failed;
}

static bool reply_search(struct compiler *compiler, struct expression *expression) {
    const struct item *table = find(compiler, expression->left);
    struct expression *varying = expression->right;
    if (!table || !reply(compiler, varying, true))
        return false;
    if (!table->first_index)
        return cobol_error(compiler, expression->place,
                           "SEARCH needs a table that has OCCURS and INDEXED BY");
    if (expression->kind == EXPRESSION_INDEX_OF)
        become(compiler, expression,
               varying && varying->item->indexed == table ? varying->item : table->first_index);
    else if (table->clauses.depending)
        become(compiler, expression, table->clauses.depending->item);
    else
        *expression = *cobol_integer(compiler, expression->place, table->occurs);
    return true;
}

static bool reply_once(struct compiler *compiler, struct expression *expression) {
    if (expression->kind == EXPRESSION_RECORD_OF)
        return reply_record(compiler, expression);
    if (expression->kind == EXPRESSION_INDEX_OF || expression->kind == EXPRESSION_COUNT_OF)
        return reply_search(compiler, expression);
    bool is_good = expression->kind != EXPRESSION_NAME ||
                   (find(compiler, expression) && check_subscripts(compiler, expression));
    is_good &= reply(compiler, expression->left, false);
    is_good &= reply(compiler, expression->right, false);
    return reply_all(compiler, expression->parts, false) && is_good;
}

static bool reply(struct compiler *compiler, struct expression *expression, bool changes) {
    if (!expression)
        return true;
    if (!expression->replied) {
        bool is_good = reply_once(compiler, expression);
        expression->replied = true;
        expression->failed = !is_good;
    }
    note_use(compiler, expression, changes);
    if (changes && expression->kind == EXPRESSION_PHRASE)
        reply_all(compiler, expression->parts, true);
    return !expression->failed;
}

/* ---- Files ---- */

static void reply_device(struct compiler *compiler, struct expression *name) {
    static const char *const clock[] = {"DATE", "DAY", "DAY-OF-WEEK", "TIME"};
    enum item_kind kind = ITEM_DEVICE;
    unsigned number = 0;
    const struct item *declared = lw_names_get(&compiler->item_names, name->text);
    if (declared && declared->kind == ITEM_DEVICE)
        return;
    if (cobol_find_device(name->text, &kind, &number)) {
        name->item = cobol_declare(compiler, kind, NULL, name->place);
        name->item->number = number;
    }
    for (size_t i = 0; i < LW_COUNT(clock); i++)
        if (lw_text_is(name->text, clock[i]))
            name->failed = !cobol_error(compiler, name->place,
                                        "%s is not supported: the MOBIDIC has no clock", clock[i]);
    if (!declared && !name->item && !name->failed)
        name->failed =
            !cobol_error(compiler, name->place,
                         "'%s' is not a device of the MOBIDIC, or a name for one in SPECIAL-NAMES",
                         name->text.data);
}

static void add_use(struct compiler *compiler, const struct call *call, struct file *file,
                    unsigned directions) {
    call->procedure->ends_range = true;
    for (unsigned slot = 0; slot < USE_SLOTS; slot++) {
        if (!(call->variant & 1U << (slot & ~1U)) ||
            !(directions & (slot & 1 ? USE_ON_OUTPUT : USE_ON_INPUT)))
            continue;
        /* One that names the file comes before one for all input or output. */
        bool names_file = call->sources.count > 0;
        if (file->uses[slot] && file->use_names_file[slot] == names_file)
            cobol_error(compiler, call->place, "'%s' already has a USE procedure for this",
                        file->item->name);
        if (!file->uses[slot] || names_file) {
            file->uses[slot] = call->procedure;
            file->use_names_file[slot] = names_file;
        }
    }
}

static void reply_use(struct compiler *compiler, const struct call *call) {
    for (size_t i = 0; !call->sources.count && i < compiler->files.count; i++)
        add_use(compiler, call, compiler->files.items[i], call->variant);
    for (size_t i = 0; i < call->sources.count; i++) {
        struct file *file = cobol_find_file(compiler, call->sources.items[i]);
        if (file)
            add_use(compiler, call, file, USE_ON_INPUT | USE_ON_OUTPUT);
    }
}

static bool reply_file(struct compiler *compiler, const struct call *call) {
    struct file *file = cobol_find_file(compiler, call->first);
    if (!file)
        return false;
    file->is_written |= call->generator == GENERATOR_OPEN && (call->variant & OPEN_OUTPUT);
    file->lacks_at_end |= call->generator == GENERATOR_IMPLIED_END;
    if (call->generator == GENERATOR_READ && !file->at_end)
        file->at_end = call->procedure;
    return true;
}

static void settle_file(struct compiler *compiler, struct file *file) {
    if (!reply(compiler, file->status, true))
        file->status = NULL;
    if (!reply(compiler, file->identity, false))
        file->identity = NULL;
    if (!file->lacks_at_end || file->status || file->uses[MOBIDIC_COB_ON_ERROR])
        file->at_end = NULL;
    if (file->at_end)
        file->at_end->ends_range = true;
}

/* ---- Calls ---- */

static bool reply_call(struct compiler *compiler, struct call *call) {
    enum generator generator = call->generator;
    if ((generator == GENERATOR_ACCEPT || generator == GENERATOR_DISPLAY) && call->first)
        reply_device(compiler, call->first);
    bool has_pointer = generator == GENERATOR_STRING || generator == GENERATOR_UNSTRING;
    bool is_good = reply(compiler, call->first, false);
    is_good &= reply(compiler, call->second, has_pointer);
    is_good &= reply(compiler, call->third, true);
    is_good &= reply_all(compiler, call->sources, false);
    is_good &= reply_all(compiler, call->targets, true);
    if (!is_good)
        return false;
    for (size_t i = 0; generator == GENERATOR_EXAMINE && i < call->sources.count; i++)
        reply(compiler, call->sources.items[i]->parts.items[PHRASE_COUNTER], true);
    if (generator == GENERATOR_USE)
        reply_use(compiler, call);
    else if (generator <= GENERATOR_CLOSE && generator != GENERATOR_WRITE)
        return reply_file(compiler, call);
    else if (generator == GENERATOR_IF)
        call->first = cobol_complete_condition(compiler, call->first);
    return true;
}

static void reply_depending(struct compiler *compiler, struct item *table) {
    struct expression *count = table->clauses.depending;
    if (!reply(compiler, count, false))
        table->broken = true;
    else if (count->item->format.category != CATEGORY_NUMERIC || count->item->format.scale)
        table->broken = !cobol_error(compiler, count->place, "DEPENDING ON needs an integer item");
}

void cobol_reply(struct compiler *compiler) {
    for (size_t i = 0; i < compiler->items.count; i++)
        if (compiler->items.items[i]->clauses.depending)
            reply_depending(compiler, compiler->items.items[i]);
    for (size_t i = 0; i < compiler->calls.count; i++)
        compiler->calls.items[i]->failed = !reply_call(compiler, compiler->calls.items[i]);
    if (compiler->spelt_nodes > MOST_MEASURED)
        cobol_error(
            compiler, compiler->program_place,
            "the program is far too large for memory: its conditions have more than %d terms",
            MOST_MEASURED);
    for (size_t i = 0; i < compiler->files.count; i++)
        settle_file(compiler, compiler->files.items[i]);
}
