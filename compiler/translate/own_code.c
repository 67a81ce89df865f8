/* Run 1.4 for own code: MODAL cards become macros, under the restrictions of the report's 4.3.5.4.
 * One pass reads every passage's cards and symbols, and a second fills in the variable fields. */
#include "compiler/assemble/encode.h"
#include "compiler/translate/reader.h"
#include "compiler/translate/syntax.h"
#include "object/target.h"

#include <ctype.h>
#include <inttypes.h>

enum { LOCATION = 7, OPERATION = 14, FIELD = 21, LAST_OF_FIELD = 76, NAME_COLUMNS = 6 };
enum { MOST_SYMBOLS = 1800, MOST_FIELDS = 3, LONGEST_FIELD = 2000 };

/* One card, with the variable fields of its ETC cards. */
struct instruction {
    const char *operation;
    struct place place;
    uint32_t label;
    LW_VECTOR(char) field;
    LW_VECTOR(struct place) places;
};

/* All from one ENTER MODAL to its ENTER COBOL. */
struct passage {
    struct own_code *code;
    LW_VECTOR(struct instruction) instructions;
    struct lw_names symbols; /* each gives a pointer to its label */
};

struct translator {
    struct compiler *compiler;
    const struct lw_names *procedures;
    struct lw_names all_symbols;
    struct passage *passage;
    struct columns columns;
    uint32_t card;
    uint64_t reserved;
};

/* ---- Pass I ---- */

static struct place column_place(const struct translator *translator, unsigned column) {
    return (struct place){translator->card, translator->columns.offsets[column]};
}

static char character_at(struct translator *translator, unsigned column) {
    uint32_t character = translator->columns.characters[column];
    if (character >= ' ' && character <= '~')
        return (char)toupper((int)character);
    cobol_error(translator->compiler, column_place(translator, column),
                "%s is not a character of MODAL",
                cobol_character_name(translator->compiler, character));
    return 'O';
}

static const char *name_at(struct translator *translator, unsigned first) {
    char name[NAME_COLUMNS + 1] = "";
    size_t size = 0;
    for (unsigned column = first; column < first + NAME_COLUMNS; column++) {
        char character = character_at(translator, column);
        if (size || character != ' ')
            name[size++] = character;
    }
    while (size && name[size - 1] == ' ')
        size--;
    return lw_string(translator->compiler->arena, (struct lw_text){name, size});
}

static bool is_name(struct lw_text text) {
    bool has_letter = false;
    for (size_t i = 0; i < text.size; i++) {
        has_letter |= isalpha((unsigned char)text.data[i]) != 0;
        if (!isalnum((unsigned char)text.data[i]) &&
            (text.data[i] != '-' || !i || i + 1 == text.size))
            return false;
    }
    return has_letter;
}

static uint32_t define_symbol(struct translator *translator, const char *name) {
    struct compiler *compiler = translator->compiler;
    struct place place = column_place(translator, LOCATION);
    struct lw_names *symbols = &translator->passage->symbols;
    uint32_t label = cobol_new_label(compiler);
    if (!is_name(lw_text_of(name)))
        cobol_error(compiler, place, "'%s' cannot be a symbolic location", name);
    else if (lw_names_get(symbols, lw_text_of(name)))
        cobol_error(compiler, place, "'%s' is already a location in this own code", name);
    else if (symbols->count == MOST_SYMBOLS)
        cobol_error(compiler, place, "own code has at most %d symbolic locations", MOST_SYMBOLS);
    void *value = lw_duplicate(compiler->arena, &label, 1, sizeof label);
    *lw_names_slot(compiler->arena, symbols, lw_text_of(name)) = value;
    *lw_names_slot(compiler->arena, &translator->all_symbols, lw_text_of(name)) = value;
    return label;
}

/* Two blanks end the field, and remarks follow. */
static void take_field(struct translator *translator, struct instruction *instruction) {
    const uint32_t *characters = translator->columns.characters;
    for (unsigned column = FIELD; column <= LAST_OF_FIELD; column++) {
        if (characters[column] == ' ' && column < LAST_OF_FIELD && characters[column + 1] == ' ')
            return;
        if (instruction->field.count == LONGEST_FIELD) {
            cobol_error(translator->compiler, instruction->place,
                        "a variable field has at most %d characters", LONGEST_FIELD);
            return;
        }
        char character = character_at(translator, column);
        LW_PUSH(translator->compiler->arena, &instruction->field, character);
        LW_PUSH(translator->compiler->arena, &instruction->places,
                column_place(translator, column));
    }
}

