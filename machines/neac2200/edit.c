/* MCE: puts the digits of A into the mask at B. */
#include "machines/neac2200/fields.h"

/* The characters that a mask gives a meaning. */
enum {
    ZERO = 000,
    NINE = 011,
    BLANK = 015,
    LETTER_C = 023,
    POINT = 033,
    KEPT_BLANK = 037,
    MINUS = 040,
    LETTER_R = 051,
    DOLLAR = 053,
    STAR = 054,
    COMMA = 073,
    CREDIT = 075,
};

struct editor {
    struct lw_neac_cursor a;
    bool a_ended, negative;
    bool after_zero;     /* the mask had a 0 just to the right */
    uint32_t suppressed; /* the characters handled since the last 0, that one included; or 0 */
    uint8_t filler;      /* STAR, DOLLAR or BLANK */
};

static uint8_t next_digit(struct editor *editor) {
    if (editor->a_ended)
        return BLANK;
    return lw_neac_extended(&editor->a, &editor->a_ended) & LW_NEAC_DIGIT;
}

static uint8_t edited(struct editor *editor, uint8_t mask) {
    switch (mask) {
    case ZERO:
    case BLANK:
        return next_digit(editor);
    case STAR:
    case DOLLAR:
        if (!editor->after_zero)
            return mask;
        editor->filler = mask;
        return next_digit(editor);
    case KEPT_BLANK:
        return BLANK;
    case CREDIT:
    case LETTER_C:
    case LETTER_R:
    case MINUS:
        return editor->negative ? mask : BLANK;
    default:
        return mask;
    }
}

/* `b` is at the mask's first character. */
static void suppress_zeros(const struct editor *editor, struct lw_neac_cursor *b) {
    uint8_t *last = NULL;
    for (uint32_t count = 0; count < editor->suppressed; count++) {
        uint8_t character = lw_neac_data(b->bank[b->offset]);
        if ((character > ZERO && character <= NINE) || character == POINT)
            break;
        last = lw_neac_step(b, 1);
        if (editor->filler == STAR)
            lw_neac_store(last, STAR);
        else if (character == ZERO || character == COMMA)
            lw_neac_store(last, BLANK);
    }
    if (editor->filler == DOLLAR && last)
        lw_neac_store(last, DOLLAR);
}

bool lw_neac_edit(struct lw_neac_cpu *cpu) {
    struct editor editor = {.a = lw_neac_cursor(cpu, cpu->aar),
                            .negative = lw_neac_is_negative(cpu->memory[cpu->aar]),
                            .filler = BLANK};
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    for (uint32_t count = 0; count <= b.mask; count++) {
        uint8_t *cell = lw_neac_left(&b);
        uint8_t mask = lw_neac_data(*cell);
        lw_neac_store(cell, edited(&editor, mask));
        editor.after_zero = mask == ZERO;
        editor.suppressed = mask == ZERO ? 1 : editor.suppressed + (editor.suppressed != 0);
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
