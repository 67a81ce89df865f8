/* The 43 internal orders. docs/targets/mobidic.md has the effect of each. */
#include "machines/mobidic/computer.h"

#include <inttypes.h>

enum { ADDRESS_MASK = MOBIDIC_ADDRESSES - 1, INDEX_MASK = MOBIDIC_LARGEST_INDEX };

void lw_mobidic_stop(struct mobidic_computer *computer, const char *format, ...) {
    if (computer->progress != LW_RUNNING)
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *text = lw_format_list(&computer->job->context->arena, format, arguments);
    va_end(arguments);
    computer->progress = lw_stop(computer->job, computer->current, "%s", text);
}

/* ---- Memory, and the registers above it ---- */

static void refuse_address(struct mobidic_computer *computer, uint32_t address) {
    lw_mobidic_stop(computer, "0o%" PRIo32 " is no register, and memory ends at 0o%" PRIo32,
                    address, computer->size - 1);
}

static bool is_index_register(uint32_t address) {
    return address >= MOBIDIC_IR1 && address <= MOBIDIC_IR4;
}

static uint64_t read_register(struct mobidic_computer *computer, uint32_t address) {
    if (is_index_register(address))
        return computer->index[1 + address - MOBIDIC_IR1];
    switch (address) {
    case MOBIDIC_ACC:
        return computer->pair.a;
    case MOBIDIC_QRG:
        return computer->pair.q;
    case MOBIDIC_BRG:
        return computer->b;
    case MOBIDIC_PCT:
        return computer->next;
    case MOBIDIC_PCS:
        return computer->return_address;
    case MOBIDIC_WSR:
        return computer->switches;
    default:
        refuse_address(computer, address);
        return 0;
    }
}

static void jump(struct mobidic_computer *computer, uint32_t address) {
    computer->next = address & ADDRESS_MASK;
    computer->repeats_left = 0;
}

static void write_register(struct mobidic_computer *computer, uint32_t address, uint64_t word) {
    if (is_index_register(address))
        computer->index[1 + address - MOBIDIC_IR1] = word & INDEX_MASK;
    else if (address == MOBIDIC_ACC)
        computer->pair.a = word;
    else if (address == MOBIDIC_QRG)
        computer->pair.q = word;
    else if (address == MOBIDIC_BRG)
        computer->b = word;
    else if (address == MOBIDIC_PCT)
        jump(computer, (uint32_t)word);
    else if (address == MOBIDIC_PCS)
        computer->return_address = word & ADDRESS_MASK;
    else if (address == MOBIDIC_WSR)
        lw_mobidic_stop(computer, "the word switches cannot be written");
    else
        refuse_address(computer, address);
}

LW_INLINE uint64_t fetch(struct mobidic_computer *computer, uint32_t address) {
    return address < computer->size ? computer->memory[address] : read_register(computer, address);
}

LW_INLINE void store(struct mobidic_computer *computer, uint32_t address, uint64_t word) {
    if (address < computer->size)
        computer->memory[address] = word;
    else
        write_register(computer, address, word);
}

/* ---- Decoding ---- */

static bool decode(struct mobidic_computer *computer, uint32_t address) {
    uint64_t word = computer->memory[address];
    struct mobidic_instruction found = {0};
    if (!mobidic_decode(&word, 0, MOBIDIC_order_BITS, NULL, &found))
        return false;
    /* Fields that the order's format lacks are still 0. */
    computer->orders[address] =
        (struct mobidic_order){.word = word,
                               .a = (uint16_t)found.a,
                               .m = (uint16_t)(found.m | found.to | found.count),
                               .i = (uint8_t)(found.i | found.device),
                               .operation = (uint8_t)found.operation};
    return true;
}

