/* What the central processor's instructions do. */
#include "cdc6000.h"
#include "machines/cdc6000/arithmetic.h"
#include "machines/cdc6000/computer.h"

#include <inttypes.h>

enum { ADDRESS_ERROR = 1, WORD = CDC_WORD_BITS, SHORT = CDC_ADDRESS_BITS };

static void decode_word(struct cdc_decoded_word *decoded, uint64_t word) {
    *decoded = (struct cdc_decoded_word){.word = word, .known = true};
    for (unsigned parcel = 0; parcel < CDC_PARCELS; parcel += decoded->at[parcel].parcels) {
        struct cdc6000_instruction found = {0};
        unsigned bit = parcel * CDC_PARCEL_BITS;
        if (!cdc6000_decode(&word, bit, WORD - bit, NULL, &found))
            return;
        decoded->at[parcel] =
            (struct cdc_decoded){.K = (uint32_t)(found.K | found.jk),
                                 .operation = (uint8_t)found.operation,
                                 .to = (uint8_t)found.to,
                                 .i = (uint8_t)found.i,
                                 .j = (uint8_t)found.j,
                                 .k = (uint8_t)found.k,
                                 .parcels = (uint8_t)(found.bits / CDC_PARCEL_BITS)};
    }
}

static void take_error_exit(struct cdc_computer *computer, unsigned conditions, const char *why) {
    computer->memory[0] = 0;
    cdc6000_set_return_word_jump(computer->memory, 0, conditions);
    cdc6000_set_return_word_address(computer->memory, 0, (computer->p + 1) & lw_mask(SHORT));
    computer->progress = lw_stop(computer->job, computer->p, "error mode %u: %s", conditions, why);
}

static void report_address(struct cdc_computer *computer, uint64_t address) {
    take_error_exit(computer, ADDRESS_ERROR,
                    lw_format(&computer->job->context->arena,
                              "the address 0o%" PRIo64 " is not below the field length, 0o%" PRIo64,
                              address, computer->field_length));
}

static void go_to(struct cdc_computer *computer, uint64_t address) {
    if (LW_UNLIKELY(address >= computer->field_length)) {
        report_address(computer, address);
        return;
    }
    computer->p = address;
    computer->parcel = 0;
}

/* With the exit masked, a word outside the field reads as zero and cannot be changed. */
static void set_address(struct cdc_computer *computer, unsigned i, uint64_t address) {
    computer->a[i] = address;
    if (i == 0)
        return;
    if (LW_UNLIKELY(address >= computer->field_length)) {
        if (!(computer->masked_exits & ADDRESS_ERROR))
            report_address(computer, address);
        else if (i < CDC6000_FIRST_STORING)
            computer->x[i] = 0;
    } else if (i < CDC6000_FIRST_STORING) {
        computer->x[i] = computer->memory[address];
    } else {
        computer->memory[address] = computer->x[i];
        if (LW_UNLIKELY(address == CDC6000_REQUEST_ADDRESS))
            computer->progress = lw_cdc_serve(computer);
    }
}

static void set_index(struct cdc_computer *computer, unsigned i, uint64_t value) {
    computer->b[i] = i ? value : 0;
}

LW_INLINE void increment(struct cdc_computer *computer, struct cdc_decoded in, uint64_t first,
                         uint64_t second) {
    uint64_t sum = cdc_add(first & lw_mask(SHORT), second, SHORT);
    if (in.to == CDC6000_TO_A)
        set_address(computer, in.i, sum);
    else if (in.to == CDC6000_TO_B)
        set_index(computer, in.i, sum);
    else
        computer->x[in.i] = sum | (cdc_sign(sum, SHORT) & ~lw_mask(SHORT));
}

static uint64_t rotate_left(uint64_t word, uint64_t count) {
    count %= WORD;
    return (word << count | word >> (WORD - count)) & lw_mask(WORD);
}

static uint64_t shift_right(uint64_t word, uint64_t count) {
    uint64_t sign = cdc_sign(word, WORD);
    return ((word ^ sign) >> count) ^ sign;
}

