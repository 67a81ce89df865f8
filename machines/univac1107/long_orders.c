/* The instructions that are rare or slow enough to be called from the cycle. */
#include "machines/univac1107/step.h"

enum { SHIFT_COUNTS = 128 };

/* ---- Searches and block transfers ---- */

static bool is_found(const struct step *step, bool masked) {
    uint64_t mask = masked ? step->univac->film[UNIVAC1107_SEARCH_MASK] : ALL_ONES;
    uint64_t m = (masked ? whole_operand(step) : operand(step)) & mask;
    uint64_t low = accumulator(step)[0] & mask;
    uint64_t high = accumulator(step)[1] & mask;
    switch (step->order.operation) {
    case UNIVAC1107_OP_SE:
    case UNIVAC1107_OP_MSE:
        return m == low;
    case UNIVAC1107_OP_SNE:
    case UNIVAC1107_OP_MSNE:
        return m != low;
    case UNIVAC1107_OP_SLE:
    case UNIVAC1107_OP_MSLE:
        return rank(m) <= rank(low);
    case UNIVAC1107_OP_SG:
    case UNIVAC1107_OP_MSG:
        return rank(m) > rank(low);
    case UNIVAC1107_OP_SW:
    case UNIVAC1107_OP_MSW:
        return is_within(m, low, high);
    default:
        return !is_within(m, low, high);
    }
}

static bool take_repeat(struct univac *univac) {
    uint64_t *repeats = &univac->film[UNIVAC1107_REPEAT_COUNT];
    uint64_t left = modifier_of(*repeats);
    if (left)
        univac1107_set_index_word_modifier(repeats, 0, left - 1);
    return left != 0;
}

/* The count is read once, so that a block moved over R1 still has an end. Indirection, too, is
 * followed only once. */
int lw_1107_repeat(struct univac *univac, struct order order, bool masked) {
    struct step step = {.univac = univac, .order = order};
    for (uint64_t left = modifier_of(univac->film[UNIVAC1107_REPEAT_COUNT]);
         left && take_repeat(univac); left--) {
        if (!locate(&step))
            return STOPPED;
        if (order.operation == UNIVAC1107_OP_BT) {
            struct step target = step;
            target.address = indexed(univac, step.order.u, order.a, step.order.h);
            store(&target, operand(&step));
        } else if (is_found(&step, masked)) {
            return skip_if(&step, true);
        }
    }
    return GO_ON;
}

/* ---- Arithmetic and channels ---- */

static int divide(struct step step) {
    uint64_t *a = accumulator(&step);
    uint64_t signs = negate_if(is_negative(a[0]), 0);
    bool single = step.order.operation == UNIVAC1107_OP_DSF;
    struct word_pair dividend = {a[0], single ? signs : a[1]};
    struct word_pair result;
    if (step.order.operation != UNIVAC1107_OP_DI)
        dividend = lw_1107_shift(dividend, 1, signs);
    if (!lw_1107_divide(dividend, operand(&step), &result))
        return UNIVAC1107_DIVIDE_FAULT;
    set_pair(a, single ? (struct word_pair){a[0], result.high} : result);
    return GO_ON;
}

static int floating(struct step step) {
    uint64_t *a = accumulator(&step);
    struct word_pair registers = {a[0], a[1]};
    int fault = lw_1107_floating(step.order.operation, &registers, whole_operand(&step));
    set_pair(a, registers);
    return fault;
}

static int start(struct step step, enum buffer_kind kind, bool monitored) {
    return outcome(
        lw_1107_start_buffer(step.univac, step.order.a, kind, whole_operand(&step), monitored));
}

