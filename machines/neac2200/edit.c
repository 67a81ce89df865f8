/* MCE: puts the digits of A into the mask at B. */
#include "machines/neac2200/fields.h"

struct editor {
    struct lw_neac_cursor a;
    bool a_ended, negative;
    bool after_zero;     /* the mask had a 0 just to the right */
    uint32_t suppressed; /* the characters handled since the last 0, that one included; or 0 */
    uint8_t filler;      /* a star, a dollar sign or a blank */
};

static uint8_t next_digit(struct editor *editor) {
    if (editor->a_ended)
        return NEAC2200_MASK_BLANK;
    return lw_neac_extended(&editor->a, &editor->a_ended) & NEAC2200_DIGIT;
}

static uint8_t edited(struct editor *editor, uint8_t mask) {
    switch (mask) {
    case NEAC2200_MASK_ZERO:
    case NEAC2200_MASK_BLANK:
        return next_digit(editor);
    case NEAC2200_MASK_STAR:
    case NEAC2200_MASK_DOLLAR:
        if (!editor->after_zero)
            return mask;
        editor->filler = mask;
        return next_digit(editor);
    case NEAC2200_MASK_KEPT_BLANK:
        return NEAC2200_MASK_BLANK;
    case NEAC2200_MASK_CREDIT:
    case NEAC2200_MASK_C:
    case NEAC2200_MASK_R:
    case NEAC2200_MASK_MINUS:
        return editor->negative ? mask : NEAC2200_MASK_BLANK;
    default:
        return mask;
    }
}

/* `b` is at the mask's first character. */
static void suppress_zeros(const struct editor *editor, struct lw_neac_cursor *b) {
    uint8_t *last = NULL;
    for (uint32_t count = 0; count < editor->suppressed; count++) {
        uint8_t character = lw_neac_data(b->bank[b->offset]);
        if ((character > NEAC2200_MASK_ZERO && character <= NEAC2200_MASK_NINE) ||
            character == NEAC2200_MASK_POINT)
            break;
        last = lw_neac_step(b, 1);
        if (editor->filler == NEAC2200_MASK_STAR)
            lw_neac_store(last, NEAC2200_MASK_STAR);
        else if (character == NEAC2200_MASK_ZERO || character == NEAC2200_MASK_COMMA)
            lw_neac_store(last, NEAC2200_MASK_BLANK);
    }
    if (editor->filler == NEAC2200_MASK_DOLLAR && last)
        lw_neac_store(last, NEAC2200_MASK_DOLLAR);
}

bool lw_neac_edit(struct lw_neac_cpu *cpu) {
    struct editor editor = {.a = lw_neac_cursor(cpu, cpu->aar),
                            .negative = lw_neac_is_negative(cpu->memory[cpu->aar]),
                            .filler = NEAC2200_MASK_BLANK};
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    for (uint32_t count = 0; count <= b.mask; count++) {
        uint8_t *cell = lw_neac_left(&b);
        uint8_t mask = lw_neac_data(*cell);
        lw_neac_store(cell, edited(&editor, mask));
        editor.after_zero = mask == NEAC2200_MASK_ZERO;
        editor.suppressed =
            mask == NEAC2200_MASK_ZERO ? 1 : editor.suppressed + (editor.suppressed != 0);
        if (!(*cell & NEAC2200_WORD_MARK))
            continue;
        if (editor.suppressed) {
            lw_neac_step(&b, 1);
            suppress_zeros(&editor, &b);
        }
        return lw_neac_finish(cpu, editor.a, b);
    }
    return lw_neac_endless(cpu);
}
