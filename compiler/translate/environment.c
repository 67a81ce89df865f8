/* Run 1.1: the size of memory, and files with their units. */
#include "compiler/translate/parser.h"

enum { UNASSIGNED = 0, LAST_POSITION = 999 };

void cobol_set_memory(struct parser *parser, const struct token *size, const struct token *unit) {
    uint64_t count = cobol_count(parser, size, 1, UINT32_MAX);
    if (unit->kind == T_CHARACTERS)
        count /= WORD_CHARACTERS;
    else if (lw_text_is(unit->text, "MODULES"))
        count *= MOBIDIC_BANK_WORDS;
    else
        cobol_expect_word(parser, unit, "WORDS");
    if (count < MOBIDIC_MEMORY_WORDS)
        parser->compiler->memory_words = count;
}

void cobol_select(struct parser *parser, const struct token *name, struct expression *renaming) {
    struct compiler *compiler = parser->compiler;
    struct file *file = parser->file = LW_NEW(compiler->arena, struct file);
    if (lw_names_get(&compiler->item_names, name->text)) {
        cobol_error(compiler, name->place, "'%s' is already defined", name->text.data);
        return;
    }
    *file = (struct file){.item = cobol_declare(compiler, ITEM_FILE, name->text.data, name->place),
                          .renaming = renaming,
                          .same_area = file,
                          .same_tape = file,
                          .position = 1};
    file->item->file = file;
    if (compiler->files.count < MOST_FILES)
        LW_PUSH(compiler->arena, &compiler->files, file);
    else
        cobol_error(compiler, name->place, "a program has at most %d files", MOST_FILES);
}

void cobol_assign(struct parser *parser, const struct token *device, const struct token *number) {
    enum item_kind kind = ITEM_DEVICE;
    unsigned unit = 0;
    parser->file->unit = DEVICE_ANY_TAPE;
    if (number) {
        parser->file->unit = cobol_count(parser, number, 1, MOBIDIC_CDR - 1);
    } else if (device->kind == T_TEXT || !cobol_find_device(device->text, &kind, &unit)) {
        if (device->kind == T_TEXT)
            cobol_later(parser->compiler, device->place, "a literal in ASSIGN");
        parser->file->host_name = device;
    } else if (kind == ITEM_DEVICE && unit <= DEVICE_ANY_TAPE) {
        parser->file->unit = unit;
    } else {
        cobol_error(parser->compiler, device->place, "a file cannot be on %s", device->text.data);
    }
}

static struct file *next_of_group(struct parser *parser, const struct token *name) {
    struct file *file = cobol_find_file(parser->compiler, cobol_name(parser, name));
    if (!parser->first_of_group)
        parser->first_of_group = file;
    return file;
}

void cobol_share_tape(struct parser *parser, const struct token *name,
                      const struct token *position) {
    struct file *file = next_of_group(parser, name);
    parser->position =
        position ? cobol_count(parser, position, 1, LAST_POSITION) : parser->position + 1;
    if (!file)
        return;
    struct file *first = parser->first_of_group;
    file->same_tape = first;
    file->position = parser->position;
    if (first->unit == DEVICE_ANY_TAPE)
        first->unit = file->unit;
    if (file->unit >= MOBIDIC_CDR && file->unit != DEVICE_ANY_TAPE)
        cobol_error(parser->compiler, name->place, "'%s' is not on a tape", name->text.data);
    else if (file->unit != first->unit && file->unit != DEVICE_ANY_TAPE)
        cobol_error(parser->compiler, name->place, "'%s' and '%s' are assigned to different tapes",
                    name->text.data, first->item->name);
}

void cobol_share_area(struct parser *parser, const struct token *name) {
    struct file *file = next_of_group(parser, name);
    const struct file *old = file ? file->same_area : NULL;
    for (size_t i = 0; file && i < parser->compiler->files.count; i++)
        if (parser->compiler->files.items[i]->same_area == old)
            parser->compiler->files.items[i]->same_area = parser->first_of_group->same_area;
}

static unsigned free_tape(struct compiler *compiler, const struct file *file) {
    for (unsigned unit = 1; unit < MOBIDIC_CDR; unit++) {
        size_t i = 0;
        while (i < compiler->files.count && compiler->files.items[i]->unit != unit)
            i++;
        if (i == compiler->files.count)
            return unit;
    }
    cobol_error(compiler, file->item->place, "no tape unit is left for '%s'", file->item->name);
    return 1;
}

static void assign_unit(struct compiler *compiler, struct file *file) {
    if (file->unit == UNASSIGNED && !compiler->errors)
        cobol_error(compiler, file->item->place, "'%s' needs an ASSIGN clause", file->item->name);
    if (file->same_tape->unit == DEVICE_ANY_TAPE)
        file->same_tape->unit = free_tape(compiler, file);
    file->unit = file->same_tape->unit;
    if (file->host_name)
        cobol_warning(
            compiler, file->host_name->place,
            "this is no device of the MOBIDIC, so '%s' is on tape unit %u\n"
            "  give lw-run its file with --reader, --printer, --tape or --new-tape %u=FILE",
            file->item->name, file->unit, file->unit);
}

void cobol_end_environment(struct parser *parser) {
    struct compiler *compiler = parser->compiler;
    for (size_t i = 0; i < compiler->files.count; i++)
        assign_unit(compiler, compiler->files.items[i]);
    if (parser->alphabet_name)
        cobol_choose_alphabet(compiler, parser->alphabet_name);
    parser->file = NULL;
    cobol_print_run(compiler, LW_COBOL_RUN_1_1);
}