static bool keeps_columns(struct translator *translator) {
    static const unsigned gaps[] = {OPERATION - 1, FIELD - 1};
    for (size_t i = 0; i < LW_COUNT(gaps); i++)
        if (translator->columns.characters[gaps[i]] != ' ')
            return cobol_error(
                translator->compiler, column_place(translator, gaps[i]),
                "column %u must be blank: own code has its location in columns 7-12, "
                "its operation in 14-19 and its variable field from 21",
                gaps[i]);
    return true;
}

static bool is_remark(const struct translator *translator) {
    const uint32_t *characters = translator->columns.characters;
    unsigned column = LOCATION;
    while (column <= LAST_COLUMN && characters[column] == ' ')
        column++;
    if (characters[LOCATION] == '*')
        cobol_later(translator->compiler, column_place(translator, LOCATION), "a comment line");
    return column > LAST_COLUMN || characters[LOCATION] == '*';
}

static void read_card(struct translator *translator) {
    struct compiler *compiler = translator->compiler;
    struct passage *passage = translator->passage;
    cobol_spread(&compiler->cards.items[translator->card], &translator->columns);
    if (is_remark(translator) || !keeps_columns(translator))
        return;
    const char *location = name_at(translator, LOCATION);
    struct instruction instruction = {.operation = name_at(translator, OPERATION),
                                      .place = column_place(translator, OPERATION),
                                      .label = *location ? define_symbol(translator, location) : 0};
    if (strcmp(instruction.operation, "ETC") != 0) {
        if (strcmp(instruction.operation, "REM") != 0)
            take_field(translator, &instruction);
        LW_PUSH(compiler->arena, &passage->instructions, instruction);
    } else if (*location || !passage->instructions.count ||
               !passage->instructions.items[passage->instructions.count - 1].field.count) {
        cobol_error(compiler, instruction.place,
                    "ETC has no location, and continues the variable field of the card before it");
    } else {
        take_field(translator, &passage->instructions.items[passage->instructions.count - 1]);
    }
}

/* ---- Passes II and III ---- */

/* NAME, NAME OF NAME, and so on, with just one blank on each side of OF or IN. */
static struct expression *read_name(struct compiler *compiler, const char *text,
                                    struct place place) {
    struct expression *name = NULL;
    for (struct expression **next = &name;; next = &(*next)->qualifier, text += strlen(" OF ")) {
        struct lw_text word = {text, strcspn(text, " ")};
        if (!is_name(word) || word.size > LONGEST_WORD)
            return NULL;
        *next = cobol_leaf(compiler, EXPRESSION_NAME, place);
        (*next)->text = lw_text_of(lw_string(compiler->arena, word));
        text += word.size;
        if (strncmp(text, " OF ", 4) != 0 && strncmp(text, " IN ", 4) != 0)
            return *text ? NULL : name;
    }
}

static bool address_item(struct compiler *compiler, const struct expression *name,
                         struct address *address) {
    const struct item *tables[MOST_SUBSCRIPTS], *item = cobol_find_item(compiler, name);
    if (!item || item->broken)
        return false;
    if (item->kind != ITEM_DATA || item->section != SECTION_WORKING)
        return cobol_error(compiler, name->place,
                           "'%s' is not a data name in Working Storage, so own code cannot use it",
                           item->name);
    if (cobol_tables_of(item, tables))
        return cobol_error(compiler, name->place,
                           "'%s' has OCCURS, or is in a table, so own code cannot use it",
                           item->name);
    if (item->offset % WORD_CHARACTERS && !item->aligned)
        cobol_warning(compiler, name->place,
                      "'%s' starts at character %u of the word that this names", item->name,
                      (unsigned)(item->offset % WORD_CHARACTERS + 1));
    LW_PUSH(compiler->arena, &compiler->uses, (struct use){item, name->place, false});
    *address = (struct address){BASE_STORAGE, (uint32_t)(item->offset / WORD_CHARACTERS), NULL};
    return true;
}

