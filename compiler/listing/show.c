#include "compiler/listing/show.h"

#include "object/target.h"

#include <inttypes.h>

static const char *const relations[] = {"NEVER", "<", "=", "<=", ">", "NOT =", ">=", "ALWAYS"};

/* ---- Macros ---- */

const char *cobol_label_name(struct compiler *compiler, uint32_t label) {
    if (!compiler->label_names.count) {
        for (uint32_t i = 0; i <= compiler->label_count; i++)
            LW_PUSH(compiler->arena, &compiler->label_names, NULL);
        for (size_t i = 0; i < compiler->procedures.count; i++) {
            const struct procedure *procedure = compiler->procedures.items[i];
            compiler->label_names.items[procedure->start] = procedure->name;
            compiler->label_names.items[procedure->link] =
                lw_format(compiler->arena, "%s.EXIT", procedure->name);
        }
    }
    const char *name =
        label < compiler->label_names.count ? compiler->label_names.items[label] : NULL;
    return name ? name : lw_format(compiler->arena, "L.%" PRIu32, label);
}

const char *cobol_line_text(struct compiler *compiler, struct place place) {
    const struct card *card = &compiler->cards.items[place.card];
    if (!place.card && !place.offset)
        return "";
    return lw_format(compiler->arena, "%" PRIu32 "%s", card->line, card->copied ? "C" : "");
}

static const char *address_text(struct compiler *compiler, struct address address) {
    static const char *const bases[] = {
        [BASE_HERE] = "*", [BASE_STORAGE] = "STORAGE", [BASE_TABLE] = "TABLE"};
    if (address.base == BASE_LABEL)
        return cobol_label_name(compiler, address.value);
    if (!address.base && (address.value == MOBIDIC_ACC || address.value == MOBIDIC_QRG))
        return address.value == MOBIDIC_ACC ? "ACC" : "QRG";
    const char *number =
        lw_format(compiler->arena, address.value > 7 ? "0%" PRIo32 : "%" PRIo32, address.value);
    if (!address.base)
        return number;
    const char *base = address.base == BASE_LIBRARY ? address.name : bases[address.base];
    return address.value ? lw_format(compiler->arena, "%s+%s", base, number) : base;
}

const char *cobol_word_text(struct compiler *compiler, uint64_t word) {
    return lw_format(compiler->arena, "%c%012" PRIo64, mobidic_get_word_minus(&word, 0) ? '-' : ' ',
                     mobidic_get_word_magnitude(&word, 0));
}

const char *cobol_macro_text(struct compiler *compiler, const struct macro *macro) {
    struct lw_arena *arena = compiler->arena;
    const char *a = address_text(compiler, macro->a), *m = address_text(compiler, macro->m);
    switch (macro->kind) {
    case MACRO_LABEL:
        return lw_format(arena, "%s:", a);
    case MACRO_NUMBER:
        return lw_format(arena, "    OCT %s%#" PRIo64,
                         mobidic_get_word_minus(&macro->word, 0) ? "-" : "",
                         mobidic_get_word_magnitude(&macro->word, 0));
    case MACRO_BRANCH:
        return macro->i == ALWAYS
                   ? lw_format(arena, "    GO TO %s", a)
                   : lw_format(arena, "    GO TO %s IF A %s 0", a, relations[macro->i]);
    case MACRO_CALL:
        return lw_format(arena, "    CALL %s FOR %s", a, m);
    default:
        break;
    }
    if (strcmp(macro->mnemonic, "MOV") == 0)
        return lw_format(arena, "    MOV %s,%s", a, m);
    if (macro->m.base || macro->m.value)
        return lw_format(arena, "    %s %s,%u,%s", macro->mnemonic, a, macro->i, m);
    if (macro->i)
        return lw_format(arena, "    %s %s,%u", macro->mnemonic, a, macro->i);
    return lw_format(arena, macro->a.base || macro->a.value ? "    %s %s" : "    %s%.0s",
                     macro->mnemonic, a);
}

/* ---- Data ---- */