/* NULL if there is none. */
LW_INLINE const struct mobidic_order *order_at(struct mobidic_computer *computer,
                                               uint32_t address) {
    if (LW_UNLIKELY(address >= computer->size))
        return NULL;
    const struct mobidic_order *order = &computer->orders[address];
    return order->word == computer->memory[address] || decode(computer, address) ? order : NULL;
}

static void refuse_order(struct mobidic_computer *computer) {
    if (computer->current >= computer->size)
        lw_mobidic_stop(computer, "there is no order here: memory ends at 0o%" PRIo32,
                        computer->size - 1);
    else
        lw_mobidic_stop(computer,
                        "0o%012" PRIo64 " is no order: its code is unassigned, or its index "
                        "register is above 4",
                        computer->memory[computer->current] & MOBIDIC_MAGNITUDE);
}

/* ---- Orders that take more than a line ---- */

static bool is_final_halt(struct mobidic_computer *computer, uint32_t address) {
    const struct mobidic_order *after = order_at(computer, address + 1);
    return after && after->operation == MOBIDIC_OP_TRU && after->a == address && !after->i;
}

static void halt(struct mobidic_computer *computer, uint32_t code) {
    const struct mobidic_order *after = order_at(computer, computer->next);
    if (is_final_halt(computer, computer->current)) {
        if (code)
            lw_mobidic_stop(computer, "the program halted with error code %" PRIu32, code);
        else
            computer->progress = LW_ENDED;
    } else if (after && after->operation == MOBIDIC_OP_HLT &&
               !is_final_halt(computer, computer->next)) {
        lw_mobidic_stop(computer, "two halts in a row: the program has run into data or empty "
                                  "memory");
    } else if (computer->shows_halts) {
        (void)fflush(stdout);
        (void)fprintf(stderr, "halt at %05" PRIo32 ": A = %c%012" PRIo64 "\n", computer->current,
                      lw_mobidic_sign(computer->pair.a), computer->pair.a & MOBIDIC_MAGNITUDE);
    }
}

static void start_repeating(struct mobidic_computer *computer, uint32_t times, uint32_t step) {
    const struct mobidic_order *repeated = order_at(computer, computer->next);
    if (repeated && repeated->operation == MOBIDIC_OP_RPT)
        lw_mobidic_stop(computer, "RPT cannot repeat RPT");
    computer->repeats_left = times;
    computer->repeat_step = step;
    computer->repeat_offset = 0;
    computer->next += !times;
}

static void sense(struct mobidic_computer *computer, struct mobidic_order order, uint32_t target) {
    if ((order.m < MOBIDIC_SFF1 || order.m > MOBIDIC_SFF16) &&
        (order.m < MOBIDIC_OVA || order.m > MOBIDIC_TXT)) {
        lw_mobidic_stop(computer, "there is no flip-flop 0o%o, only 1 to 0o20 and 0o100 to 0o104",
                        order.m);
        return;
    }
    bool *flip_flop = &computer->flip_flops[order.m];
    if (*flip_flop != (order.operation == MOBIDIC_OP_SNS))
        jump(computer, target);
    if (order.operation != MOBIDIC_OP_SEN)
        *flip_flop = order.operation == MOBIDIC_OP_SNS;
}

LW_INLINE void check(struct mobidic_computer *computer, bool overflowed, unsigned modifier) {
    if (LW_UNLIKELY(overflowed)) {
        computer->flip_flops[MOBIDIC_OVA] = true;
        if (modifier & 1)
            lw_mobidic_stop(computer, "overflow, in an order whose modifier asks for a stop");
    }
}

LW_INLINE void add_modifier(struct mobidic_computer *computer, uint32_t address, uint64_t addend) {
    uint64_t sum = fetch(computer, address);
    check(computer, lw_mobidic_add(&sum, addend), 0);
    computer->pair.a = sum;
    store(computer, address, sum);
}

