/* Hexadecimal floating point, in its final System/360 form: one guard digit at both precisions,
 * HALVE normalises, and an exponent that overflows or underflows goes round by 128.
 *
 * A short number is the left half of a long one, so both are worked on as long, and a precision
 * is the count of fraction digits that are kept. */
#include "machines/s360/processor.h"

enum precision { SHORT = 6, LONG = 14 };
enum { GUARDED_BITS = 4 * (LONG + 1), BIAS = DOS_YES_EXPONENT_BIAS, EXPONENTS = 2 * BIAS };

struct number {
    bool negative;
    int exponent;      /* of 16, with the bias */
    uint64_t fraction; /* the long fraction, followed by a guard digit */
};

static uint64_t truncated(uint64_t fraction, unsigned digits) {
    return fraction & ~lw_mask(GUARDED_BITS - 4 * digits);
}

static struct number unpacked(uint64_t bits, enum precision precision) {
    uint8_t bytes[sizeof bits];
    to_bytes(bytes, sizeof bytes, bits);
    return (struct number){.negative = dos_yes_get_floating_negative(bytes, 0),
                           .exponent = (int)dos_yes_get_floating_exponent(bytes, 0),
                           .fraction =
                               truncated(dos_yes_get_floating_fraction(bytes, 0) << 4, precision)};
}

static struct number normalised(struct number number) {
    while (number.fraction && !(number.fraction >> (GUARDED_BITS - 4))) {
        number.fraction <<= 4;
        number.exponent--;
    }
    return number;
}

static unsigned sign_condition(struct number number) {
    return !number.fraction ? 0 : number.negative ? 1 : 2;
}

/* ---- Operands and results ---- */

/* An instruction with its operands. The result replaces the first. */
struct operands {
    struct lw_s360 *cpu;
    enum precision precision;
    uint64_t *target;
    struct number first, second;
};

static uint64_t *float_register(struct lw_s360 *cpu, uint64_t r) {
    require(cpu, r % 2 == 0 && r / 2 < LW_COUNT(cpu->floats), LW_S360_SPECIFICATION);
    return &cpu->floats[r / 2];
}

static struct operands operands_of(struct lw_s360 *cpu, const lw_s360_instruction *i,
                                   enum precision precision) {
    uint64_t *target = float_register(cpu, i->r1);
    uint64_t second = i->bits == DOS_YES_RR_BITS ? *float_register(cpu, i->r2)
                      : precision == LONG        ? fetch(cpu, indexed_address(cpu, i), 8)
                                                 : fetch(cpu, indexed_address(cpu, i), 4) << 32;
    return (struct operands){cpu, precision, target, unpacked(*target, precision),
                             unpacked(second, precision)};
}

/* A short result leaves the right half of the register alone. */
static void put(struct operands on, struct number number) {
    uint8_t bytes[sizeof *on.target] = {0};
    dos_yes_set_floating_negative(bytes, 0, number.negative);
    dos_yes_set_floating_exponent(bytes, 0, (uint64_t)number.exponent % EXPONENTS);
    dos_yes_set_floating_fraction(bytes, 0, number.fraction >> 4);
    uint64_t bits = from_bytes(bytes, sizeof bytes);
    *on.target = on.precision == LONG ? bits : lw_deposit(bits, 0, 32, *on.target);
}

/* Turns into a true zero whatever is lost without an interruption. */
static void put_result(struct operands on, struct number result, bool is_sum) {
    unsigned mask = on.cpu->psw.program_mask;
    enum lw_s360_check check = LW_S360_NO_CHECK;
    result.fraction = truncated(result.fraction, on.precision);
    if (!result.fraction && is_sum && (mask & LW_S360_MASK_SIGNIFICANCE)) {
        result.negative = false;
        check = LW_S360_SIGNIFICANCE;
    } else if (result.fraction && result.exponent >= EXPONENTS) {
        check = LW_S360_EXPONENT_OVERFLOW;
    } else if (result.fraction && result.exponent < 0 && (mask & LW_S360_MASK_EXPONENT_UNDERFLOW)) {
        check = LW_S360_EXPONENT_UNDERFLOW;
    } else if (!result.fraction || result.exponent < 0) {
        result = (struct number){0};
    }
    put(on, result);
    if (is_sum)
        on.cpu->psw.condition = sign_condition(result);
    require(on.cpu, check == LW_S360_NO_CHECK, check);
}

/* ---- Operations ---- */

static void load(struct operands on) {
    put(on, on.second);
}

static void load_and_test(struct operands on) {
    put(on, on.second);
    on.cpu->psw.condition = sign_condition(on.second);
}

static void load_complement(struct operands on) {
    on.second.negative = !on.second.negative;
    load_and_test(on);
}

static void load_positive(struct operands on) {
    on.second.negative = false;
    load_and_test(on);
}

static void load_negative(struct operands on) {
    on.second.negative = true;
    load_and_test(on);
}

