/* Lines of display code, ten characters to a word. */
#include "cdc6000.h"
#include "machines/cdc6000/computer.h"

size_t lw_cdc_characters(uint64_t word, uint8_t codes[CDC_WORD_CHARACTERS]) {
    for (unsigned i = 0; i < CDC_WORD_CHARACTERS; i++)
        codes[i] = (uint8_t)cdc6000_get_character_code(&word, i * CDC6000_character_BITS);
    size_t count = CDC_WORD_CHARACTERS;
    while (count && !codes[count - 1])
        count--;
    return count;
}

const char *lw_cdc_line_text(const struct lw_job *job, const uint64_t *words, uint64_t most) {
    char *text = lw_allocate(&job->context->scratch, most * CDC_WORD_CHARACTERS + 1, 4);
    char *end = text;
    for (uint64_t i = 0; i < most; i++) {
        uint8_t codes[CDC_WORD_CHARACTERS];
        size_t count = lw_cdc_characters(words[i], codes);
        for (size_t c = 0; c < count; c++)
            end += lw_encode_utf8(lw_charset_character(job->target->charset, codes[c]), end);
        if (!cdc6000_get_line_word_last_byte(&words[i], 0))
            break;
    }
    return text;
}
