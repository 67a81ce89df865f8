/* --print-run: the tables that a run leaves for the next. */
#include "compiler/listing/show.h"
#include "compiler/translate/parser.h"

#include <inttypes.h>

static void show_tokens(struct compiler *compiler, FILE *stream) {
    for (size_t i = 0; i < compiler->tokens.count; i++) {
        const struct token *token = &compiler->tokens.items[i];
        if (!i || token->place.card != token[-1].place.card)
            (void)fprintf(stream, "%s%6" PRIu32 " ", i ? "\n" : "",
                          cobol_line(compiler, token->place));
        (void)fprintf(stream, token->kind == T_TEXT ? " \"%s\"" : " %s",
                      lw_printable(compiler->arena, token->text));
    }
    (void)fputc('\n', stream);
}

static void show_environment(struct compiler *compiler, FILE *stream) {
    cobol_show_files(compiler, stream);
    for (size_t i = 0; i < compiler->items.count; i++) {
        static const char *const kinds[] = {
            [ITEM_DEVICE] = "device",        [ITEM_SWITCH] = "switch",
            [ITEM_SWITCH_ON] = "on: switch", [ITEM_SWITCH_OFF] = "off: switch",
            [ITEM_CLASS] = "class",          [ITEM_ALPHABET] = "alphabet"};
        const struct item *item = compiler->items.items[i];
        if (item->kind != ITEM_FILE && item->name)
            (void)fprintf(stream, item->table ? "%-30s  %s%.0u\n" : "%-30s  %s %u\n", item->name,
                          kinds[item->kind], item->table ? 0 : item->number);
    }
}

static void show_macros(struct compiler *compiler, FILE *stream, const struct macros *macros) {
    for (size_t i = 0; i < macros->count; i++)
        (void)fprintf(stream, "line %-5" PRIu32 " %s\n",
                      cobol_line(compiler, macros->items[i].place),
                      cobol_macro_text(compiler, &macros->items[i]));
}

static void show_procedures(struct compiler *compiler, FILE *stream) {
    for (size_t i = 0; i < compiler->procedures.count; i++) {
        const struct procedure *procedure = compiler->procedures.items[i];
        (void)fprintf(
            stream, "line %-5" PRIu32 " %s %s%s%s%s\n", cobol_line(compiler, procedure->place),
            procedure->is_section ? "section" : "paragraph", procedure->name,
            procedure->is_declarative ? ", declarative" : "",
            procedure->ends_range ? ", ends a PERFORM" : "", procedure->altered ? ", altered" : "");
    }
    for (size_t i = 0; i < compiler->calls.count; i++)
        if (compiler->calls.items[i]->own_code)
            show_macros(compiler, stream, &compiler->calls.items[i]->own_code->macros);
}

static void show_table(struct compiler *compiler, FILE *stream) {
    for (size_t i = 0; i < compiler->table.count; i++)
        (void)fprintf(stream, "TABLE+%04zo %s\n", i,
                      cobol_macro_text(compiler, &compiler->table.items[i]));
}

static void show_symbols(struct compiler *compiler, FILE *stream) {
    for (size_t i = 0; i < compiler->macros.count; i++) {
        uint32_t label = compiler->macros.items[i].a.value;
        if (compiler->macros.items[i].kind == MACRO_LABEL)
            (void)fprintf(stream, "PROGRAM+%05" PRIo32 "  %s\n", compiler->label_offsets[label],
                          cobol_label_name(compiler, label));
    }
}

static void show_memory(struct compiler *compiler, FILE *stream) {
    enum { WORDS_A_LINE = 4 };
    for (uint64_t at = MOBIDIC_image_base; compiler->image && at < compiler->total_words; at++) {
        if (at % WORDS_A_LINE == 0)
            (void)fprintf(stream, "%05" PRIo64, at);
        (void)fprintf(stream, " %s%s", cobol_word_text(compiler, compiler->image[at]),
                      (at + 1) % WORDS_A_LINE == 0 || at + 1 == compiler->total_words ? "\n" : "");
    }
}

void cobol_print_run(struct compiler *compiler, enum lw_cobol_run run) {
    FILE *stream = compiler->options->runs;
    if (!stream || !compiler->options->printed[run])
        return;
    (void)fprintf(stream, "RUN %s, %s\n", lw_cobol_run_number(run), lw_cobol_run_title(run));
    switch (run) {
    case LW_COBOL_RUN_1_0:
        show_tokens(compiler, stream);
        break;
    case LW_COBOL_RUN_1_1:
        show_environment(compiler, stream);
        break;
    case LW_COBOL_RUN_1_2:
        cobol_show_files(compiler, stream);
        cobol_show_items(compiler, stream, 0);
        break;
    case LW_COBOL_RUN_1_4:
        show_procedures(compiler, stream);
        break;
    case LW_COBOL_RUN_1_3:
    case LW_COBOL_RUN_2:
    case LW_COBOL_RUN_4:
        for (size_t i = 0; i < compiler->calls.count; i++)
            cobol_show_call(compiler, stream, compiler->calls.items[i]);
        break;
    case LW_COBOL_RUN_3:
        show_macros(compiler, stream, &compiler->macros);
        show_table(compiler, stream);
        break;
    case LW_COBOL_RUN_7:
        show_symbols(compiler, stream);
        break;
    case LW_COBOL_RUN_8:
        show_memory(compiler, stream);
        break;
    default:
        show_macros(compiler, stream, &compiler->macros);
    }
    (void)fputc('\n', stream);
}