/* A negative count reverses the direction. */
static uint64_t shift(uint64_t word, uint64_t count, bool left) {
    enum { LEFT_COUNT_BITS = 6, RIGHT_COUNT_BITS = 11 };
    uint64_t sign = cdc_sign(count, SHORT);
    count ^= sign;
    if (left == !sign)
        return rotate_left(word, count & lw_mask(LEFT_COUNT_BITS));
    count &= lw_mask(RIGHT_COUNT_BITS);
    return count >> LEFT_COUNT_BITS ? 0 : shift_right(word, count);
}

static uint64_t count_ones(uint64_t word) {
    uint64_t count = 0;
    for (; word; word &= word - 1)
        count++;
    return count;
}

static void calculate(struct cdc_computer *computer, struct cdc_decoded in,
                      uint64_t (*operation)(uint64_t, uint64_t, enum cdc_precision),
                      enum cdc_precision precision, uint64_t k) {
    uint64_t j = computer->x[in.j];
    computer->x[in.i] = operation(j, k, precision);
    unsigned conditions = (lw_cdc_classify(j) | lw_cdc_classify(k)) & ~computer->masked_exits;
    if (conditions)
        take_error_exit(computer, conditions,
                        conditions & CDC_INDEFINITE ? "an operand is indefinite"
                                                    : "an operand is infinite");
}

static void execute_floating(struct cdc_computer *computer, struct cdc_decoded in) {
    uint64_t k = computer->x[in.k];
    uint64_t minus_k = cdc_complement(k, WORD);
    uint64_t index = 0;
    switch (in.operation) {
    // clang-format off
    case CDC6000_OP_F_ADD:      calculate(computer, in, lw_cdc_float_add, CDC_UPPER, k); break;
    case CDC6000_OP_D_ADD:      calculate(computer, in, lw_cdc_float_add, CDC_LOWER, k); break;
    case CDC6000_OP_R_ADD:      calculate(computer, in, lw_cdc_float_add, CDC_ROUNDED, k); break;
    case CDC6000_OP_F_SUBTRACT: calculate(computer, in, lw_cdc_float_add, CDC_UPPER, minus_k); break;
    case CDC6000_OP_D_SUBTRACT: calculate(computer, in, lw_cdc_float_add, CDC_LOWER, minus_k); break;
    case CDC6000_OP_R_SUBTRACT: calculate(computer, in, lw_cdc_float_add, CDC_ROUNDED, minus_k); break;
    case CDC6000_OP_F_MULTIPLY: calculate(computer, in, lw_cdc_float_multiply, CDC_UPPER, k); break;
    case CDC6000_OP_D_MULTIPLY: calculate(computer, in, lw_cdc_float_multiply, CDC_LOWER, k); break;
    case CDC6000_OP_R_MULTIPLY: calculate(computer, in, lw_cdc_float_multiply, CDC_ROUNDED, k); break;
    case CDC6000_OP_F_DIVIDE:   calculate(computer, in, lw_cdc_float_divide, CDC_UPPER, k); break;
    case CDC6000_OP_R_DIVIDE:   calculate(computer, in, lw_cdc_float_divide, CDC_ROUNDED, k); break;
    // clang-format on
    case CDC6000_OP_PACK:
        computer->x[in.i] = lw_cdc_pack(k, computer->b[in.j]);
        break;
    case CDC6000_OP_UNPACK:
        computer->x[in.i] = lw_cdc_unpack(k, &index);
        set_index(computer, in.j, index);
        break;
    default:
        computer->x[in.i] = lw_cdc_normalize(k, in.operation == CDC6000_OP_ROUND, &index);
        set_index(computer, in.j, index);
    }
}

static void return_jump(struct cdc_computer *computer, uint64_t entry) {
    if (entry < computer->field_length) {
        computer->memory[entry] = 0;
        cdc6000_set_return_word_jump(&computer->memory[entry], 0, CDC6000_RETURN_JUMP);
        cdc6000_set_return_word_address(&computer->memory[entry], 0, computer->p + 1);
        entry++;
    }
    go_to(computer, entry);
}

