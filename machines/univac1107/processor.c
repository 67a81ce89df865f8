/* The instruction cycle, and the short instructions, which are all compiled into it. */
#include "machines/univac1107/step.h"

static enum order_kind kind_of(enum univac1107_operation operation) {
    switch (operation) {
    case UNIVAC1107_OP_BT:
    case UNIVAC1107_OP_SE:
    case UNIVAC1107_OP_SNE:
    case UNIVAC1107_OP_SLE:
    case UNIVAC1107_OP_SG:
    case UNIVAC1107_OP_SW:
    case UNIVAC1107_OP_SNW:
        return REPEATED_ORDER;
    case UNIVAC1107_OP_MSE:
    case UNIVAC1107_OP_MSNE:
    case UNIVAC1107_OP_MSLE:
    case UNIVAC1107_OP_MSG:
    case UNIVAC1107_OP_MSW:
    case UNIVAC1107_OP_MSNW:
        return MASKED_ORDER;
    default:
        return PLAIN_ORDER;
    }
}

static struct order decode(uint64_t word) {
    struct univac1107_instruction fields = {0};
    if (!univac1107_decode(&word, 0, WORD_BITS, NULL, &fields))
        return (struct order){.word = word};
    return (struct order){
        .word = word,
        .u = (uint16_t)fields.u,
        .operation = (uint8_t)fields.operation,
        .j = (uint8_t)(fields.f < UNIVAC1107_FIRST_EXTENDED ? fields.j : 0),
        .a = (uint8_t)(fields.operation == UNIVAC1107_OP_JGD ? fields.film : fields.a),
        .x = (uint8_t)fields.x,
        .h = fields.h != 0,
        .i = fields.i != 0,
        .kind = (uint8_t)kind_of(fields.operation)};
}

LW_INLINE struct order fetch(struct univac *univac, uint64_t address) {
    struct order *order = &univac->orders[address];
    if (LW_UNLIKELY(order->word != univac->core[address]))
        *order = decode(univac->core[address]);
    return *order;
}

/* ---- Each function passes on those that are not its own. ---- */

LW_INLINE int run_jump(const struct step *step) {
    struct univac *univac = step->univac;
    unsigned a = step->order.a;
    uint64_t *index = &univac->film[a];
    bool taken = false;
    switch (step->order.operation) {
    case UNIVAC1107_OP_JGD:
        taken = !is_negative(*index) && *index;
        *index = add_in(WORD_BITS, *index, negate(1));
        return jump_if(step, taken);
    case UNIVAC1107_OP_JPS:
    case UNIVAC1107_OP_JNS:
        taken = is_negative(*accumulator(step)) == (step->order.operation == UNIVAC1107_OP_JNS);
        *accumulator(step) = rotate_left(*accumulator(step));
        return jump_if(step, taken);
    case UNIVAC1107_OP_JZ:
        return jump_if(step, is_zero(*accumulator(step)));
    case UNIVAC1107_OP_JNZ:
        return jump_if(step, !is_zero(*accumulator(step)));
    case UNIVAC1107_OP_JP:
        return jump_if(step, !is_negative(*accumulator(step)));
    case UNIVAC1107_OP_JN:
        return jump_if(step, is_negative(*accumulator(step)));
    case UNIVAC1107_OP_JNB:
        return jump_if(step, *accumulator(step) % 2 == 0);
    case UNIVAC1107_OP_JB:
        return jump_if(step, *accumulator(step) % 2 == 1);
    case UNIVAC1107_OP_JK:
        return jump_if(step, !a || univac->switches >> a & 1);
    case UNIVAC1107_OP_HKJ: /* No stop key is ever set. */
        jump_if(step, true);
        return a ? GO_ON : outcome(lw_1107_halt(univac));
    case UNIVAC1107_OP_AAIJ:
        univac->in_interrupt = false;
        return jump_if(step, true);
    case UNIVAC1107_OP_JMGI:
        taken = modifier_of(*index) && !is_negative(extend_sign(modifier_of(*index), HALF_BITS));
        step_index(index);
        return jump_if(step, taken);
    case UNIVAC1107_OP_LMJ:
        univac1107_set_index_word_modifier(index, 0, univac->next);
        return jump_if(step, true);
    case UNIVAC1107_OP_SLJ:
        univac1107_set_halves_h2(word_at(univac, step->address), 0, univac->next);
        return assign(&univac->next, in_core(step->address + 1));
    case UNIVAC1107_OP_JO:
        return jump_if(step, univac->overflow);
    case UNIVAC1107_OP_JNO:
        return jump_if(step, !univac->overflow);
    case UNIVAC1107_OP_JC:
        return jump_if(step, univac->carry);
    case UNIVAC1107_OP_JNC:
        return jump_if(step, !univac->carry);
    case UNIVAC1107_OP_NOP:
        return GO_ON;
    case UNIVAC1107_OP_EX:
        return EXECUTE;
    default:
        return lw_1107_run_long_order(*step);
    }
}

