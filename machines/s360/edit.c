/* ED and EDMK: packed digits into a pattern, for printing. */
#include "machines/s360/packed.h"
#include "machines/s360/processor.h"

enum { DIGIT_SELECTOR = 0x20, SIGNIFICANCE_STARTER = 0x21, FIELD_SEPARATOR = 0x22 };

struct editor {
    uint32_t source;
    unsigned byte;  /* the latest from the source */
    bool has_right; /* its right half is a digit that is still to be used */
    bool significant;
    bool nonzero; /* some digit of this field was */
};

/* `ends_plus` says that a plus sign follows the digit. */
static unsigned take_digit(struct lw_s360 *cpu, struct editor *editor, bool *ends_plus) {
    if (editor->has_right) {
        editor->has_right = false;
        return editor->byte & 15;
    }
    editor->byte = (unsigned)fetch(cpu, editor->source++, 1);
    require(cpu, is_digit(editor->byte >> 4), LW_S360_DATA);
    editor->has_right = is_digit(editor->byte & 15);
    *ends_plus = !editor->has_right && !is_minus(editor->byte & 15);
    return editor->byte >> 4;
}

void lw_s360_edit(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    struct field pattern = writable(cpu, first_address(cpu, i), i->l + 1);
    struct editor editor = {.source = second_address(cpu, i)};
    uint8_t fill = *byte_of(cpu, pattern, 0);
    for (uint32_t offset = 0; offset < pattern.size; offset++) {
        uint8_t *byte = byte_of(cpu, pattern, offset);
        bool starts = *byte == SIGNIFICANCE_STARTER;
        if (starts || *byte == DIGIT_SELECTOR) {
            bool ends_plus = false;
            unsigned digit = take_digit(cpu, &editor, &ends_plus);
            if (digit && !editor.significant && i->operation == OPERATION(EDMK))
                mark_address(cpu, pattern.address + offset);
            *byte = digit || editor.significant ? (uint8_t)(ZONE | digit) : fill;
            editor.nonzero |= digit != 0;
            editor.significant = (editor.significant || digit || starts) && !ends_plus;
        } else if (*byte == FIELD_SEPARATOR) {
            *byte = fill;
            editor.significant = editor.nonzero = false;
        } else if (!editor.significant) {
            *byte = fill;
        }
    }
    cpu->psw.condition = !editor.nonzero ? 0 : editor.significant ? 1 : 2;
}