/* Success skips the rest of the word, which is where a program puts its jump for a failure. */
static void copy_extended(struct cdc_computer *computer, struct cdc_decoded in) {
    enum { EXTENDED_ADDRESS_BITS = 24 };
    uint64_t count = cdc_add(computer->b[in.j], in.K, SHORT);
    uint64_t central = computer->a[0];
    uint64_t extended = computer->x[0] & lw_mask(EXTENDED_ADDRESS_BITS);
    if (central + count > computer->field_length || extended + count > CDC_EXTENDED_WORDS)
        return;
    if (!computer->extended)
        computer->extended =
            LW_NEW_ARRAY(&computer->job->context->arena, uint64_t, CDC_EXTENDED_WORDS);
    if (in.operation == CDC6000_OP_RE)
        memcpy(computer->memory + central, computer->extended + extended, count * sizeof(uint64_t));
    else
        memcpy(computer->extended + extended, computer->memory + central, count * sizeof(uint64_t));
    computer->parcel = CDC_PARCELS;
}

LW_INLINE void branch(struct cdc_computer *computer, struct cdc_decoded in, bool taken) {
    if (taken)
        go_to(computer, in.K);
}

LW_INLINE bool is_zero(uint64_t word) {
    return word == cdc_sign(word, WORD);
}

/* Orders B registers as numbers, with -0 just below +0. */
LW_INLINE uint64_t rank(uint64_t index) {
    return index ^ UINT64_C(1) << (SHORT - 1);
}

