/* The runs, in the order of the report's figure 4-8. Those that check the program go on after an
 * error, so that one compilation finds as many as it can. */
#include "compiler/compiler.h"

static const struct {
    const char *number, *title;
} runs[LW_COBOL_RUNS] = {
    [LW_COBOL_RUN_1_0] = {"1.0", "initialization: the words of the source"},
    [LW_COBOL_RUN_1_1] = {"1.1", "Environment Division: files and special names"},
    [LW_COBOL_RUN_1_2] = {"1.2", "Data Division: the data design table"},
    [LW_COBOL_RUN_1_3] = {"1.3", "Procedure Division: generator calls"},
    [LW_COBOL_RUN_1_4] = {"1.4", "end of translation: procedures and own code"},
    [LW_COBOL_RUN_2] = {"2", "generator calls, sorted"},
    [LW_COBOL_RUN_4] = {"4", "generator calls, with their data replies"},
    [LW_COBOL_RUN_3] = {"3", "generators: macros and the table"},
    [LW_COBOL_RUN_5] = {"5", "macros, sorted"},
    [LW_COBOL_RUN_6] = {"6", "optimization: orders"},
    [LW_COBOL_RUN_7] = {"7", "pre-assembly: the symbol table"},
    [LW_COBOL_RUN_8] = {"8", "assembly: the words in memory"},
};

const char *lw_cobol_run_number(enum lw_cobol_run run) {
    return runs[run].number;
}

const char *lw_cobol_run_title(enum lw_cobol_run run) {
    return runs[run].title;
}

static void run(struct compiler *compiler, enum lw_cobol_run which,
                void (*work)(struct compiler *)) {
    work(compiler);
    cobol_print_run(compiler, which);
}

static void run_all(struct compiler *compiler, const struct lw_source *source) {
    cobol_read_cards(compiler, source);
    cobol_print_run(compiler, LW_COBOL_RUN_1_0);
    if (compiler->cut_short || !cobol_parse(compiler))
        return;
    run(compiler, LW_COBOL_RUN_1_4, cobol_end_translation);
    run(compiler, LW_COBOL_RUN_2, cobol_sort_calls);
    run(compiler, LW_COBOL_RUN_4, cobol_reply);
    run(compiler, LW_COBOL_RUN_3, cobol_generate);
    if (compiler->errors)
        return;
    run(compiler, LW_COBOL_RUN_5, cobol_sort_macros);
    run(compiler, LW_COBOL_RUN_6, cobol_optimise);
    run(compiler, LW_COBOL_RUN_7, cobol_preassemble);
    run(compiler, LW_COBOL_RUN_8, cobol_assemble);
}

bool lw_cobol_compile(struct lw_context *context, const char *path, struct lw_bytes source,
                      const struct lw_cobol_options *options, struct lw_cobol_result *result) {
    size_t errors = context->errors;
    *result = (struct lw_cobol_result){0};
    const struct lw_source *text = lw_source_decode(context, path, source);
    if (!text)
        return false;
    if (!text->text.size)
        return lw_error(context, path, "the file is empty");
    struct compiler compiler = {.context = context,
                                .arena = &context->arena,
                                .options = options,
                                .result = result,
                                .memory_words = MOBIDIC_MEMORY_WORDS,
                                .currency = '$',
                                .highest = CODES - 1};
    run_all(&compiler, text);
    cobol_report(&compiler);
    if (options->listing)
        cobol_write_listing(&compiler);
    return context->errors == errors;
}