/* A hyphen may be part of a name, but NAME-1 and NAME-NAME are differences if NAME is known. */
static bool is_difference(const struct translator *translator, struct lw_text text) {
    for (size_t size = 1; size < text.size; size++) {
        struct lw_text first = {text.data, size};
        if (text.data[size] == '-' && (lw_names_get(&translator->passage->symbols, first) ||
                                       lw_names_get(&translator->compiler->item_names, first)))
            return true;
    }
    return false;
}

static bool is_register(const struct translator *translator, const char *name, uint32_t *value) {
    const struct lw_export *export = lw_target_export(&mobidic_target, name);
    if (!export || strchr(name, '_'))
        return false;
    *value = (uint32_t)lw_target_constant(translator->compiler->context, &mobidic_target, name, 0);
    return true;
}

static bool refuse_field(struct compiler *compiler, struct place place, const char *text) {
    return cobol_error(compiler, place,
                       strpbrk(text, "+-*/")
                           ? "'%s' is an expression, but own code may have only integers and names"
                           : "'%s' is not an integer or a name; a remark needs two blanks before "
                             "it, and OF or IN one on each side",
                       text);
}

static bool read_address(struct translator *translator, const char *text, struct place place,
                         struct address *address) {
    struct compiler *compiler = translator->compiler;
    uint64_t number = 0;
    if (!*text || lw_parse_digits(lw_text_of(text), 10, &number)) {
        address->value = number < UINT32_MAX ? (uint32_t)number : UINT32_MAX;
        return true;
    }
    const struct expression *name = read_name(compiler, text, place);
    if (!name)
        return refuse_field(compiler, place, text);
    const uint32_t *label =
        name->qualifier ? NULL : lw_names_get(&translator->passage->symbols, name->text);
    if (label) {
        *address = (struct address){BASE_LABEL, *label, NULL};
        return true;
    }
    if (lw_names_get(&compiler->item_names, name->text))
        return address_item(compiler, name, address);
    if (lw_names_get(translator->procedures, name->text))
        return cobol_error(compiler, place, "'%s' is a procedure name, so own code cannot use it",
                           text);
    if (lw_names_get(&translator->all_symbols, name->text))
        return cobol_error(compiler, place, "'%s' is a location in another ENTER MODAL", text);
    if (is_difference(translator, name->text))
        return refuse_field(compiler, place, text);
    if (!is_register(translator, text, &address->value))
        cobol_warning(compiler, place, "'%s' is not defined, so this field is zero", text);
    return true;
}

static void add_macro(struct translator *translator, struct macro macro, struct place place) {
    macro.fixed = true;
    macro.place = place;
    LW_PUSH(translator->compiler->arena, &translator->passage->code->macros, macro);
}

static void add_label(struct translator *translator, const struct instruction *instruction) {
    if (instruction->label)
        add_macro(translator,
                  (struct macro){.kind = MACRO_LABEL, .a = {BASE_LABEL, instruction->label, NULL}},
                  instruction->place);
}

static struct place field_place(const struct instruction *instruction, size_t offset) {
    return offset < instruction->places.count ? instruction->places.items[offset]
                                              : instruction->place;
}

static bool read_fields(struct translator *translator, const struct instruction *instruction,
                        const char *field, struct address fields[MOST_FIELDS], size_t *count) {
    struct compiler *compiler = translator->compiler;
    bool is_good = true;
    for (const char *at = field; *at; ++*count) {
        at += strspn(at, " ");
        struct lw_text text = {at, strcspn(at, ",")};
        struct place place = field_place(instruction, (size_t)(at - field));
        if (*count == MOST_FIELDS)
            return cobol_error(compiler, place, "an order has at most three fields: A, I and M");
        is_good &=
            read_address(translator, lw_string(compiler->arena, text), place, &fields[*count]);
        at += text.size + (at[text.size] == ',');
    }
    return is_good;
}

