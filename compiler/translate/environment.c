/* Run 1.1: special names, and files with their units. */
#include "compiler/translate/parser.h"
#include "object/target.h"

enum { UNASSIGNED = 0, UNRANKED = 0xff, LAST_POSITION = 999 };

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

/* ---- Special names ---- */

static struct item *declare(struct parser *parser, enum item_kind kind, const struct token *name) {
    return cobol_declare(parser->compiler, kind, name->text.data, name->place);
}

void cobol_name_device(struct parser *parser, const struct token *device,
                       const struct token *name) {
    enum item_kind kind = ITEM_DEVICE;
    unsigned number = 0;
    bool known = cobol_find_device(device->text, &kind, &number) && number != DEVICE_ANY_TAPE;
    if (!known)
        cobol_error(parser->compiler, device->place,
                    "'%s' is not a device or switch of the MOBIDIC, such as PRINTER, FLEXOWRITER, "
                    "CARD-READER, WSR or SFF1",
                    device->text.data);
    parser->device =
        cobol_declare(parser->compiler, kind, name ? name->text.data : NULL, device->place);
    parser->device->number = number;
    parser->device->broken = !known;
}

void cobol_name_switch_status(struct parser *parser, enum item_kind kind,
                              const struct token *name) {
    struct item *status = declare(parser, kind, name);
    status->parent = parser->device;
    status->broken = !parser->device || parser->device->kind != ITEM_SWITCH;
    if (!status->broken)
        status->number = parser->device->number;
    else if (!parser->device || !parser->device->broken)
        cobol_error(parser->compiler, name->place, "only a switch, SFF1 to SFF16, is ON or OFF");
}

/* A number stands for the character with that place in Fieldata. */
static struct lw_text codes_of(struct compiler *compiler, const struct expression *literal) {
    if (literal->kind != EXPRESSION_NUMBER)
        return literal->codes;
    if (literal->negative || literal->scale || literal->magnitude < 1 || literal->magnitude > CODES)
        cobol_error(compiler, literal->place, "Fieldata's characters are numbered 1 to %d", CODES);
    return cobol_all_of(compiler, literal->place, (literal->magnitude - 1) % CODES)->codes;
}

/* A literal's codes, or all from one to the other of a range, in either direction. */
static struct lw_text members_of(struct compiler *compiler, const struct expression *member) {
    if (member->kind != EXPRESSION_RANGE)
        return codes_of(compiler, member);
    struct lw_text first = codes_of(compiler, member->left),
                   last = codes_of(compiler, member->right);
    if (first.size != 1 || last.size != 1)
        cobol_error(compiler, member->place, "each end of this range must be one character");
    char *codes = lw_allocate(compiler->arena, CODES, 1);
    size_t count = 1;
    for (codes[0] = first.data[0]; codes[count - 1] != last.data[0]; count++)
        codes[count] = (char)(codes[count - 1] + (first.data[0] < last.data[0] ? 1 : -1));
    return (struct lw_text){codes, count};
}

void cobol_name_class(struct parser *parser, const struct token *name, struct expressions members) {
    uint8_t *table = lw_allocate(parser->compiler->arena, CODES, 1);
    for (size_t i = 0; i < members.count; i++) {
        struct lw_text codes = members_of(parser->compiler, members.items[i]);
        for (size_t k = 0; k < codes.size; k++)
            table[(uint8_t)codes.data[k]] = true;
    }
    declare(parser, ITEM_CLASS, name)->table = table;
}

struct ranking {
    struct item *alphabet;
    uint8_t *ranks;
    uint8_t next;
};

static struct ranking begin_ranking(struct parser *parser, const struct token *name) {
    struct ranking ranking = {declare(parser, ITEM_ALPHABET, name),
                              lw_allocate(parser->compiler->arena, CODES, 1), 0};
    memset(ranking.ranks, UNRANKED, CODES);
    ranking.alphabet->table = ranking.ranks;
    return ranking;
}