void cobol_show_files(struct compiler *compiler, FILE *stream) {
    static const char *const labels[] = {"omitted", "standard", "own"};
    for (size_t i = 0; i < compiler->files.count; i++) {
        const struct file *file = compiler->files.items[i];
        (void)fprintf(stream, "%-30s  %s", file->item->name, cobol_unit_name(compiler, file->unit));
        if (file->position > 1)
            (void)fprintf(stream, ", position %" PRIu32, file->position);
        if (file->record_words)
            (void)fprintf(stream, ", %" PRIu32 " words a record, %" PRIu32 " a block, labels %s",
                          file->record_words, file->block_words, labels[file->labels]);
        (void)fputc('\n', stream);
    }
}

static const char *description_of(struct compiler *compiler, const struct item *item) {
    static const char *const categories[] = {
        "group", "alphabetic", "alphanumeric", "alphanumeric edited", "numeric", "numeric edited"};
    const struct format *format = &item->format;
    const char *text = format->form == MOBIDIC_COB_BINARY ? "binary" : categories[format->category];
    if (format->digits)
        text = lw_format(compiler->arena, "%s, %s%d digits, scale %d", text,
                         format->has_sign ? "signed, " : "", format->digits, format->scale);
    if (item->occurs)
        text = lw_format(compiler->arena, "%s, %" PRIu32 " times, every %" PRIu64, text,
                         item->occurs, item->stride);
    return text;
}

void cobol_show_items(struct compiler *compiler, FILE *stream, uint64_t base) {
    (void)fprintf(stream, "  Line  Level  %-30s   Word  Char    Size  Kind\n", "Name");
    for (size_t i = 0; i < compiler->items.count; i++) {
        const struct item *item = compiler->items.items[i];
        if (item->kind != ITEM_DATA || (!item->level && !item->name))
            continue;
        (void)fprintf(stream, "%6s  %5s  %-30s  %05" PRIo64 "  %4u  %6" PRIu64 "  %s\n",
                      cobol_line_text(compiler, item->place),
                      item->level ? lw_format(compiler->arena, "%02u", item->level) : "",
                      cobol_item_name(item), base + item->offset / WORD_CHARACTERS,
                      (unsigned)(item->offset % WORD_CHARACTERS + 1), item->size,
                      description_of(compiler, item));
    }
}

/* ---- Generator calls ---- */

static void show_expression(struct compiler *compiler, FILE *stream,
                            const struct expression *expression);

static void show_list(struct compiler *compiler, FILE *stream, const char *before,
                      struct expressions list, const char *after) {
    for (size_t i = 0; i < list.count; i++) {
        (void)fputs(i ? ", " : before, stream);
        show_expression(compiler, stream, list.items[i]);
    }
    (void)fputs(list.count ? after : "", stream);
}

static void show_name(struct compiler *compiler, FILE *stream, const struct expression *name) {
    const struct item *item = name->item;
    for (const struct expression *part = name; part; part = part->qualifier)
        (void)fprintf(stream, "%s%s", part == name ? "" : " OF ", part->text.data);
    if (item && item->kind == ITEM_DATA)
        (void)fprintf(stream, "[%" PRIo64 ".%u %" PRIu64 " %s]", item->offset / WORD_CHARACTERS,
                      (unsigned)(item->offset % WORD_CHARACTERS + 1), item->size,
                      description_of(compiler, item));
    show_list(compiler, stream, " (", name->parts, ")");
    if (name->left)
        show_list(compiler, stream, " PART (",
                  (struct expressions){(struct expression *[]){name->left, name->right}, 2, 2},
                  ")");
}

static void show_codes(FILE *stream, const struct expression *literal) {
    (void)fputs(literal->kind == EXPRESSION_ALL ? "ALL \"" : "\"", stream);
    for (size_t i = 0; i < literal->codes.size; i++) {
        char bytes[4];
        uint32_t character =
            lw_charset_character(mobidic_target.charset, (uint8_t)literal->codes.data[i]);
        (void)fwrite(bytes, 1, lw_encode_utf8(character, bytes), stream);
    }
    (void)fputc('"', stream);
}

