/* Run 3: gives each call to its generator. The generators that transfer control are here too. */
#include "compiler/generate/generator.h"

#include <inttypes.h>

static void put_fixed(struct compiler *compiler, const char *mnemonic, struct address address,
                      unsigned index) {
    cobol_emit(compiler,
               (struct macro){.mnemonic = mnemonic, .a = address, .i = index, .fixed = true});
}

/* ---- GO TO: `sources` are its procedures, and `first` chooses among them ---- */

static struct address start_of(const struct expression *name) {
    return cobol_at_label(name->procedure->start);
}

static void go_depending(struct compiler *compiler, const struct call *call) {
    struct address count = cobol_number_constant(compiler, (int64_t)call->sources.count);
    uint32_t none = cobol_new_label(compiler);
    cobol_load_integer(compiler, call->first);
    cobol_order(compiler, "SUB", cobol_at_library("ONE"));
    cobol_branch(compiler, LESS, none);
    cobol_order(compiler, "STR", cobol_absolute(MOBIDIC_IR1));
    cobol_order(compiler, "SUB", count);
    cobol_branch(compiler, GREATER | EQUAL, none);
    put_fixed(compiler, "TRU", (struct address){BASE_HERE, 1, NULL}, 1);
    for (size_t i = 0; i < call->sources.count; i++)
        put_fixed(compiler, "TRU", start_of(call->sources.items[i]), 0);
    cobol_put_label(compiler, none);
}

static void generate_go(struct compiler *compiler, const struct call *call) {
    bool altered = call->procedure && call->procedure->altered;
    if (call->first && call->sources.count) {
        go_depending(compiler, call);
    } else if (call->sources.count > 1) {
        cobol_error(compiler, call->sources.items[1]->place,
                    "GO TO with several procedures needs DEPENDING ON; is a period missing?");
    } else if (call->sources.count && altered) {
        put_fixed(compiler, "TRU", start_of(call->sources.items[0]), 0);
    } else if (call->sources.count) {
        cobol_branch(compiler, ALWAYS, call->sources.items[0]->procedure->start);
    } else if (call->procedure && call->procedure->call_count == 1) {
        put_fixed(compiler, "TRL", cobol_at_library("UNALTERED"), 0);
        cobol_put_line(compiler, call->place);
    } else {
        cobol_error(compiler, call->place,
                    "GO TO needs a procedure, unless it is alone in a paragraph for ALTER");
    }
}

static void generate_alter(struct compiler *compiler, const struct call *call) {
    cobol_copy_word(compiler,
                    cobol_linked_entry(compiler, "TRU", call->second->procedure->start, 0),
                    start_of(call->first));
}

/* ---- PERFORM of `first` through `second` ---- */

void cobol_perform(struct compiler *compiler, const struct procedure *first,
                   const struct procedure *last) {
    cobol_run_for(compiler, "PERFORM",
                  cobol_linked_entry(compiler, "MOV", first->start, last->link));
    cobol_emit(compiler, (struct macro){.kind = MACRO_NUMBER});
}

static void generate_perform(struct compiler *compiler, const struct call *call) {
    cobol_perform(compiler, call->first->procedure, call->second->procedure);
}

static void generate_exit(struct compiler *compiler, const struct call *call) {
    if (!call->procedure->ends_range)
        return;
    cobol_run(compiler, "EXIT");
    cobol_put_label(compiler, call->procedure->link);
    cobol_emit(compiler, (struct macro){.kind = MACRO_NUMBER});
}

/* ---- The rest ---- */

static void generate_stop(struct compiler *compiler, const struct call *call) {
    if (call->variant == STOP_RUN)
        cobol_branch(compiler, ALWAYS, compiler->finish_label);
    else
        cobol_order(compiler, "HLT", cobol_absolute(0));
}

static void generate_enter(struct compiler *compiler, const struct call *call) {
    for (size_t i = 0; i < call->own_code->macros.count; i++)
        cobol_emit(compiler, call->own_code->macros.items[i]);
}