/* IR(i+1). Without an `i`, the run stops. */
LW_INLINE uint32_t *second_index(struct mobidic_computer *computer, unsigned i) {
    if (LW_UNLIKELY(!i))
        lw_mobidic_stop(computer, "TRX and LXS need an index register, 1 to 4");
    return &computer->index[i % MOBIDIC_INDEX_REGISTERS + 1];
}

LW_INLINE void set_index(struct mobidic_computer *computer, unsigned i, uint32_t value) {
    if (i)
        computer->index[i] = value & INDEX_MASK;
}

LW_INLINE void count_down(struct mobidic_computer *computer, struct mobidic_order order) {
    uint32_t *count = second_index(computer, order.i);
    set_index(computer, order.i, computer->index[order.i] + order.m);
    if (*count && --*count)
        jump(computer, order.a);
}

LW_INLINE void compare(struct mobidic_computer *computer, uint64_t word) {
    int64_t difference = lw_mobidic_value(computer->pair.a) - lw_mobidic_value(word);
    if (difference >= 0)
        jump(computer, computer->next + (difference ? 1 : 2));
}

LW_INLINE void insert(struct mobidic_computer *computer, uint32_t address, uint64_t mask) {
    store(computer, address, (fetch(computer, address) & ~mask) | (computer->pair.a & mask));
}

LW_INLINE void jump_if(struct mobidic_computer *computer, bool condition, uint32_t address) {
    if (condition)
        jump(computer, address);
}

/* ---- One order ---- */

LW_INLINE uint32_t indexed(const struct mobidic_computer *computer, struct mobidic_order order) {
    return (order.a + computer->index[order.i]) & ADDRESS_MASK;
}