static bool has_odd_parity(uint64_t word) {
    bool odd = false;
    for (; word; word &= word - 1)
        odd = !odd;
    return odd;
}

LW_INLINE int run_test(const struct step *step) {
    const uint64_t *film = step->univac->film;
    switch (step->order.operation) {
    case UNIVAC1107_OP_TEP:
        return skip_if(step, !has_odd_parity(*accumulator(step) & operand(step)));
    case UNIVAC1107_OP_TOP:
        return skip_if(step, has_odd_parity(*accumulator(step) & operand(step)));
    case UNIVAC1107_OP_TLEM:
        skip_if(step, modifier_of(operand(step)) <= modifier_of(film[step->order.a]));
        step_index(&step->univac->film[step->order.a]);
        return GO_ON;
    case UNIVAC1107_OP_TZ:
        return skip_if(step, is_zero(operand(step)));
    case UNIVAC1107_OP_TNZ:
        return skip_if(step, !is_zero(operand(step)));
    case UNIVAC1107_OP_TP:
        return skip_if(step, !is_negative(operand(step)));
    case UNIVAC1107_OP_TN:
        return skip_if(step, is_negative(operand(step)));
    case UNIVAC1107_OP_TE:
        return skip_if(step, operand(step) == *accumulator(step));
    case UNIVAC1107_OP_TNE:
        return skip_if(step, operand(step) != *accumulator(step));
    case UNIVAC1107_OP_TLE:
        return skip_if(step, rank(operand(step)) <= rank(*accumulator(step)));
    case UNIVAC1107_OP_TG:
        return skip_if(step, rank(operand(step)) > rank(*accumulator(step)));
    case UNIVAC1107_OP_TW:
        return skip_if(step, is_within(operand(step), accumulator(step)[0], accumulator(step)[1]));
    case UNIVAC1107_OP_TNW:
        return skip_if(step, !is_within(operand(step), accumulator(step)[0], accumulator(step)[1]));
    default:
        return run_jump(step);
    }
}

LW_INLINE int run_store(const struct step *step) {
    const uint64_t *film = step->univac->film;
    switch (step->order.operation) {
    case UNIVAC1107_OP_SA:
        store(step, *accumulator(step));
        return GO_ON;
    case UNIVAC1107_OP_SNA:
        store(step, negate(*accumulator(step)));
        return GO_ON;
    case UNIVAC1107_OP_SMA:
        store(step, magnitude(*accumulator(step)));
        return GO_ON;
    case UNIVAC1107_OP_SR:
        store(step, film[UNIVAC1107_FIRST_SPECIAL + step->order.a]);
        return GO_ON;
    case UNIVAC1107_OP_SZ:
        store(step, 0);
        return GO_ON;
    case UNIVAC1107_OP_SX:
        store(step, film[step->order.a]);
        return GO_ON;
    default:
        return run_test(step);
    }
}

