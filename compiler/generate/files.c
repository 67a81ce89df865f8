/* The input-output generator: calls for a file `first`, and the data block of each file. */
#include "compiler/generate/generator.h"

static struct address block_of(const struct file *file) {
    return (struct address){BASE_TABLE, file->block, NULL};
}

static void operate(struct compiler *compiler, const char *subroutine, const struct file *file) {
    cobol_run_for(compiler, subroutine, block_of(file));
    cobol_put_line(compiler, compiler->call->place);
}

static bool only_reads(unsigned unit) {
    return unit == MOBIDIC_CDR || unit == MOBIDIC_PTR;
}

static bool only_writes(unsigned unit) {
    return unit == MOBIDIC_CDP || unit == MOBIDIC_PTP || unit == MOBIDIC_LPR;
}

void cobol_generate_open(struct compiler *compiler, const struct call *call) {
    const struct file *file = call->first->item->file;
    bool is_output = call->variant & OPEN_OUTPUT;
    if ((is_output ? only_reads : only_writes)(file->unit))
        cobol_error(compiler, call->place, "'%s' is on %s, so it cannot be opened for %s",
                    file->item->name, cobol_unit_name(compiler, file->unit),
                    is_output ? "OUTPUT" : "INPUT");
    cobol_load_number(compiler, (call->variant & NO_REWIND) != 0);
    operate(compiler, is_output ? "OPEN.OUTPUT" : "OPEN.INPUT", file);
}

void cobol_generate_close(struct compiler *compiler, const struct call *call) {
    cobol_load_number(compiler, call->variant & WITH_LOCK ? -1 : (call->variant & NO_REWIND) != 0);
    operate(compiler, "CLOSE", call->first->item->file);
}

void cobol_generate_read(struct compiler *compiler, const struct call *call) {
    const struct file *file = call->first->item->file;
    cobol_load_number(compiler, call->procedure || (!call->guarded && file->at_end));
    operate(compiler, "READ", file);
}

void cobol_generate_implied_end(struct compiler *compiler, const struct call *call) {
    const struct procedure *at_end = call->first->item->file->at_end;
    if (!at_end)
        return;
    uint32_t skip = cobol_new_label(compiler);
    cobol_order(compiler, "CLA", cobol_at_library("OUTCOME"));
    cobol_branch(compiler, EQUAL, skip);
    cobol_perform(compiler, at_end, at_end);
    cobol_put_label(compiler, skip);
}

static void set_advance(struct compiler *compiler, const struct expression *lines) {
    const struct item *item = lines ? lines->item : NULL;
    if (!lines || (item && item->kind == ITEM_DEVICE && item->number == DEVICE_NEW_PAGE))
        cobol_load_number(compiler, -1);
    else if (cobol_load_integer(compiler, lines) && (item || lines->negative))
        cobol_order(compiler, "CAM", cobol_absolute(MOBIDIC_ACC));
    cobol_order(compiler, "STR", cobol_at_library("ADVANCE"));
}

/* `first` is the record, and `second` the lines to advance; none means a page. */
void cobol_generate_write(struct compiler *compiler, const struct call *call) {
    static const char *const subroutines[] = {[ADVANCE_NONE] = "WRITE",
                                              [ADVANCE_BEFORE] = "WRITE.BEFORE",
                                              [ADVANCE_AFTER] = "WRITE.AFTER"};
    const struct item *parent = call->first->item->parent;
    struct operand record;
    if (!parent || parent->kind != ITEM_FILE) {
        cobol_error(compiler, call->first->place, "WRITE needs the name of a file's record");
        return;
    }
    if (!parent->file || !cobol_operand(compiler, call->first, &record))
        return;
    if (call->variant != ADVANCE_NONE)
        set_advance(compiler, call->second);
    cobol_load_field(compiler, &record);
    operate(compiler, subroutines[call->variant], parent->file);
}

/* ---- Data blocks ---- */

void cobol_begin_files(struct compiler *compiler) {
    for (size_t i = 0; i < compiler->files.count; i++) {
        compiler->files.items[i]->block = (uint32_t)compiler->table.count;
        for (size_t n = 0; n < MOBIDIC_COB_FILE_WORDS; n++)
            LW_PUSH(compiler->arena, &compiler->table, (struct macro){.kind = MACRO_NUMBER});
    }
}