LW_INLINE void execute(struct cdc_computer *computer, struct cdc_decoded in) {
    uint64_t *x = computer->x;
    const uint64_t *a = computer->a;
    const uint64_t *b = computer->b;
    const uint64_t ones = lw_mask(WORD);
    switch (in.operation) {
    // clang-format off
    case CDC6000_OP_RJ: return_jump(computer, in.K); break;
    case CDC6000_OP_JP: go_to(computer, cdc_add(b[in.i], in.K, SHORT)); break;
    case CDC6000_OP_ZR: branch(computer, in, is_zero(x[in.j])); break;
    case CDC6000_OP_NZ: branch(computer, in, !is_zero(x[in.j])); break;
    case CDC6000_OP_PL: branch(computer, in, !cdc_sign(x[in.j], WORD)); break;
    case CDC6000_OP_NG: branch(computer, in, cdc_sign(x[in.j], WORD)); break;
    case CDC6000_OP_IR: branch(computer, in, lw_cdc_classify(x[in.j]) != CDC_INFINITE); break;
    case CDC6000_OP_OR: branch(computer, in, lw_cdc_classify(x[in.j]) == CDC_INFINITE); break;
    case CDC6000_OP_DF: branch(computer, in, lw_cdc_classify(x[in.j]) != CDC_INDEFINITE); break;
    case CDC6000_OP_ID: branch(computer, in, lw_cdc_classify(x[in.j]) == CDC_INDEFINITE); break;
    case CDC6000_OP_EQ: branch(computer, in, b[in.i] == b[in.j]); break;
    case CDC6000_OP_NE: branch(computer, in, b[in.i] != b[in.j]); break;
    case CDC6000_OP_GE: branch(computer, in, rank(b[in.i]) >= rank(b[in.j])); break;
    case CDC6000_OP_LT: branch(computer, in, rank(b[in.i]) < rank(b[in.j])); break;

    case CDC6000_OP_COPY:       x[in.i] = x[in.j]; break;
    case CDC6000_OP_AND:        x[in.i] = x[in.j] & x[in.k]; break;
    case CDC6000_OP_EITHER:     x[in.i] = x[in.j] | x[in.k]; break;
    case CDC6000_OP_DIFFER:     x[in.i] = x[in.j] ^ x[in.k]; break;
    case CDC6000_OP_NOT:        x[in.i] = x[in.k] ^ ones; break;
    case CDC6000_OP_AND_NOT:    x[in.i] = x[in.j] & (x[in.k] ^ ones); break;
    case CDC6000_OP_EITHER_NOT: x[in.i] = x[in.j] | (x[in.k] ^ ones); break;
    case CDC6000_OP_DIFFER_NOT: x[in.i] = x[in.j] ^ x[in.k] ^ ones; break;
    case CDC6000_OP_LEFT:       x[in.i] = rotate_left(x[in.i], in.K); break;
    case CDC6000_OP_RIGHT:      x[in.i] = shift_right(x[in.i], in.K); break;
    case CDC6000_OP_LEFT_BY:    x[in.i] = shift(x[in.k], b[in.j], true); break;
    case CDC6000_OP_RIGHT_BY:   x[in.i] = shift(x[in.k], b[in.j], false); break;
    case CDC6000_OP_MASK:       x[in.i] = ones ^ ones >> in.K; break;
    case CDC6000_OP_COUNT:      x[in.i] = count_ones(x[in.k]); break;
    case CDC6000_OP_I_ADD:      x[in.i] = cdc_add(x[in.j], x[in.k], WORD); break;
    case CDC6000_OP_I_SUBTRACT: x[in.i] = cdc_subtract(x[in.j], x[in.k], WORD); break;
    case CDC6000_OP_PASS:       break;

    case CDC6000_OP_A_PLUS_K:  increment(computer, in, a[in.j], in.K); break;
    case CDC6000_OP_B_PLUS_K:  increment(computer, in, b[in.j], in.K); break;
    case CDC6000_OP_X_PLUS_K:  increment(computer, in, x[in.j], in.K); break;
    case CDC6000_OP_X_PLUS_B:  increment(computer, in, x[in.j], b[in.k]); break;
    case CDC6000_OP_A_PLUS_B:  increment(computer, in, a[in.j], b[in.k]); break;
    case CDC6000_OP_B_PLUS_B:  increment(computer, in, b[in.j], b[in.k]); break;
    case CDC6000_OP_A_MINUS_B: increment(computer, in, a[in.j], cdc_complement(b[in.k], SHORT)); break;
    case CDC6000_OP_B_MINUS_B: increment(computer, in, b[in.j], cdc_complement(b[in.k], SHORT)); break;
        // clang-format on

    case CDC6000_OP_RE:
    case CDC6000_OP_WE:
        copy_extended(computer, in);
        break;
    case CDC6000_OP_XJ:
        computer->progress = lw_cdc_serve(computer);
        computer->parcel = CDC_PARCELS;
        break;
    case CDC6000_OP_PS:
        computer->progress =
            lw_stop(computer->job, computer->p, "program stop (PS), or a jump to a word of zeros");
        break;
    default:
        execute_floating(computer, in);
    }
}

enum lw_progress lw_cdc_run(void *state, uint64_t most, uint64_t *done) {
    struct cdc_computer *computer = state;
    uint64_t count = 0;
    for (; count < most && computer->progress == LW_RUNNING; count++) {
        struct cdc_decoded_word *word = &computer->decoded[computer->p];
        /* A word that changes itself runs on as it was fetched. */
        if (computer->parcel == 0 && (word->word != computer->memory[computer->p] || !word->known))
            decode_word(word, computer->memory[computer->p]);
        struct cdc_decoded in = word->at[computer->parcel];
        if (LW_UNLIKELY(!in.parcels)) {
            computer->progress = lw_stop(computer->job, computer->p,
                                         "parcel %u of %020" PRIo64 " starts no instruction",
                                         computer->parcel, word->word);
            break;
        }
        computer->parcel += in.parcels;
        execute(computer, in);
        if (computer->parcel == CDC_PARCELS && computer->progress == LW_RUNNING)
            go_to(computer, computer->p + 1);
    }
    *done = count;
    return computer->progress;
}
