/* Run 8's listings: the expanded source with its corrections, storage allocation, the triple
 * listing and the data analyzer. A program with errors gets only the first. */
#include "compiler/assemble/encode.h"
#include "compiler/listing/show.h"
#include "compiler/translate/reader.h"
#include "object/read.h"

#include <inttypes.h>
#include <stdlib.h>

enum { CAP_WORDS = 2, USES_A_LINE = 10 };

static void heading(const struct compiler *compiler, const char *title) {
    (void)fprintf(compiler->options->listing, "%s: %s\n\n",
                  lw_printable(compiler->arena,
                               lw_text_of(compiler->program_name ? compiler->program_name : "?")),
                  title);
}

static void show_card(const struct compiler *compiler, size_t index) {
    const struct card *card = &compiler->cards.items[index];
    struct columns columns;
    char text[4 * CARD_COLUMNS];
    size_t size = 0;
    cobol_spread(card, &columns);
    for (unsigned column = 1; column <= CARD_COLUMNS; column++)
        size += lw_encode_utf8(columns.characters[column], text + size);
    while (size && text[size - 1] == ' ')
        size--;
    (void)fprintf(compiler->options->listing, "%6" PRIu32 "%s%s\n", card->line,
                  card->copied ? "C "
                  : size       ? "  "
                               : "",
                  lw_printable(compiler->arena, (struct lw_text){text, size}));
}

static void list_source(const struct compiler *compiler) {
    const struct correction *corrections = compiler->corrections.items;
    size_t next = 0;
    heading(compiler, "EXPANDED SOURCE PROGRAM");
    for (size_t i = 0; i < compiler->cards.count; i++) {
        show_card(compiler, i);
        for (; next < compiler->corrections.count && corrections[next].place.card == i; next++) {
            const char *text = corrections[next].text;
            (void)fprintf(
                compiler->options->listing, "******  %s: %s\n",
                corrections[next].severity == LW_ERROR ? "error" : "warning",
                lw_printable(compiler->arena, (struct lw_text){text, strcspn(text, "\n")}));
        }
    }
    (void)fprintf(compiler->options->listing, "\nCorrections: %zu\n", next);
}

static void show_area(const struct compiler *compiler, const char *name, uint64_t address,
                      uint64_t words) {
    (void)fprintf(compiler->options->listing, "%05" PRIo64 "  %6" PRIu64 "  %s\n", address, words,
                  name);
}

static uint64_t program_address(const struct compiler *compiler) {
    return MOBIDIC_image_base + compiler->storage_words + compiler->table.count;
}

static void list_storage(struct compiler *compiler) {
    FILE *stream = compiler->options->listing;
    uint64_t base = MOBIDIC_image_base;
    heading(compiler, "STORAGE ALLOCATION");
    cobol_show_files(compiler, stream);
    (void)fputs(compiler->files.count ? "\n" : "", stream);
    cobol_show_items(compiler, stream, base);
    (void)fputs("\n From   Words  Holds\n", stream);
    show_area(compiler, "STORAGE: data", base, compiler->declared_words);
    show_area(compiler, "constants, scratch and buffers", base + compiler->declared_words,
              compiler->storage_words - compiler->declared_words);
    show_area(compiler, "TABLE: files and descriptors", base + compiler->storage_words,
              compiler->table.count);
    show_area(compiler, "PROGRAM", program_address(compiler), compiler->program_words);
    for (size_t i = 0; i < compiler->subroutines.count; i++) {
        const struct subroutines *member = &compiler->subroutines.items[i];
        show_area(compiler, lw_format(compiler->arena, "subroutines: %s", member->name),
                  member->address, member->words);
    }
    show_area(compiler, "free", compiler->total_words,
              compiler->memory_words - compiler->total_words);
}

/* The program is the module's last part, and has a CAP for each word. */
static const uint64_t *running_caps(struct compiler *compiler) {
    struct lw_bytes bytes;
    struct lw_cells cells;
    if (!cobol_write_caps(compiler, &bytes) ||
        !lw_decode_file(compiler->context, &mobidic_target,
                        lw_target_file_kind(&mobidic_target, "object"), compiler->module->path,
                        bytes, &cells, NULL))
        return NULL;
    size_t count = CAP_WORDS * compiler->program_words;
    return lw_duplicate(compiler->arena, (const uint64_t *)cells.data + cells.count - count, count,
                        sizeof(uint64_t));
}

