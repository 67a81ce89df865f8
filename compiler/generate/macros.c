/* The generators' output: macros, the constant pool, and the table of descriptors. */
#include "compiler/generate/generator.h"

enum { DESCRIPTOR_REGISTER = 4 };

bool cobol_is_overgrown(const struct compiler *compiler) {
    return compiler->macros.count + compiler->table.count + compiler->storage_words > MOST_MEASURED;
}

void cobol_emit(struct compiler *compiler, struct macro macro) {
    macro.sequence = compiler->call->sequence;
    if (!macro.place.offset)
        macro.place = compiler->call->place;
    LW_PUSH(compiler->arena, &compiler->macros, macro);
}

void cobol_order(struct compiler *compiler, const char *mnemonic, struct address address) {
    cobol_emit(compiler, (struct macro){.mnemonic = mnemonic, .a = address});
}

void cobol_copy_word(struct compiler *compiler, struct address from, struct address to) {
    cobol_emit(compiler, (struct macro){.mnemonic = "MOV", .a = from, .m = to});
}

void cobol_load_number(struct compiler *compiler, int64_t number) {
    cobol_order(compiler, "CLA", cobol_number_constant(compiler, number));
}

void cobol_put_label(struct compiler *compiler, uint32_t label) {
    cobol_emit(compiler, (struct macro){.kind = MACRO_LABEL, .a = cobol_at_label(label)});
}

void cobol_branch(struct compiler *compiler, unsigned relation, uint32_t label) {
    cobol_emit(compiler,
               (struct macro){.kind = MACRO_BRANCH, .a = cobol_at_label(label), .i = relation});
}

void cobol_run(struct compiler *compiler, const char *name) {
    cobol_order(compiler, "TRL", cobol_at_library(name));
}

void cobol_run_with(struct compiler *compiler, const char *name, uint32_t number) {
    cobol_emit(compiler, (struct macro){.mnemonic = "TRL",
                                        .a = cobol_at_library(name),
                                        .i = DESCRIPTOR_REGISTER,
                                        .m = cobol_absolute(number)});
}

void cobol_run_for(struct compiler *compiler, const char *name, struct address entry) {
    cobol_emit(compiler, (struct macro){.kind = MACRO_CALL,
                                        .mnemonic = "TRL",
                                        .a = cobol_at_library(name),
                                        .i = DESCRIPTOR_REGISTER,
                                        .m = entry});
}

void cobol_put_line(struct compiler *compiler, struct place place) {
    enum { LARGEST_TYPED = 999999 };
    uint32_t line = cobol_line(compiler, place);
    cobol_emit(compiler, (struct macro){.kind = MACRO_NUMBER,
                                        .word = cobol_word(
                                            false, line < LARGEST_TYPED ? line : LARGEST_TYPED)});
}

/* ---- Pools ---- */

/* Where the pool keeps the place of that key; `*is_new` if the caller must fill it. */
static uint64_t *pooled(struct compiler *compiler, struct lw_names *pool, const void *key,
                        size_t size, bool *is_new) {
    uint64_t *place = lw_names_get(pool, (struct lw_text){key, size});
    *is_new = !place;
    if (place)
        return place;
    struct lw_text kept = {lw_duplicate(compiler->arena, key, size, 1), size};
    return *lw_names_slot(compiler->arena, pool, kept) = LW_NEW(compiler->arena, uint64_t);
}

struct address cobol_constant(struct compiler *compiler, uint64_t word) {
    bool is_new = false;
    uint64_t *offset = pooled(compiler, &compiler->constants, &word, sizeof word, &is_new);
    if (is_new) {
        *offset = cobol_reserve(compiler, 1);
        cobol_store_word(compiler, *offset, word);
    }
    return cobol_at_storage(*offset);
}

struct address cobol_number_constant(struct compiler *compiler, int64_t number) {
    return cobol_constant(compiler,
                          cobol_word(number < 0, (uint64_t)(number < 0 ? -number : number)));
}

uint64_t cobol_literal(struct compiler *compiler, struct lw_text codes) {
    bool is_new = false;
    uint64_t *offset = pooled(compiler, &compiler->literals, codes.data, codes.size, &is_new);
    if (is_new) {
        *offset = cobol_reserve(compiler, cobol_words_for(codes.size));
        for (size_t i = 0; i < codes.size; i++)
            cobol_store_code(compiler, *offset + i, (uint8_t)codes.data[i]);
    }
    return *offset;
}

static struct address add_entry(struct compiler *compiler, struct macro entry, const void *key,
                                size_t size) {
    bool is_new = false;
    uint64_t *index = pooled(compiler, &compiler->entries, key, size, &is_new);
    if (is_new) {
        *index = compiler->table.count;
        LW_PUSH(compiler->arena, &compiler->table, entry);
    }
    return (struct address){BASE_TABLE, (uint32_t)*index, NULL};
}

struct address cobol_entry(struct compiler *compiler, uint64_t word) {
    return add_entry(compiler, (struct macro){.kind = MACRO_NUMBER, .word = word}, &word,
                     sizeof word);
}

/* The second label is 0 for every order but MOV, so the labels tell entries apart. */
struct address cobol_linked_entry(struct compiler *compiler, const char *mnemonic, uint32_t label,
                                  uint32_t second_label) {
    const uint32_t key[3] = {label, second_label};
    struct macro entry = {.mnemonic = mnemonic,
                          .a = cobol_at_label(label),
                          .m = second_label ? cobol_at_label(second_label) : cobol_absolute(0)};
    return add_entry(compiler, entry, key, sizeof key);
}

/* ---- What lasts for one call ---- */

struct address cobol_slot(struct compiler *compiler) {
    if (compiler->slots_used == compiler->slots.count) {
        LW_PUSH(compiler->arena, &compiler->slots, (uint32_t)compiler->table.count);
        LW_PUSH(compiler->arena, &compiler->table, (struct macro){.kind = MACRO_NUMBER});
    }
    return (struct address){BASE_TABLE, compiler->slots.items[compiler->slots_used++], NULL};
}

struct operand cobol_scratch(struct compiler *compiler, struct format format, uint64_t size) {
    enum { LEAST_WORDS = 4 };
    if (compiler->scratch_used == compiler->scratch.count)
        LW_PUSH(compiler->arena, &compiler->scratch, (struct scratch){0});
    struct scratch *scratch = &compiler->scratch.items[compiler->scratch_used++];
    uint64_t words = cobol_words_for(size);
    if (scratch->words < words) {
        /* Growing by half keeps the areas that are given up from adding up to much. */
        uint64_t grown = scratch->words + scratch->words / 2 + LEAST_WORDS;
        scratch->words = words > grown ? words : grown;
        scratch->offset = cobol_reserve(compiler, scratch->words);
    }
    return (struct operand){.format = format,
                            .place = compiler->call->place,
                            .offset = scratch->offset,
                            .size = size,
                            .most = size};
}