static void generate_jump(struct compiler *compiler, const struct call *call) {
    cobol_branch(compiler, ALWAYS, call->label);
}

static void generate_label(struct compiler *compiler, const struct call *call) {
    cobol_put_label(compiler, call->label);
}

static void generate_start(struct compiler *compiler, const struct call *call) {
    (void)call;
    cobol_edit_values(compiler);
    compiler->point =
        cobol_number_constant(compiler, cobol_code(compiler->decimal_comma ? ',' : '.'));
    compiler->ranks = cobol_at_storage(cobol_reserve(compiler, compiler->alphabet ? CODES : 0));
    for (uint64_t code = 0; compiler->alphabet && code < CODES; code++)
        cobol_store_word(compiler, (compiler->ranks.value + code) * WORD_CHARACTERS,
                         cobol_word(false, compiler->alphabet->table[code]));
}

/* STOP RUN comes here, and so does a program that runs past its last statement. */
static void generate_finish(struct compiler *compiler, const struct call *call) {
    uint32_t halt = cobol_new_label(compiler);
    (void)call;
    cobol_put_label(compiler, compiler->finish_label);
    cobol_end_lines(compiler);
    cobol_close_files(compiler);
    cobol_put_label(compiler, halt);
    put_fixed(compiler, "HLT", cobol_absolute(0), 0);
    put_fixed(compiler, "TRU", cobol_at_label(halt), 0);
    cobol_end_files(compiler);
}

static cobol_generator *const generators[GENERATORS] = {
    [GENERATOR_OPEN] = cobol_generate_open,
    [GENERATOR_READ] = cobol_generate_read,
    [GENERATOR_IMPLIED_END] = cobol_generate_implied_end,
    [GENERATOR_WRITE] = cobol_generate_write,
    [GENERATOR_CLOSE] = cobol_generate_close,
    [GENERATOR_ACCEPT] = cobol_generate_accept,
    [GENERATOR_DISPLAY] = cobol_generate_display,
    [GENERATOR_MOVE] = cobol_generate_move,
    [GENERATOR_INITIALIZE] = cobol_generate_initialize,
    [GENERATOR_SET] = cobol_generate_set,
    [GENERATOR_ARITHMETIC] = cobol_generate_arithmetic,
    [GENERATOR_EXAMINE] = cobol_generate_examine,
    [GENERATOR_STRING] = cobol_generate_string,
    [GENERATOR_UNSTRING] = cobol_generate_unstring,
    [GENERATOR_IF] = cobol_generate_if,
    [GENERATOR_GO] = generate_go,
    [GENERATOR_ALTER] = generate_alter,
    [GENERATOR_PERFORM] = generate_perform,
    [GENERATOR_EXIT] = generate_exit,
    [GENERATOR_STOP] = generate_stop,
    [GENERATOR_ENTER] = generate_enter,
    [GENERATOR_JUMP] = generate_jump,
    [GENERATOR_LABEL] = generate_label,
    [GENERATOR_START] = generate_start,
    [GENERATOR_FINISH] = generate_finish,
};

void cobol_generate(struct compiler *compiler) {
    LW_PUSH(compiler->arena, &compiler->table, (struct macro){.kind = MACRO_NUMBER});
    cobol_begin_files(compiler);
    for (size_t i = 0; i < compiler->calls.count && !cobol_is_overgrown(compiler); i++) {
        const struct call *call = compiler->call = compiler->calls.items[i];
        compiler->slots_used = compiler->scratch_used = 0;
        if (!call->failed && generators[call->generator])
            generators[call->generator](compiler, call);
    }
    if (!cobol_is_overgrown(compiler))
        return;
    uint64_t words = compiler->storage_words + compiler->table.count;
    for (size_t i = 0; i < compiler->macros.count; i++)
        words += compiler->macros.items[i].kind != MACRO_LABEL;
    cobol_error(compiler, compiler->program_place,
                "the program is at least %" PRIu64 " words too large for memory",
                words > compiler->memory_words ? words - compiler->memory_words : 1);
}