/* A table of the order code, so it is laid out as one. */
// clang-format off
LW_INLINE void execute(struct mobidic_computer *computer, struct mobidic_order order) {
    struct mobidic_pair *pair = &computer->pair;
    uint64_t *a = &pair->a;
    unsigned m = order.m;
#define Y indexed(computer, order)
#define WORD fetch(computer, Y)
    switch ((enum mobidic_operation)order.operation) {
    case MOBIDIC_OP_HLT: halt(computer, order.a); break;
    case MOBIDIC_OP_RPT: start_repeating(computer, Y, m); break;
    case MOBIDIC_OP_LGM: *a &= WORD; break;
    case MOBIDIC_OP_LGA: *a |= WORD; break;
    case MOBIDIC_OP_LGN: *a = WORD ^ (MOBIDIC_SIGN | MOBIDIC_MAGNITUDE); break;
    case MOBIDIC_OP_SEN:
    case MOBIDIC_OP_SNS:
    case MOBIDIC_OP_SNR: sense(computer, order, Y); break;
    case MOBIDIC_OP_CLA: *a = WORD; break;
    case MOBIDIC_OP_CAM: *a = WORD & MOBIDIC_MAGNITUDE; break;
    case MOBIDIC_OP_CLS: *a = WORD ^ MOBIDIC_SIGN; break;
    case MOBIDIC_OP_CSM: *a = WORD | MOBIDIC_SIGN; break;
    case MOBIDIC_OP_ADD: check(computer, lw_mobidic_add(a, WORD), m); break;
    case MOBIDIC_OP_ADM: check(computer, lw_mobidic_add(a, WORD & MOBIDIC_MAGNITUDE), m); break;
    case MOBIDIC_OP_SUB: check(computer, lw_mobidic_add(a, WORD ^ MOBIDIC_SIGN), m); break;
    case MOBIDIC_OP_SBM: check(computer, lw_mobidic_add(a, WORD | MOBIDIC_SIGN), m); break;
    case MOBIDIC_OP_MLY: lw_mobidic_multiply(pair, WORD, false); break;
    case MOBIDIC_OP_MLR: lw_mobidic_multiply(pair, WORD, true); break;
    case MOBIDIC_OP_DVD: check(computer, lw_mobidic_divide(pair, WORD, false), m); break;
    case MOBIDIC_OP_DVL: check(computer, lw_mobidic_divide(pair, WORD, true), m); break;
    case MOBIDIC_OP_ADB: add_modifier(computer, Y, m); break;
    case MOBIDIC_OP_SBB: add_modifier(computer, Y, m | MOBIDIC_SIGN); break;
    case MOBIDIC_OP_SHL: check(computer, lw_mobidic_shift_left(pair, Y, false), m); break;
    case MOBIDIC_OP_SLL: check(computer, lw_mobidic_shift_left(pair, Y, true), m); break;
    case MOBIDIC_OP_SHR: lw_mobidic_shift_right(pair, Y, false); break;
    case MOBIDIC_OP_SRL: lw_mobidic_shift_right(pair, Y, true); break;
    case MOBIDIC_OP_CYS: lw_mobidic_rotate(pair, Y, false); break;
    case MOBIDIC_OP_CYL: lw_mobidic_rotate(pair, Y, true); break;
    case MOBIDIC_OP_NRM: store(computer, Y, lw_mobidic_normalise(pair)); break;
    case MOBIDIC_OP_TRU: jump(computer, Y); break;
    case MOBIDIC_OP_TRL: computer->return_address = computer->next;
                         set_index(computer, order.i, m);
                         jump(computer, order.a); break;
    case MOBIDIC_OP_TRS: jump(computer, computer->return_address); break;
    case MOBIDIC_OP_TRX: count_down(computer, order); break;
    case MOBIDIC_OP_TRP: jump_if(computer, !(*a & MOBIDIC_SIGN), Y); break;
    case MOBIDIC_OP_TRZ: jump_if(computer, !(*a & MOBIDIC_MAGNITUDE), Y); break;
    case MOBIDIC_OP_TRN: jump_if(computer, *a & MOBIDIC_SIGN, Y); break;
    case MOBIDIC_OP_TRC: compare(computer, WORD); break;
    case MOBIDIC_OP_STR: store(computer, Y, *a); break;
    case MOBIDIC_OP_LOD: write_register(computer, MOBIDIC_REGISTER_PAGE + m, WORD); break;
    case MOBIDIC_OP_MOV: store(computer, m, fetch(computer, order.a)); break;
    case MOBIDIC_OP_LXS: *second_index(computer, order.i) = order.a & INDEX_MASK;
                         set_index(computer, order.i, m); break;
    case MOBIDIC_OP_RPA: insert(computer, Y, ADDRESS_MASK); break;
    case MOBIDIC_OP_MSK: insert(computer, Y, pair->q); break;
    default:             lw_mobidic_transfer(computer, order); break;
    }
#undef WORD
#undef Y
}
// clang-format on

/* The order as RPT has it this time round. */
LW_INLINE struct mobidic_order stepped(struct mobidic_computer *computer,
                                       struct mobidic_order order) {
    uint32_t offset = computer->repeat_offset;
    order.a = (order.a + offset) & ADDRESS_MASK;
    if (order.operation == MOBIDIC_OP_MOV)
        order.m = (order.m + offset) & ADDRESS_MASK;
    computer->repeat_offset += computer->repeat_step;
    return order;
}

enum lw_progress lw_mobidic_run(void *state, uint64_t most, uint64_t *done) {
    struct mobidic_computer *computer = state;
    uint64_t steps = 0;
    for (; steps < most && computer->progress == LW_RUNNING; steps++) {
        computer->current = computer->next++;
        const struct mobidic_order *found = order_at(computer, computer->current);
        if (LW_UNLIKELY(!found)) {
            refuse_order(computer);
            break;
        }
        bool repeated = computer->repeats_left;
        execute(computer, LW_UNLIKELY(repeated) ? stepped(computer, *found) : *found);
        if (LW_UNLIKELY(repeated) && computer->repeats_left && --computer->repeats_left)
            computer->next = computer->current;
    }
    *done = steps;
    return computer->progress;
}