LW_INLINE int run_load(const struct step *step) {
    struct univac *univac = step->univac;
    uint64_t *index = &univac->film[step->order.a];
    uint64_t *a = &univac->film[UNIVAC1107_FIRST_ACCUMULATOR + step->order.a % 16];
    switch (step->order.operation) {
    case UNIVAC1107_OP_LA:
        return assign(a, operand(step));
    case UNIVAC1107_OP_LNA:
        return assign(a, negate(operand(step)));
    case UNIVAC1107_OP_LMA:
        return assign(a, magnitude(operand(step)));
    case UNIVAC1107_OP_LNMA:
        return assign(a, negate(magnitude(operand(step))));
    case UNIVAC1107_OP_AA:
        return assign(a, add(univac, *a, operand(step)));
    case UNIVAC1107_OP_ANA:
        return assign(a, add(univac, *a, negate(operand(step))));
    case UNIVAC1107_OP_AMA:
        return assign(a, add(univac, *a, magnitude(operand(step))));
    case UNIVAC1107_OP_ANMA:
        return assign(a, add(univac, *a, negate(magnitude(operand(step)))));
    case UNIVAC1107_OP_AU:
        return assign(a + 1, add(univac, *a, operand(step)));
    case UNIVAC1107_OP_ANU:
        return assign(a + 1, add(univac, *a, negate(operand(step))));
    case UNIVAC1107_OP_LR:
        return assign(index + UNIVAC1107_FIRST_SPECIAL, operand(step));
    case UNIVAC1107_OP_AX:
        return assign(index, add(univac, *index, operand(step)));
    case UNIVAC1107_OP_ANX:
        return assign(index, add(univac, *index, negate(operand(step))));
    case UNIVAC1107_OP_LXM:
        univac1107_set_index_word_modifier(index, 0, modifier_of(operand(step)));
        return GO_ON;
    case UNIVAC1107_OP_LX:
        return assign(index, operand(step));
    case UNIVAC1107_OP_OR:
        return assign(a + 1, *a | operand(step));
    case UNIVAC1107_OP_XOR:
        return assign(a + 1, *a ^ operand(step));
    case UNIVAC1107_OP_AND:
        return assign(a + 1, *a & operand(step));
    case UNIVAC1107_OP_MLU:
        return assign(a + 1, *a ^ ((*a ^ operand(step)) & univac->film[UNIVAC1107_SEARCH_MASK]));
    default:
        return run_store(step);
    }
}

/* ---- The cycle ---- */

LW_INLINE int run_order(struct univac *univac, struct order order, uint64_t *address) {
    if (LW_UNLIKELY(order.kind == UNKNOWN_ORDER))
        return lw_1107_is_executive_entry(univac) ? outcome(lw_1107_enter_executive(univac))
                                                  : (int)UNIVAC1107_BAD_FUNCTION;
    if (LW_UNLIKELY(order.kind != PLAIN_ORDER))
        return lw_1107_repeat(univac, order, order.kind == MASKED_ORDER);
    struct step step = {.univac = univac, .order = order};
    if (!locate(&step))
        return STOPPED;
    *address = step.address;
    return run_load(&step);
}

/* EX and an interrupt each run a word from elsewhere in the place of the next instruction. */
static int run_elsewhere(struct univac *univac, int ending, uint64_t address) {
    for (unsigned links = 0; ending == EXECUTE || ending >= 0; links++) {
        if (links == LONGEST_CHAIN)
            return outcome(lw_stop(univac->job, univac->here,
                                   "the chain of EX instructions or interrupts has no end"));
        if (ending != EXECUTE) {
            address = UNIVAC1107_ERROR_INTERRUPTS + (unsigned)ending;
            if (!univac->core[address])
                return outcome(lw_1107_recover(univac, ending));
        }
        ending = run_order(univac, fetch(univac, in_core(address)), &address);
    }
    return ending;
}

enum lw_progress lw_1107_run(void *state, uint64_t most, uint64_t *done) {
    struct univac *univac = state;
    int ending = GO_ON;
    uint64_t steps = 0;
    for (; steps < most && ending == GO_ON; steps++) {
        if (LW_UNLIKELY(interrupt_is_due(univac))) {
            ending = run_elsewhere(univac, EXECUTE, lw_1107_take_interrupt(univac));
            continue;
        }
        uint64_t address = 0;
        univac->here = univac->next;
        univac->next = in_core(univac->here + 1);
        ending = run_order(univac, fetch(univac, univac->here), &address);
        if (LW_UNLIKELY(ending != GO_ON))
            ending = run_elsewhere(univac, ending, address);
    }
    *done = steps;
    return ending == GO_ON ? LW_RUNNING : ending == ENDED ? LW_ENDED : LW_STOPPED;
}
