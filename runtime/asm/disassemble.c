#include "asm/disassemble.h"

#include "asm/scan.h"

#include <inttypes.h>
#include <limits.h>

enum { MOST_TEXT = 1024 };

struct lw_disassembler {
    const struct lw_target *target;
    const struct lw_instruction_set *set;
    LW_VECTOR(const struct lw_form *) forms; /* those that can be recognised, aliases last */
    uint64_t usual_options[LW_MOST_OPTIONS];
    char text[MOST_TEXT];
    size_t size;
};

struct lw_disassembler *lw_disassembler_create(struct lw_context *context,
                                               const struct lw_target *target) {
    struct lw_disassembler *disassembler = LW_NEW(&context->arena, struct lw_disassembler);
    const struct lw_instruction_set *set = disassembler->set = target->instructions;
    disassembler->target = target;
    for (int aliases = 0; set && aliases < 2; aliases++)
        for (size_t i = 0; i < set->form_count; i++)
            if (set->forms[i].pattern->match && set->forms[i].pattern->alias == aliases)
                LW_PUSH(&context->arena, &disassembler->forms, &set->forms[i]);
    for (size_t i = 0; set && i < set->option_count; i++)
        disassembler->usual_options[i] = set->options[i].value;
    return disassembler;
}

/* ---- Choosing the form ---- */

struct search {
    struct lw_disassembler *disassembler;
    const struct lw_code *code;
    uint64_t bit, available;
    size_t next; /* the form to try, from which a search goes on after a failure */
    const struct lw_form *best;
    struct lw_encoding encoding;
    unsigned best_cost;
    unsigned instruction_bits; /* of the best that is no alias */
};

static const char *name_of_value(const struct lw_operand *operand, uint64_t value) {
    for (size_t i = 0; i < operand->name_count; i++)
        if (operand->names[i].value == value)
            return operand->names[i].name;
    return NULL;
}

static const char *fixup_text(const struct search *search, const struct lw_operand *operand) {
    const struct lw_code *code = search->code;
    unsigned cell_bits = search->disassembler->target->shape.bits;
    for (size_t i = 0; code->fixup_at && i < operand->tie_count; i++) {
        const struct lw_tie *tie = &operand->ties[i];
        if (tie->negative || tie->start_bit != search->bit % cell_bits)
            continue;
        const char *text = code->fixup_at(code->owner, search->bit / cell_bits + tie->offset,
                                          tie->rule, tie->bias);
        if (text)
            return text;
    }
    return NULL;
}

/* Lower is better: a form that shows a fixup, then an alias, then the one that fixes the most bits.
 * Only a fixup can tell of a `via` operand, or that several instructions were written as one. */
static unsigned cost_of(const struct search *search, const struct lw_form_pattern *pattern) {
    const unsigned step = LW_MOST_OPERANDS * 64 + 1;
    unsigned cost = (2 * LW_MOST_OPERANDS + (pattern->alias ? 0U : 1U) + pattern->data) * step;
    bool needs_fixup =
        pattern->alias && search->instruction_bits && pattern->bits > search->instruction_bits;
    for (size_t i = 0; i < pattern->operand_count; i++) {
        const struct lw_operand *operand = &pattern->operands[i];
        bool fixed_up = fixup_text(search, operand) != NULL;
        if (operand->kind == LW_OPERAND_VIA && !fixed_up)
            return UINT_MAX;
        needs_fixup &= !fixed_up;
        cost += operand->width;
        cost -= fixed_up ? 2 * step : 0;
    }
    return needs_fixup ? UINT_MAX : cost;
}

static void try_forms(struct lw_run *run, void *argument) {
    struct search *search = argument;
    const struct lw_disassembler *disassembler = search->disassembler;
    const struct lw_code *code = search->code;
    struct lw_encoding encoding = {
        .run = run,
        .address = code->address + search->bit / disassembler->target->shape.bits,
        .options = code->options ? code->options : disassembler->usual_options};
    while (search->next < disassembler->forms.count) {
        const struct lw_form *form = disassembler->forms.items[search->next++];
        const struct lw_form_pattern *pattern = form->pattern;
        bool has_room = disassembler->set->start_mark ? pattern->bits == search->available
                                                      : pattern->bits <= search->available;
        if (!has_room || !pattern->match(form, &encoding, code->cells, search->bit))
            continue;
        unsigned cost = cost_of(search, pattern);
        if (cost < search->best_cost) {
            search->best = form;
            search->best_cost = cost;
            search->encoding = encoding;
            if (!pattern->alias)
                search->instruction_bits = pattern->bits;
        }
    }
}

static uint64_t bits_available(const struct lw_disassembler *disassembler,
                               const struct lw_code *code, uint64_t bit) {
    struct lw_shape shape = disassembler->target->shape;
    uint64_t mark = disassembler->set->start_mark;
    uint64_t first = bit / shape.bits;
    if (disassembler->set->parcel_bits < shape.bits)
        return shape.bits - bit % shape.bits;
    if (!mark)
        return code->count * shape.bits - bit;
    if (bit % shape.bits || !(lw_cell_get(code->cells, shape, first) & mark))
        return 0;
    uint64_t end = first + 1;
    while (end < code->count && end - first <= LW_MOST_FORM_BITS &&
           !(lw_cell_get(code->cells, shape, end) & mark))
        end++;
    return (end - first) * shape.bits;
}

/* ---- Writing it ---- */