static void rank(struct ranking *ranking, uint8_t code, bool ties) {
    if (ranking->ranks[code] != UNRANKED)
        return;
    if (!ranking->next)
        ranking->alphabet->lowest = code;
    ranking->alphabet->highest = code;
    ranking->ranks[code] = ties && ranking->next ? (uint8_t)(ranking->next - 1) : ranking->next++;
}

static void end_ranking(struct ranking *ranking) {
    for (unsigned code = 0; code < CODES; code++)
        rank(ranking, (uint8_t)code, false);
}

void cobol_name_alphabet(struct parser *parser, const struct token *name,
                         struct expressions members) {
    struct ranking ranking = begin_ranking(parser, name);
    for (size_t i = 0; i < members.count; i++) {
        struct lw_text codes = members_of(parser->compiler, members.items[i]);
        for (size_t k = 0; k < codes.size; k++)
            rank(&ranking, (uint8_t)codes.data[k], members.items[i]->variant);
    }
    end_ranking(&ranking);
}

void cobol_name_known_alphabet(struct parser *parser, const struct token *name,
                               const struct token *known) {
    struct ranking ranking = begin_ranking(parser, name);
    bool is_ascii = lw_text_is(known->text, "STANDARD-1") ||
                    lw_text_is(known->text, "STANDARD-2") || lw_text_is(known->text, "ASCII");
    if (!is_ascii && !lw_text_is(known->text, "NATIVE"))
        cobol_unsupported(parser->compiler, known->place,
                          "an alphabet other than NATIVE, STANDARD-1 or a list");
    for (uint32_t character = ' '; is_ascii && character <= '~'; character++)
        for (unsigned code = 0; code < CODES; code++)
            if (lw_charset_character(mobidic_target.charset, code) == character)
                rank(&ranking, (uint8_t)code, false);
    end_ranking(&ranking);
}

void cobol_set_currency(struct parser *parser, const struct token *sign) {
    struct lw_text codes = cobol_text(parser, sign)->codes;
    uint32_t character = lw_charset_character(mobidic_target.charset, (uint8_t)codes.data[0]);
    if (codes.size == 1 && character <= '~' &&
        !strchr("0123456789ABCDPRSVXZ *+-,.;()\"/=", (int)character))
        parser->compiler->currency = (char)character;
    else
        cobol_error(parser->compiler, sign->place,
                    "the currency sign must be one character that has no other use in a picture");
}

/* ---- Files ---- */

void cobol_select(struct parser *parser, const struct token *name, struct expression *renaming) {
    struct compiler *compiler = parser->compiler;
    struct file *file = parser->file = LW_NEW(compiler->arena, struct file);
    if (lw_names_get(&compiler->item_names, name->text)) {
        cobol_error(compiler, name->place, "'%s' is already defined", name->text.data);
        return;
    }
    *file = (struct file){.item = declare(parser, ITEM_FILE, name),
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

static void choose_alphabet(struct compiler *compiler, const struct expression *name) {
    const struct item *alphabet = cobol_find_item(compiler, name);
    if (alphabet && alphabet->kind != ITEM_ALPHABET)
        cobol_error(compiler, name->place, "'%s' is not an ALPHABET", name->text.data);
    if (!alphabet || alphabet->kind != ITEM_ALPHABET)
        return;
    compiler->lowest = alphabet->lowest;
    compiler->highest = alphabet->highest;
    for (unsigned code = 0; code < CODES; code++)
        if (alphabet->table[code] != code)
            compiler->alphabet = alphabet;
}

void cobol_end_environment(struct parser *parser) {
    struct compiler *compiler = parser->compiler;
    for (size_t i = 0; i < compiler->files.count; i++)
        assign_unit(compiler, compiler->files.items[i]);
    if (parser->alphabet_name)
        choose_alphabet(compiler, parser->alphabet_name);
    parser->file = NULL;
    cobol_print_run(compiler, LW_COBOL_RUN_1_1);
}