/* A statement is shown whole: up to the card of the next that makes anything. */
static size_t end_of_statement(const struct compiler *compiler, size_t index) {
    const struct macros *macros = &compiler->macros;
    uint32_t card = macros->items[index].place.card;
    while (index < macros->count && macros->items[index].place.card <= card)
        index++;
    return index < macros->count ? macros->items[index].place.card : compiler->cards.count;
}

static void list_triples(struct compiler *compiler) {
    FILE *stream = compiler->options->listing;
    const uint64_t *caps = running_caps(compiler);
    uint64_t address = program_address(compiler);
    size_t next_card = compiler->macros.items[0].place.card;
    heading(compiler, "TRIPLE LISTING");
    (void)fprintf(stream, "%8sPlace   Word           CAP%25sOrder\n", "", "");
    for (size_t i = 0; caps && i < compiler->macros.count; i++) {
        const struct macro *macro = &compiler->macros.items[i];
        if (macro->place.card >= next_card)
            for (size_t end = end_of_statement(compiler, i); next_card < end; next_card++)
                show_card(compiler, next_card);
        const char *text = cobol_macro_text(compiler, macro);
        if (macro->kind == MACRO_LABEL) {
            (void)fprintf(stream, "%55s%s\n", "", text);
            continue;
        }
        (void)fprintf(stream, "%8s%05" PRIo64 "  %s  %s%s%s\n", "", address,
                      cobol_word_text(compiler, compiler->image[address]),
                      cobol_word_text(compiler, caps[0]), cobol_word_text(compiler, caps[1]), text);
        address++;
        caps += CAP_WORDS;
    }
}

static int compare_uses(const void *first, const void *second) {
    const struct use *a = first, *b = second;
    int order = strcmp(cobol_item_name(a->item), cobol_item_name(b->item));
    if (order || a->item != b->item)
        return order ? order : a->item->serial < b->item->serial ? -1 : 1;
    if (a->place.card != b->place.card)
        return a->place.card < b->place.card ? -1 : 1;
    return b->changes - a->changes;
}

/* A name that several items have is shown with that of the record or file. */
static const char *distinct_name(struct compiler *compiler, const struct item *item) {
    const struct item *top = item;
    while (top->parent && top->parent->name)
        top = top->parent;
    bool is_shared =
        item->homonym || lw_names_get(&compiler->item_names, lw_text_of(item->name)) != item;
    return is_shared && top != item ? lw_format(compiler->arena, "%s OF %s", item->name, top->name)
                                    : item->name;
}

/* Each item is given a use at its own place, which comes first and starts its line. */
static void list_uses(struct compiler *compiler) {
    FILE *stream = compiler->options->listing;
    heading(compiler, "DATA ANALYZER");
    (void)fprintf(stream, "%-30s  Defined  Used on these lines; * marks a change", "Name");
    for (size_t i = 0; i < compiler->items.count; i++)
        LW_PUSH(compiler->arena, &compiler->uses, (struct use){.item = compiler->items.items[i]});
    qsort(compiler->uses.items, compiler->uses.count, sizeof(struct use), compare_uses);
    for (size_t i = 0, shown = 0; i < compiler->uses.count; i++) {
        const struct use *use = &compiler->uses.items[i];
        const struct item *item = use->item;
        if (!item->name || (i && item == use[-1].item && use->place.card == use[-1].place.card))
            continue;
        if (!i || item != use[-1].item) {
            (void)fprintf(stream, "\n%-30s  %7s", distinct_name(compiler, item),
                          cobol_line_text(compiler, item->place));
            shown = 0;
            continue;
        }
        if (shown && shown % USES_A_LINE == 0)
            (void)fprintf(stream, "\n%39s", "");
        (void)fprintf(stream, "  %s%s", cobol_line_text(compiler, use->place),
                      use->changes ? "*" : "");
        shown++;
    }
    (void)fputc('\n', stream);
}

void cobol_write_listing(struct compiler *compiler) {
    static void (*const parts[])(struct compiler *) = {list_storage, list_triples, list_uses};
    list_source(compiler);
    for (size_t i = 0; compiler->image && i < LW_COUNT(parts); i++) {
        (void)fputc('\n', compiler->options->listing);
        parts[i](compiler);
    }
}