static void show_operation(struct compiler *compiler, FILE *stream,
                           const struct expression *expression) {
    static const char *const names[] = {[EXPRESSION_ADD] = "+",
                                        [EXPRESSION_SUBTRACT] = "-",
                                        [EXPRESSION_MULTIPLY] = "*",
                                        [EXPRESSION_DIVIDE] = "/",
                                        [EXPRESSION_POWER] = "**",
                                        [EXPRESSION_NEGATE] = "-",
                                        [EXPRESSION_PHRASE] = "PHRASE",
                                        [EXPRESSION_CLASS] = "CLASS",
                                        [EXPRESSION_AND] = "AND",
                                        [EXPRESSION_OR] = "OR",
                                        [EXPRESSION_NOT] = "NOT",
                                        [EXPRESSION_TRUTH] = "TRUTH",
                                        [EXPRESSION_MATCH] = "MATCH",
                                        [EXPRESSION_RANGE] = "THRU",
                                        [EXPRESSION_RECORD_OF] = "RECORD",
                                        [EXPRESSION_INDEX_OF] = "INDEX",
                                        [EXPRESSION_COUNT_OF] = "COUNT"};
    enum expression_kind kind = expression->kind;
    if (kind == EXPRESSION_RELATION || kind == EXPRESSION_OUTCOME)
        (void)fprintf(stream, "(%s%s", kind == EXPRESSION_OUTCOME ? "OUTCOME " : "",
                      relations[expression->variant & ALWAYS]);
    else
        (void)fprintf(stream, expression->variant ? "(%s.%u" : "(%s%.0u", names[kind],
                      expression->variant);
    struct expression *operands[] = {expression->left, expression->right};
    size_t count = expression->right ? 2 : expression->left != NULL;
    show_list(compiler, stream, " ", (struct expressions){operands, count, count}, "");
    show_list(compiler, stream, " ", expression->parts, "");
    (void)fputc(')', stream);
}

static void show_expression(struct compiler *compiler, FILE *stream,
                            const struct expression *expression) {
    if (!expression)
        (void)fputc('_', stream);
    else if (expression->kind <= EXPRESSION_NUMBER || expression->kind == EXPRESSION_SWITCH)
        show_name(compiler, stream, expression);
    else if (expression->kind <= EXPRESSION_ALL)
        show_codes(stream, expression);
    else
        show_operation(compiler, stream, expression);
    if (expression && expression->rounded)
        (void)fputs(" ROUNDED", stream);
}

void cobol_show_call(struct compiler *compiler, FILE *stream, const struct call *call) {
    static const char *const names[GENERATORS] = {
        "USE",      "OPEN", "READ",       "IMPLIED-END", "WRITE",      "CLOSE",   "ACCEPT",
        "DISPLAY",  "MOVE", "INITIALIZE", "SET",         "ARITHMETIC", "EXAMINE", "STRING",
        "UNSTRING", "IF",   "GO",         "ALTER",       "PERFORM",    "EXIT",    "STOP",
        "ENTER",    "JUMP", "LABEL",      "START",       "FINISH"};
    struct expression *operands[] = {call->first, call->second, call->third};
    size_t count = call->third ? 3 : call->second ? 2 : call->first != NULL;
    (void)fprintf(stream, "%6" PRIu32 "  line %-5" PRIu32 " %s", call->sequence,
                  cobol_line(compiler, call->place), names[call->generator]);
    if (call->variant)
        (void)fprintf(stream, ".%u", call->variant);
    (void)fprintf(stream, "%s%s", call->corresponding ? " CORRESPONDING" : "",
                  call->guarded ? " GUARDED" : "");
    show_list(compiler, stream, " ", (struct expressions){operands, count, count}, "");
    show_list(compiler, stream, " WITH ", call->sources, "");
    show_list(compiler, stream, " -> ", call->targets, "");
    if (call->label)
        (void)fprintf(stream, " %s", cobol_label_name(compiler, call->label));
    if (call->generator == GENERATOR_EXIT)
        (void)fprintf(stream, " %s", cobol_label_name(compiler, call->procedure->start));
    (void)fputc('\n', stream);
}
