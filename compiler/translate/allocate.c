/* The end of run 1.2: files are measured, and every record is given its storage. */
#include "compiler/translate/syntax.h"

#include <inttypes.h>

enum { MOST_BLOCK_WORDS = MOBIDIC_MOST_WORDS };

static bool has_record(const struct file *file, struct lw_text name) {
    const struct item *record = file->item->children;
    while (record && !(record->name && lw_text_is(name, record->name)))
        record = record->next;
    return record != NULL;
}

static void check_description(struct compiler *compiler, struct file *file) {
    struct place place = file->item->place;
    if (!file->described || !file->item->children) {
        cobol_error(compiler, place, "'%s' needs an FD with a record", file->item->name);
        file->item->broken = true;
        return;
    }
    if (!file->has_label_clause || !file->has_record_clause)
        cobol_later(compiler, place, "an FD without both LABEL RECORDS and DATA RECORDS");
    if (file->identity && file->labels != LABELS_STANDARD)
        cobol_error(compiler, file->identity->place, "VALUE OF needs LABEL RECORDS ARE STANDARD");
    for (size_t i = 0; i < file->named_records.count; i++)
        if (!has_record(file, file->named_records.items[i]->text))
            cobol_error(compiler, file->named_records.items[i]->place, "'%s' is no record of '%s'",
                        file->named_records.items[i]->text.data, file->item->name);
}

static void measure_file(struct compiler *compiler, struct file *file) {
    uint64_t size = file->record_size;
    check_description(compiler, file);
    for (struct item *record = file->item->children; record; record = record->next) {
        cobol_lay_out(compiler, record);
        size = record->size > size ? record->size : size;
    }
    uint64_t words = size ? cobol_words_for(size) : 1;
    uint64_t records = file->block_in_records ? file->block_size
                       : size                 ? file->block_size / size
                                              : 1;
    uint64_t block = words > MOST_BLOCK_WORDS || !records ? words : words * records;
    if (block > MOST_BLOCK_WORDS) {
        cobol_error(compiler, file->item->place,
                    "a block of '%s' has %" PRIu64 " words, but an order moves at most %d",
                    file->item->name, block, MOST_BLOCK_WORDS);
        words = block = MOST_BLOCK_WORDS;
    }
    file->record_words = (uint32_t)words;
    file->block_words = (uint32_t)block;
}

static void blank(struct compiler *compiler, uint64_t offset, uint64_t words) {
    uint64_t blanks = cobol_word_of_codes(cobol_code(' '));
    for (uint64_t i = 0; i < words && compiler->storage_words <= MOST_MEASURED; i++)
        cobol_store_word(compiler, offset + i * WORD_CHARACTERS, blanks);
}

static void allocate_record_area(struct compiler *compiler, const struct file *first) {
    uint32_t words = 0;
    for (size_t i = 0; i < compiler->files.count; i++)
        if (compiler->files.items[i]->same_area == first &&
            compiler->files.items[i]->record_words > words)
            words = compiler->files.items[i]->record_words;
    uint64_t offset = cobol_reserve(compiler, words);
    blank(compiler, offset, words);
    for (size_t i = 0; i < compiler->files.count; i++) {
        struct item *file = compiler->files.items[i]->item;
        if (file->file->same_area != first)
            continue;
        file->offset = offset;
        for (struct item *record = file->children; record; record = record->next)
            cobol_move_record(record, offset);
    }
}

static bool is_working_record(const struct item *item) {
    return item->kind == ITEM_DATA && item->section >= SECTION_WORKING &&
           (item->level == 1 || item->level == LEVEL_ALONE);
}

/* A record that redefines the one before may be longer, and so make their area grow. */
static void allocate_working_storage(struct compiler *compiler) {
    const struct item *original = NULL, *previous = NULL;
    uint64_t area = 0;
    for (size_t i = 0; i < compiler->items.count; i++) {
        struct item *record = compiler->items.items[i];
        if (!is_working_record(record))
            continue;
        cobol_lay_out(compiler, record);
        if (!cobol_redefines(compiler, record, original, previous)) {
            original = record;
            area = compiler->storage_words;
        }
        uint64_t end =
            area + cobol_words_for(record->stride * (record->occurs ? record->occurs : 1));
        uint64_t more = end > compiler->storage_words ? end - compiler->storage_words : 0;
        blank(compiler, cobol_reserve(compiler, more), more);
        cobol_move_record(record, area * WORD_CHARACTERS);
        previous = record;
    }
}

static void finish_item(struct compiler *compiler, struct item *item) {
    if (item->broken || (item->parent && item->parent->broken && item->kind == ITEM_CONDITION))
        item->broken = true;
    else if (item->level == LEVEL_RENAMES)
        cobol_rename(compiler, item);
    else if (item->kind == ITEM_CONDITION && !item->clauses.values.count)
        item->broken = !cobol_error(compiler, item->place, "a condition-name needs a VALUE");
    if (item->kind == ITEM_DATA && (item->level == 1 || item->level == LEVEL_ALONE))
        cobol_set_values(compiler, item);
}

void cobol_end_data(struct parser *parser) {
    struct compiler *compiler = parser->compiler;
    for (size_t i = 0; i < compiler->files.count; i++)
        if (compiler->files.items[i]->renaming)
            cobol_rename_file(compiler, compiler->files.items[i]);
    for (size_t i = 0; i < compiler->files.count; i++)
        measure_file(compiler, compiler->files.items[i]);
    for (size_t i = 0; i < compiler->files.count; i++)
        allocate_record_area(compiler, compiler->files.items[i]);
    allocate_working_storage(compiler);
    for (size_t i = 0; i < compiler->items.count; i++) {
        struct item *item = compiler->items.items[i];
        /* Those that had no place in the tree were never laid out. */
        item->broken |= item->kind == ITEM_DATA && !item->stride && item->level != LEVEL_RENAMES;
        finish_item(compiler, item);
    }
    compiler->tally = lw_names_get(&compiler->item_names, LW_TEXT("TALLY"));
    if (!compiler->tally) {
        compiler->tally = cobol_counter(compiler, "TALLY", (struct place){0});
        compiler->tally->format.digits = 5;
        compiler->tally->format.has_sign = false;
    }
    compiler->declared_words = compiler->storage_words;
    cobol_print_run(compiler, LW_COBOL_RUN_1_2);
}