static void translate_order(struct translator *translator, const struct instruction *instruction,
                            const char *field) {
    struct compiler *compiler = translator->compiler;
    const char *name = instruction->operation;
    const struct lw_form *form = cobol_form_of(compiler, name);
    struct address fields[MOST_FIELDS] = {0};
    size_t count = 0;
    if (!form || cobol_has_operand(form, "device")) {
        cobol_error(compiler, instruction->place,
                    form ? "%s is an input-output order, which own code cannot have"
                         : "'%s' is not an operation of MODAL",
                    name);
        return;
    }
    if (!read_fields(translator, instruction, field, fields, &count))
        return;
    bool moves = cobol_has_operand(form, "to");
    struct macro macro = {.mnemonic = name,
                          .a = fields[0],
                          .m = fields[moves ? 1 : 2],
                          .i = moves ? 0 : fields[1].value,
                          .fixed = true};
    if (cobol_has_operand(form, "register") && !macro.m.base &&
        macro.m.value < MOBIDIC_REGISTER_PAGE)
        macro.m.value += MOBIDIC_REGISTER_PAGE;
    const char *complaint = cobol_encode(compiler, &macro, &(struct encoded){0});
    if (count > form->pattern->operand_count)
        complaint = "does not have so many fields";
    else if (!count && form->pattern->operand_count && strcmp(name, "HLT") != 0 &&
             !form->pattern->data)
        complaint = "needs an address, which starts in column 21";
    else if (!moves && fields[1].base)
        complaint = "needs a number in its I field";
    if (complaint)
        cobol_error(compiler, instruction->place, "%s %s", name, complaint);
    add_macro(translator, macro, instruction->place);
}

/* OCT, BSS and BES, whose operand is octal. */
static void translate_words(struct translator *translator, const struct instruction *instruction,
                            const char *field) {
    bool is_number = instruction->operation[0] == 'O';
    bool is_signed = is_number && (*field == '-' || *field == '+');
    uint64_t value = 0;
    if (!lw_parse_digits(lw_text_of(field + is_signed), 8, &value) ||
        value >> (MOBIDIC_word_BITS - 1)) {
        cobol_error(translator->compiler, field_place(instruction, 0),
                    "%s takes only an integer, of up to 12 octal digits", instruction->operation);
        return;
    }
    uint64_t count = is_number ? 1 : value;
    if (translator->reserved + count > MOST_MEASURED) {
        cobol_error(translator->compiler, instruction->place,
                    "the program is at least %" PRIu64 " words too large for memory",
                    translator->reserved + count - translator->compiler->memory_words);
        return;
    }
    struct macro word = {.kind = MACRO_NUMBER,
                         .word = is_number ? cobol_word(*field == '-', value) : 0};
    for (translator->reserved += count; count; count--)
        add_macro(translator, word, instruction->place);
}

static void translate(struct translator *translator, const struct instruction *instruction) {
    const char *name = instruction->operation;
    struct lw_text text = {instruction->field.items, instruction->field.count};
    while (text.size && text.data[text.size - 1] == ' ')
        text.size--;
    const char *field = text.size ? lw_string(translator->compiler->arena, text) : "";
    bool is_labelled_after = strcmp(name, "BES") == 0;
    if (!is_labelled_after)
        add_label(translator, instruction);
    if (is_labelled_after || strcmp(name, "BSS") == 0 || strcmp(name, "OCT") == 0)
        translate_words(translator, instruction, field);
    else if (!*name)
        cobol_error(translator->compiler, instruction->place, "columns 14-19 need an operation");
    else if (strcmp(name, "REM") != 0 && strcmp(name, "END") != 0)
        translate_order(translator, instruction, field);
    if (is_labelled_after)
        add_label(translator, instruction);
}

void cobol_translate_own_code(struct compiler *compiler, const struct lw_names *procedures) {
    struct translator translator = {.compiler = compiler, .procedures = procedures};
    LW_VECTOR(struct passage) passages = {0};
    for (size_t i = 0; i < compiler->calls.count; i++) {
        struct own_code *code = compiler->calls.items[i]->own_code;
        if (!code)
            continue;
        LW_PUSH(compiler->arena, &passages, (struct passage){.code = code});
        translator.passage = &passages.items[passages.count - 1];
        for (translator.card = code->first_card; translator.card < code->end_card;
             translator.card++)
            read_card(&translator);
    }
    for (size_t p = 0; p < passages.count; p++) {
        translator.passage = &passages.items[p];
        for (size_t i = 0; i < translator.passage->instructions.count; i++)
            translate(&translator, &translator.passage->instructions.items[i]);
    }
}
