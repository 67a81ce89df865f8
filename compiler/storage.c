/* The program's storage as it is when the program starts: its items, then constants and scratch. */
#include "compiler/compiler.h"
#include "object/target.h"

uint8_t cobol_code(char character) {
    uint64_t code = 0;
    lw_charset_take(mobidic_target.charset, &(struct lw_text){&character, 1}, &code);
    return (uint8_t)code;
}

struct lw_text cobol_codes(struct compiler *compiler, const char *string) {
    struct lw_text text = lw_text_of(string);
    char *codes = lw_string(compiler->arena, text);
    for (size_t i = 0; i < text.size; i++)
        codes[i] = (char)cobol_code(string[i]);
    return (struct lw_text){codes, text.size};
}

uint64_t cobol_reserve(struct compiler *compiler, uint64_t words) {
    uint64_t first = compiler->storage_words;
    compiler->storage_words += words;
    if (compiler->storage_words <= MOST_MEASURED) {
        LW_RESERVE(compiler->arena, &compiler->storage, compiler->storage_words);
        while (compiler->storage.count < compiler->storage_words)
            compiler->storage.items[compiler->storage.count++] = 0;
    }
    return first * WORD_CHARACTERS;
}

static void set_code(uint64_t *word, uint64_t position, uint8_t code) {
    uint64_t first_bit = MOBIDIC_word_BITS - WORD_CHARACTERS * MOBIDIC_character_BITS;
    mobidic_set_character_code(word, first_bit + position * MOBIDIC_character_BITS, code);
}

void cobol_store_code(struct compiler *compiler, uint64_t offset, uint8_t code) {
    if (offset / WORD_CHARACTERS < compiler->storage.count)
        set_code(&compiler->storage.items[offset / WORD_CHARACTERS], offset % WORD_CHARACTERS,
                 code);
}

void cobol_store_word(struct compiler *compiler, uint64_t offset, uint64_t word) {
    if (offset / WORD_CHARACTERS < compiler->storage.count)
        compiler->storage.items[offset / WORD_CHARACTERS] = word;
}

uint64_t cobol_word(bool negative, uint64_t magnitude) {
    uint64_t word = 0;
    mobidic_set_word_minus(&word, 0, negative);
    mobidic_set_word_magnitude(&word, 0, magnitude);
    return word;
}

uint64_t cobol_word_of_codes(uint8_t code) {
    uint64_t word = 0;
    for (uint64_t position = 0; position < WORD_CHARACTERS; position++)
        set_code(&word, position, code);
    return word;
}

struct item *cobol_counter(struct compiler *compiler, const char *name, struct place place) {
    struct item *item = cobol_declare(compiler, ITEM_DATA, name, place);
    item->format = cobol_binary_format(WORD_DIGITS, 0);
    item->size = item->stride = WORD_CHARACTERS;
    item->offset = cobol_reserve(compiler, 1);
    return item;
}
