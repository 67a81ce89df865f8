/* One instruction at work: its address, its operand, and how it ends. */
#ifndef LW_MACHINES_UNIVAC1107_STEP_H
#define LW_MACHINES_UNIVAC1107_STEP_H

#include "machines/univac1107/state.h"

enum { LONGEST_CHAIN = UNIVAC1107_CORE_WORDS };

/* How an instruction ends: in one of these ways, or else with a Fault. */
enum { GO_ON = NO_FAULT, ENDED = -2, STOPPED = -3, EXECUTE = -4 };

struct step {
    struct univac *univac;
    struct order order; /* after indirection, with the last word's x, h, i and u */
    uint64_t address;   /* U */
};

LW_INLINE uint64_t modifier_of(uint64_t index) {
    return univac1107_get_index_word_modifier(&index, 0);
}

LW_INLINE void step_index(uint64_t *index) {
    uint64_t increment = univac1107_get_index_word_increment(index, 0);
    univac1107_set_index_word_modifier(index, 0, add_in(HALF_BITS, modifier_of(*index), increment));
}

LW_INLINE uint64_t indexed(struct univac *univac, uint64_t u, unsigned x, bool h) {
    if (!x)
        return u;
    uint64_t address = add_in(HALF_BITS, u, modifier_of(univac->film[x]));
    if (h)
        step_index(&univac->film[x]);
    return address;
}

LW_INLINE bool is_film(uint64_t address) {
    return in_core(address) < UNIVAC1107_FILM_WORDS;
}

LW_INLINE uint64_t *word_at(struct univac *univac, uint64_t address) {
    return (is_film(address) ? univac->film : univac->core) + in_core(address);
}

/* Without an index, h and i are the top bits of an immediate operand. */
LW_INLINE bool is_plain_immediate(struct order order) {
    return order.j >= UNIVAC1107_U && !order.x;
}

/* Works out U. False, once reported, if the indirection has no end. */
LW_INLINE bool locate(struct step *step) {
    struct univac *univac = step->univac;
    struct order *order = &step->order;
    step->address = indexed(univac, order->u, order->x, order->h);
    for (unsigned links = 0; LW_UNLIKELY(order->i) && !is_plain_immediate(*order); links++) {
        if (links == LONGEST_CHAIN) {
            lw_stop(univac->job, univac->here, "the chain of indirect addresses has no end");
            return false;
        }
        const uint64_t *link = word_at(univac, step->address);
        order->x = (uint8_t)univac1107_get_on_a_x(link, 0);
        order->h = univac1107_get_on_a_h(link, 0) != 0;
        order->i = univac1107_get_on_a_i(link, 0) != 0;
        order->u = (uint16_t)univac1107_get_on_a_u(link, 0);
        order->word = *link;
        step->address = indexed(univac, order->u, order->x, order->h);
    }
    return true;
}

LW_INLINE uint64_t whole_operand(const struct step *step) {
    return *word_at(step->univac, step->address);
}

LW_INLINE uint64_t operand(const struct step *step) {
    unsigned j = step->order.j;
    if (j >= UNIVAC1107_U) {
        uint64_t word = step->order.word;
        uint64_t value = step->order.x ? step->address : univac1107_get_halves_h2(&word, 0);
        if (value == lw_mask(HALF_BITS))
            return 0;
        return j == UNIVAC1107_XU ? extend_sign(value, HALF_BITS) : value;
    }
    uint64_t word = whole_operand(step);
    return j == UNIVAC1107_W || is_film(step->address) ? word : lw_1107_load_part(word, j);
}

LW_INLINE void store(const struct step *step, uint64_t value) {
    uint64_t *word = word_at(step->univac, step->address);
    if (step->order.j >= UNIVAC1107_U)
        return;
    if (step->order.j == UNIVAC1107_W || is_film(step->address))
        *word = value;
    else
        lw_1107_store_part(word, step->order.j, value);
}

LW_INLINE uint64_t *accumulator(const struct step *step) {
    return &step->univac->film[UNIVAC1107_FIRST_ACCUMULATOR + step->order.a];
}

LW_INLINE void set_pair(uint64_t *a, struct word_pair pair) {
    a[0] = pair.high;
    a[1] = pair.low;
}

LW_INLINE uint64_t add(struct univac *univac, uint64_t a, uint64_t b) {
    uint64_t sum = add_in(WORD_BITS, a, b);
    bool alike = is_negative(a) == is_negative(b);
    univac->overflow = alike && is_negative(sum) != is_negative(a);
    univac->carry = alike ? is_negative(a) : !is_negative(sum);
    return sum;
}

LW_INLINE int skip_if(const struct step *step, bool condition) {
    step->univac->next = in_core(step->univac->next + condition);
    return GO_ON;
}

LW_INLINE int jump_if(const struct step *step, bool condition) {
    if (condition)
        step->univac->next = in_core(step->address);
    return GO_ON;
}

LW_INLINE int assign(uint64_t *word, uint64_t value) {
    *word = value;
    return GO_ON;
}

LW_INLINE int outcome(enum lw_progress progress) {
    return progress == LW_RUNNING ? GO_ON : progress == LW_ENDED ? ENDED : STOPPED;
}

LW_INLINE bool is_within(uint64_t m, uint64_t low, uint64_t high) {
    return rank(low) < rank(m) && rank(m) <= rank(high);
}

/* ---- long_orders.c ---- */

/* A search or a block transfer, which works out its own addresses. */
int lw_1107_repeat(struct univac *univac, struct order order, bool masked);

/* Products, quotients, sums of parts, shifts, floating point and the channels' instructions. */
int lw_1107_run_long_order(struct step step);

#endif