static void append(struct lw_disassembler *disassembler, const char *format, ...) LW_PRINTF(2, 3);

static void append(struct lw_disassembler *disassembler, const char *format, ...) {
    size_t room = MOST_TEXT - disassembler->size;
    va_list arguments;
    va_start(arguments, format);
    int size = vsnprintf(disassembler->text + disassembler->size, room, format, arguments);
    va_end(arguments);
    disassembler->size += size < 0 ? 0 : (size_t)size < room ? (size_t)size : room - 1;
}

static void append_number(struct lw_disassembler *disassembler, uint64_t value, bool decimal) {
    unsigned radix = decimal ? 10 : disassembler->target->radix;
    if (radix == 16 && value > 9)
        append(disassembler, "0x%" PRIx64, value);
    else if (radix == 8 && value > 7)
        append(disassembler, "0o%" PRIo64, value);
    else
        append(disassembler, "%" PRIu64, value);
}

/* Registers and counts, which is what narrow fields hold, read best in decimal. */
enum { WIDEST_DECIMAL = 6 };

static void append_operand(const struct search *search, size_t index, bool joined) {
    struct lw_disassembler *disassembler = search->disassembler;
    const struct lw_code *code = search->code;
    const struct lw_operand *operand = &search->best->pattern->operands[index];
    uint64_t value = search->encoding.operands[index];
    bool relative = operand->kind == LW_OPERAND_RELATIVE;
    if (relative)
        value &= lw_mask(disassembler->target->address_bits);
    const char *text = operand->kind == LW_OPERAND_NAME ? name_of_value(operand, value)
                                                        : fixup_text(search, operand);
    if (!text && code->name_of && !joined && (relative || operand->tie_count))
        text = code->name_of(code->owner, value);
    if (text) {
        append(disassembler, "%s", text);
        return;
    }
    if ((int64_t)value < 0 && !relative && (operand->is_signed || operand->width < 64)) {
        disassembler->size -=
            disassembler->size && disassembler->text[disassembler->size - 1] == '+';
        append(disassembler, "-");
        value = 0 - value;
    }
    append_number(disassembler, value, joined || (!relative && operand->width <= WIDEST_DECIMAL));
}

static void append_form(const struct search *search) {
    struct lw_disassembler *disassembler = search->disassembler;
    for (const char *at = search->best->syntax; *at; at++) {
        if (*at != LW_OPERAND_MARK) {
            append(disassembler, "%c", *at);
            continue;
        }
        bool joined = lw_as_is_word_character(at[2]) ||
                      (disassembler->size &&
                       lw_as_is_alphanumeric(disassembler->text[disassembler->size - 1]));
        append_operand(search, lw_operand_index(at++), joined);
    }
}

/* `width` bits, which are whole cells or lie in one. */
static struct lw_disassembly show_data(struct lw_disassembler *disassembler,
                                       const struct lw_code *code, uint64_t bit, unsigned width) {
    struct lw_shape shape = disassembler->target->shape;
    disassembler->size = 0;
    if (width % shape.bits)
        append(disassembler, ".fields %u:", width);
    else
        append(disassembler, ".cell ");
    for (unsigned done = 0; done < width; done += shape.bits) {
        append(disassembler, "%s", done ? ", " : "");
        append_number(
            disassembler,
            lw_bits_get(code->cells, shape, bit + done, width < shape.bits ? width : shape.bits),
            false);
    }
    return (struct lw_disassembly){disassembler->text, width, NULL};
}

struct lw_disassembly lw_disassemble_data(struct lw_disassembler *disassembler,
                                          const struct lw_code *code, uint64_t bit) {
    unsigned cell_bits = disassembler->target->shape.bits;
    return show_data(disassembler, code, bit, cell_bits - (unsigned)(bit % cell_bits));
}

/* A whole parcel is passed over, so that what follows is still looked at where it can start. */
static struct lw_disassembly show_unknown(struct lw_disassembler *disassembler,
                                          const struct lw_code *code, uint64_t bit) {
    unsigned cell_bits = disassembler->target->shape.bits;
    unsigned width =
        (unsigned)lw_align_up(disassembler->set->parcel_bits, disassembler->set->align * cell_bits);
    if (disassembler->set->parcel_bits < cell_bits || bit % width ||
        width > code->count * cell_bits - bit)
        return lw_disassemble_data(disassembler, code, bit);
    return show_data(disassembler, code, bit, width);
}

struct lw_disassembly lw_disassemble(struct lw_disassembler *disassembler,
                                     const struct lw_code *code, uint64_t bit) {
    if (!disassembler->set)
        return lw_disassemble_data(disassembler, code, bit);
    struct search search = {.disassembler = disassembler,
                            .code = code,
                            .bit = bit,
                            .available = bits_available(disassembler, code, bit),
                            .best_cost = UINT_MAX};
    /* A function of the description that fails only means that its form does not match. */
    struct lw_context quiet = {0};
    while (search.next < disassembler->forms.count) {
        struct lw_run run = lw_run_make(&quiet, disassembler->target, "", (struct lw_cells){0});
        lw_attempt(&run, try_forms, &search);
    }
    lw_context_free(&quiet);
    if (!search.best)
        return show_unknown(disassembler, code, bit);
    disassembler->size = 0;
    disassembler->text[0] = '\0';
    append_form(&search);
    return (struct lw_disassembly){disassembler->text, search.best->pattern->bits, search.best};
}