void cobol_close_files(struct compiler *compiler) {
    for (size_t i = 0; i < compiler->files.count; i++) {
        if (!compiler->files.items[i]->is_written)
            continue;
        cobol_load_number(compiler, 1);
        operate(compiler, "CLOSE.IF.FILLING", compiler->files.items[i]);
    }
}

/* A file with labels has two marks. One that the program does not name is taken to be like this. */
static uint64_t marks_before(const struct compiler *compiler, const struct file *file) {
    uint64_t marks = (uint64_t)(file->position - 1) * (file->labels ? 2 : 1);
    for (uint32_t position = 1; position < file->position; position++) {
        for (size_t i = 0; i < compiler->files.count; i++) {
            const struct file *other = compiler->files.items[i];
            if (other->same_tape == file->same_tape && other->position == position) {
                marks =
                    marks + (other->labels != LABELS_OMITTED) - (file->labels != LABELS_OMITTED);
                break;
            }
        }
    }
    return marks;
}

static uint64_t descriptor_of(struct compiler *compiler, const struct expression *expression,
                              bool is_status) {
    struct operand operand;
    if (!expression || !(is_status ? cobol_target : cobol_operand)(compiler, expression, &operand))
        return 0;
    if (operand.shift.base || operand.format.form == MOBIDIC_COB_BINARY ||
        (is_status ? operand.size != 2 : operand.size > MOBIDIC_COB_IDENTITY_SIZE))
        cobol_error(compiler, expression->place, "%s",
                    is_status
                        ? "a FILE STATUS is an item of two characters"
                        : "a label's identity is a literal or an item of up to 30 characters");
    operand = cobol_characters(compiler, operand, 0);
    return cobol_field_word(operand.offset, operand.size);
}

static void fill_block(struct compiler *compiler, struct file *file) {
    bool is_paper_tape = file->unit == MOBIDIC_PTR || file->unit == MOBIDIC_PTP;
    uint64_t line = file->record_words > MOBIDIC_COB_LABEL_WORDS || is_paper_tape
                        ? file->record_words
                        : MOBIDIC_COB_LABEL_WORDS;
    file->buffer = cobol_reserve(compiler, file->block_words > line ? file->block_words : line);
    const uint64_t words[] = {
        [MOBIDIC_COB_UNIT] = file->unit,
        [MOBIDIC_COB_RECORD] = cobol_field_word(file->item->offset, 0),
        [MOBIDIC_COB_BUFFER] = cobol_field_word(file->buffer, 0),
        [MOBIDIC_COB_RECORD_WORDS] = file->record_words,
        [MOBIDIC_COB_BLOCK_WORDS] = file->block_words,
        [MOBIDIC_COB_LINE_WORDS] = line,
        [MOBIDIC_COB_LABELS] =
            cobol_word(file->labels == LABELS_OWN, file->labels != LABELS_OMITTED),
        [MOBIDIC_COB_MARKS] = marks_before(compiler, file),
        [MOBIDIC_COB_IDENTITY] = descriptor_of(compiler, file->identity, false),
        [MOBIDIC_COB_STATUS] = descriptor_of(compiler, file->status, true),
    };
    for (size_t i = 0; i < LW_COUNT(words); i++)
        compiler->table.items[file->block + i].word = words[i];
}

/* The library jumps to this code, which performs the section and goes back. */
static void connect_uses(struct compiler *compiler, const struct file *file) {
    uint32_t labels[USE_SLOTS] = {0};
    for (size_t slot = 0; slot < USE_SLOTS; slot++) {
        if (!file->uses[slot])
            continue;
        size_t first = 0;
        while (file->uses[first] != file->uses[slot])
            first++;
        if (first == slot) {
            labels[slot] = cobol_new_label(compiler);
            cobol_put_label(compiler, labels[slot]);
            cobol_perform(compiler, file->uses[slot], file->uses[slot]);
            cobol_run_for(compiler, "USE.DONE", block_of(file));
        }
        compiler->table.items[file->block + MOBIDIC_COB_USES + slot] =
            (struct macro){.mnemonic = "PZE", .a = cobol_at_label(labels[first])};
    }
}

void cobol_end_files(struct compiler *compiler) {
    for (size_t i = 0; i < compiler->files.count; i++) {
        fill_block(compiler, compiler->files.items[i]);
        connect_uses(compiler, compiler->files.items[i]);
    }
}
