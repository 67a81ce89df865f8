/* From the generated decoder, which knows the forms that an assembler writes, to the machine's own
 * rule: an instruction runs to the next word mark, and what is no address is a variant. */
#include "machines/neac2200/cpu.h"

/* An opcode, two of the widest addresses, and two variants. */
enum { LONGEST_FORM = 11 };

#define ABSENT UINT64_MAX

static uint32_t length_to_word_mark(const uint8_t *cells, uint32_t most) {
    uint32_t length = 1;
    while (length < most && !(cells[length] & NEAC2200_WORD_MARK))
        length++;
    return length;
}

static bool decode_longest_form(const uint8_t *cells, uint64_t address_size,
                                struct neac2200_instruction *form) {
    for (uint64_t size = length_to_word_mark(cells, LONGEST_FORM); size > 0; size--)
        if (neac2200_decode(cells, 0, size * LW_NEAC_CELL_BITS, &address_size, form))
            return true;
    return false;
}

/* That is how a bootstrap sets its first word marks. */
static bool ends_by_itself(const struct neac2200_instruction *form) {
    return form->b != ABSENT &&
           (form->operation == NEAC2200_OP_SW || form->operation == NEAC2200_OP_SI);
}

/* It depends on its own cells, item marks apart, and on the word mark of the next. */
static void remember(const uint8_t *cells, uint64_t address_size, struct lw_neac_decoded *decoded) {
    uint8_t mask[sizeof decoded->mask] = {0};
    if (decoded->length >= sizeof mask)
        return;
    memset(mask, NEAC2200_CHARACTER | NEAC2200_WORD_MARK, decoded->length);
    mask[decoded->length] = NEAC2200_WORD_MARK;
    memcpy(decoded->mask, mask, sizeof mask);
    memcpy(decoded->bits, cells, sizeof decoded->bits);
    for (size_t i = 0; i < LW_COUNT(decoded->bits); i++)
        decoded->bits[i] &= decoded->mask[i];
    decoded->address_size = (uint8_t)address_size;
}

bool lw_neac_decode(const uint8_t *cells, uint64_t address_size, struct lw_neac_decoded *decoded) {
    struct neac2200_instruction form = {.a = ABSENT, .b = ABSENT};
    if (!decode_longest_form(cells, address_size, &form))
        return false;
    uint32_t addresses = (uint32_t)(form.a != ABSENT) + (form.b != ABSENT);
    uint32_t before_variants = 1 + addresses * (uint32_t)address_size;
    uint32_t length =
        ends_by_itself(&form) ? before_variants : length_to_word_mark(cells, UINT32_MAX);
    *decoded = (struct lw_neac_decoded){.operation = (uint8_t)form.operation,
                                        .address_count = (uint8_t)addresses,
                                        .last_variant =
                                            (uint8_t)neac2200_get_variant_v(&cells[length - 1], 0),
                                        .length = length,
                                        .variant_count = length - before_variants,
                                        .a = {(uint32_t)form.a_modifier, (uint32_t)form.a},
                                        .b = {(uint32_t)form.b_modifier, (uint32_t)form.b}};
    remember(cells, address_size, decoded);
    return true;
}