static int run_channel_order(struct step step) {
    struct channel *channel = &step.univac->channels[step.order.a];
    enum univac1107_operation operation = step.order.operation;
    switch (operation) {
    case UNIVAC1107_OP_LIC:
    case UNIVAC1107_OP_LICM:
        return start(step, INPUT_BUFFER, operation == UNIVAC1107_OP_LICM);
    case UNIVAC1107_OP_LOC:
    case UNIVAC1107_OP_LOCM:
        return start(step, OUTPUT_BUFFER, operation == UNIVAC1107_OP_LOCM);
    case UNIVAC1107_OP_LFC:
    case UNIVAC1107_OP_LFCM:
        return start(step, FUNCTION_BUFFER, operation == UNIVAC1107_OP_LFCM);
    case UNIVAC1107_OP_JIC:
        return jump_if(&step, channel->active[INPUT_BUFFER]);
    case UNIVAC1107_OP_JOC:
        return jump_if(&step, channel->active[OUTPUT_BUFFER]);
    case UNIVAC1107_OP_DIC:
        channel->active[INPUT_BUFFER] = false;
        return GO_ON;
    case UNIVAC1107_OP_DOC:
        channel->active[OUTPUT_BUFFER] = false;
        return GO_ON;
    default: /* Function words are taken at once, so JFC never jumps and AFC has nothing to do. */
        return GO_ON;
    }
}

int lw_1107_run_long_order(struct step step) {
    uint64_t *a = accumulator(&step);
    struct word_pair pair = {a[0], a[1]};
    unsigned count = (unsigned)(step.address % SHIFT_COUNTS);
    uint64_t signs = negate_if(is_negative(a[0]), 0);
    switch (step.order.operation) {
    case UNIVAC1107_OP_MI:
        pair = lw_1107_multiply(a[0], operand(&step));
        break;
    case UNIVAC1107_OP_MSI:
        pair.high = lw_1107_multiply(a[0], operand(&step)).low;
        break;
    case UNIVAC1107_OP_MF:
        pair = lw_1107_rotate(lw_1107_multiply(a[0], operand(&step)), 2 * WORD_BITS - 1);
        break;
    case UNIVAC1107_OP_DI:
    case UNIVAC1107_OP_DSF:
    case UNIVAC1107_OP_DF:
        return divide(step);
    case UNIVAC1107_OP_AH:
        return assign(a, lw_1107_add_halves(*a, whole_operand(&step)));
    case UNIVAC1107_OP_ANH:
        return assign(a, lw_1107_add_halves(*a, negate(whole_operand(&step))));
    case UNIVAC1107_OP_AT:
        return assign(a, lw_1107_add_thirds(*a, whole_operand(&step)));
    case UNIVAC1107_OP_ANT:
        return assign(a, lw_1107_add_thirds(*a, negate(whole_operand(&step))));
    case UNIVAC1107_OP_SSC:
        return assign(a, lw_1107_rotate((struct word_pair){*a, *a}, count).high);
    case UNIVAC1107_OP_SSL:
        return assign(a, lw_1107_shift(pair, count, 0).high);
    case UNIVAC1107_OP_SSA:
        return assign(a, lw_1107_shift(pair, count, signs).high);
    case UNIVAC1107_OP_DSC:
        pair = lw_1107_rotate(pair, count);
        break;
    case UNIVAC1107_OP_DSL:
        pair = lw_1107_shift(pair, count, 0);
        break;
    case UNIVAC1107_OP_DSA:
        pair = lw_1107_shift(pair, count, signs);
        break;
    case UNIVAC1107_OP_LSC:
        pair = lw_1107_normalise(whole_operand(&step));
        break;
    case UNIVAC1107_OP_FA:
    case UNIVAC1107_OP_FAN:
    case UNIVAC1107_OP_FM:
    case UNIVAC1107_OP_FD:
    case UNIVAC1107_OP_LUF:
    case UNIVAC1107_OP_LCF:
    case UNIVAC1107_OP_MCDU:
    case UNIVAC1107_OP_CDU:
        return floating(step);
    default:
        return run_channel_order(step);
    }
    set_pair(a, pair);
    return GO_ON;
}