/* The fraction at a larger exponent, with its sign. What passes the guard digit is lost. */
static int64_t scaled(struct number number, int exponent, enum precision precision) {
    int digits = exponent - number.exponent;
    int64_t value =
        digits > LONG ? 0 : (int64_t)truncated(number.fraction >> 4 * digits, precision + 1);
    return number.negative ? -value : value;
}

static struct number sum_of(struct operands on) {
    int exponent = on.first.exponent > on.second.exponent ? on.first.exponent : on.second.exponent;
    int64_t value =
        scaled(on.first, exponent, on.precision) + scaled(on.second, exponent, on.precision);
    struct number sum = {value < 0, exponent, (uint64_t)(value < 0 ? -value : value)};
    if (sum.fraction >> GUARDED_BITS) {
        sum.fraction >>= 4;
        sum.exponent++;
    }
    return sum;
}

static struct operands negated(struct operands on) {
    on.second.negative = !on.second.negative;
    return on;
}

static void add(struct operands on) {
    put_result(on, normalised(sum_of(on)), true);
}

static void subtract(struct operands on) {
    add(negated(on));
}

static void add_unnormalised(struct operands on) {
    put_result(on, sum_of(on), true);
}

static void subtract_unnormalised(struct operands on) {
    add_unnormalised(negated(on));
}

static void compare(struct operands on) {
    on.cpu->psw.condition = sign_condition(sum_of(negated(on)));
}

static void halve(struct operands on) {
    on.second.fraction >>= 1;
    put_result(on, normalised(on.second), false);
}

/* The top 60 bits of the product of two 60-bit numbers. */
static uint64_t high_product(uint64_t a, uint64_t b) {
    enum { HALF = GUARDED_BITS / 2 };
    uint64_t a_low = a & lw_mask(HALF);
    uint64_t b_low = b & lw_mask(HALF);
    uint64_t middle = (a >> HALF) * b_low + a_low * (b >> HALF) + (a_low * b_low >> HALF);
    return (a >> HALF) * (b >> HALF) + (middle >> HALF);
}

/* The product of short numbers is long. */
static void multiply(struct operands on) {
    struct number a = normalised(on.first);
    struct number b = normalised(on.second);
    struct number product = {a.negative != b.negative, a.exponent + b.exponent - BIAS,
                             high_product(a.fraction, b.fraction)};
    on.precision = LONG;
    put_result(on, normalised(product), false);
}

static void divide(struct operands on) {
    struct number a = normalised(on.first);
    struct number b = normalised(on.second);
    require(on.cpu, b.fraction != 0, LW_S360_FLOATING_POINT_DIVIDE);
    /* One digit before the point, and as many after it as a long fraction has. */
    struct number quotient = {a.negative != b.negative, a.exponent - b.exponent + BIAS + 1, 0};
    for (unsigned digit = 0; digit <= LONG; digit++) {
        quotient.fraction = quotient.fraction << 4 | a.fraction / b.fraction;
        a.fraction = a.fraction % b.fraction << 4;
    }
    put_result(on, normalised(quotient), false);
}

#define BOTH(short_form, long_form, method)                                                        \
    [OPERATION(short_form)] = {method, SHORT}, [OPERATION(long_form)] = {method, LONG}

static const struct {
    void (*method)(struct operands on);
    enum precision precision;
} methods[] = {
    BOTH(LER, LDR, load),
    BOTH(LE, LD, load),
    BOTH(LTER, LTDR, load_and_test),
    BOTH(LCER, LCDR, load_complement),
    BOTH(LPER, LPDR, load_positive),
    BOTH(LNER, LNDR, load_negative),
    BOTH(AER, ADR, add),
    BOTH(AE, AD, add),
    BOTH(SER, SDR, subtract),
    BOTH(SE, SD, subtract),
    BOTH(AUR, AWR, add_unnormalised),
    BOTH(AU, AW, add_unnormalised),
    BOTH(SUR, SWR, subtract_unnormalised),
    BOTH(SU, SW, subtract_unnormalised),
    BOTH(CER, CDR, compare),
    BOTH(CE, CD, compare),
    BOTH(HER, HDR, halve),
    BOTH(MER, MDR, multiply),
    BOTH(ME, MD, multiply),
    BOTH(DER, DDR, divide),
    BOTH(DE, DD, divide),
};

void lw_s360_floating(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    switch (i->operation) {
        ON(STE, store(cpu, indexed_address(cpu, i), 4, *float_register(cpu, i->r1) >> 32));
        ON(STD, store(cpu, indexed_address(cpu, i), 8, *float_register(cpu, i->r1)));
    default:
        require(cpu, i->operation < LW_COUNT(methods) && methods[i->operation].method,
                LW_S360_OPERATION);
        methods[i->operation].method(operands_of(cpu, i, methods[i->operation].precision));
    }
}
