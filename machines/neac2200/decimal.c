/* Signed decimal arithmetic. */
#include "machines/neac2200/fields.h"

enum { MOST_DIGITS = 1000, LARGEST_DIGIT_CODE = 013 };

static unsigned digit_of(uint8_t cell) {
    unsigned digit = cell & NEAC2200_DIGIT;
    return digit <= LARGEST_DIGIT_CODE ? digit : 0;
}

static void set_zone(uint8_t *cell, unsigned zone) {
    *cell = (uint8_t)((*cell & ~(unsigned)NEAC2200_ZONE) | zone);
}

static unsigned zone_of_sign(bool negative) {
    return negative ? NEAC2200_MINUS_ZONE : NEAC2200_PLUS_ZONE;
}

/* ---- Addition ---- */

/* Turns the ten's complement that a subtraction left into a magnitude. */
static void recomplement(struct lw_neac_cursor b) {
    unsigned carry = 1;
    for (uint8_t *cell = NULL; !cell || !(*cell & NEAC2200_WORD_MARK);) {
        cell = lw_neac_left(&b);
        unsigned sum = 9 - digit_of(*cell) + carry;
        carry = sum / 10;
        lw_neac_store(cell, sum % 10);
    }
}

static void settle_sum(struct lw_neac_cpu *cpu, uint8_t units, bool unlike, bool carried) {
    unsigned zone = units & NEAC2200_ZONE;
    if (unlike) {
        if (!carried)
            recomplement(lw_neac_cursor(cpu, cpu->bar));
        zone = zone_of_sign(lw_neac_is_negative(units) == carried);
    } else if (carried) {
        cpu->overflow = true;
    }
    set_zone(&cpu->memory[cpu->bar], zone);
}

bool lw_neac_add(struct lw_neac_cpu *cpu, bool subtract) {
    struct lw_neac_cursor a = lw_neac_cursor(cpu, cpu->aar);
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    uint8_t units = cpu->memory[cpu->bar];
    bool unlike =
        (lw_neac_is_negative(cpu->memory[cpu->aar]) != subtract) != lw_neac_is_negative(units);
    unsigned carry = unlike;
    unsigned any_digit = 0;
    bool a_ended = false;
    for (uint32_t count = 0; count <= b.mask; count++) {
        unsigned addend = digit_of(lw_neac_extended(&a, &a_ended));
        uint8_t *to = lw_neac_left(&b);
        unsigned sum = digit_of(*to) + (unlike ? 9 - addend % 10 : addend) + carry;
        carry = sum / 10;
        any_digit |= sum % 10;
        lw_neac_store(to, sum % 10);
        if (*to & NEAC2200_WORD_MARK) {
            cpu->zero_balance = !any_digit;
            settle_sum(cpu, units, unlike, carry != 0);
            return lw_neac_finish(cpu, a, b);
        }
    }
    return lw_neac_endless(cpu);
}

bool lw_neac_zero_and_add(struct lw_neac_cpu *cpu, bool subtract) {
    struct lw_neac_cursor a = lw_neac_cursor(cpu, cpu->aar);
    struct lw_neac_cursor b = lw_neac_cursor(cpu, cpu->bar);
    unsigned zone = zone_of_sign(lw_neac_is_negative(cpu->memory[cpu->aar]) != subtract);
    bool a_ended = false;
    for (uint32_t count = 0; count <= b.mask; count++, zone = 0) {
        unsigned digit = digit_of(lw_neac_extended(&a, &a_ended));
        uint8_t *to = lw_neac_left(&b);
        lw_neac_store(to, zone | digit);
        if (*to & NEAC2200_WORD_MARK)
            return lw_neac_finish(cpu, a, b);
    }
    return lw_neac_endless(cpu);
}

/* ---- Multiplication and division, on copies ---- */

struct number {
    uint32_t length;
    uint32_t significant; /* the length without leading zeros */
    bool negative;
    uint8_t digits[MOST_DIGITS + 1]; /* the units first */
};

static void trim(struct number *number) {
    number->significant = number->length;
    while (number->significant && !number->digits[number->significant - 1])
        number->significant--;
}

static bool too_long(struct lw_neac_cpu *cpu) {
    cpu->fault = "a field of more than 1000 digits cannot be multiplied or divided";
    return false;
}

/* Reads leftwards to a word mark or, if `length` is not 0, that many digits. */
static bool read_number(struct lw_neac_cpu *cpu, uint32_t address, uint32_t length,
                        struct number *number) {
    struct lw_neac_cursor at = lw_neac_cursor(cpu, address);
    number->negative = lw_neac_is_negative(cpu->memory[address]);
    for (uint32_t count = 1; count <= MOST_DIGITS; count++) {
        uint8_t cell = *lw_neac_left(&at);
        number->digits[count - 1] = (uint8_t)(digit_of(cell) % 10);
        if (length ? count == length : cell & NEAC2200_WORD_MARK) {
            number->length = count;
            trim(number);
            return true;
        }
    }
    return too_long(cpu);
}

static void write_number(struct lw_neac_cpu *cpu, uint32_t address, uint32_t length,
                         const struct number *number) {
    struct lw_neac_cursor at = lw_neac_cursor(cpu, address);
    unsigned zone = zone_of_sign(number->negative && number->significant);
    for (uint32_t i = 0; i < length; i++, zone = 0)
        lw_neac_store(lw_neac_left(&at), zone | (i < number->significant ? number->digits[i] : 0));
}

static void multiply(const struct number *a, const struct number *b, struct number *product) {
    product->length = a->significant + b->significant;
    product->negative = a->negative != b->negative;
    memset(product->digits, 0, product->length);
    for (uint32_t i = 0; i < a->significant; i++) {
        unsigned carry = 0;
        for (uint32_t j = 0; j < b->significant; j++) {
            carry += product->digits[i + j] + (unsigned)a->digits[i] * b->digits[j];
            product->digits[i + j] = (uint8_t)(carry % 10);
            carry /= 10;
        }
        product->digits[i + b->significant] = (uint8_t)carry;
    }
    trim(product);
}

bool lw_neac_multiply(struct lw_neac_cpu *cpu) {
    struct number multiplicand;
    struct number multiplier;
    struct number product;
    if (!read_number(cpu, cpu->aar, 0, &multiplicand) || !read_number(cpu, cpu->bar, 0, &product))
        return false;
    uint32_t length = product.length;
    uint32_t room = multiplicand.length + 1;
    if (length <= room) {
        cpu->fault = "the B field is too short: it needs the multiplier, then one more character "
                     "than the A field has";
        return false;
    }
    if (!read_number(cpu, lw_neac_offset(cpu, cpu->bar, -(int32_t)room), length - room,
                     &multiplier))
        return false;
    multiply(&multiplicand, &multiplier, &product);
    write_number(cpu, cpu->bar, length, &product);
    cpu->zero_balance = !product.significant;
    cpu->aar = lw_neac_offset(cpu, cpu->aar, -(int32_t)multiplicand.length);
    cpu->bar = lw_neac_offset(cpu, cpu->bar, -(int32_t)length);
    return true;
}

/* `window` has one digit more than the divisor. */
static bool take_away(uint8_t *window, const struct number *divisor) {
    uint32_t length = divisor->significant;
    uint32_t top = length;
    while (top && window[top - 1] == divisor->digits[top - 1])
        top--;
    if (!window[length] && top && window[top - 1] < divisor->digits[top - 1])
        return false;
    unsigned borrow = 0;
    for (uint32_t i = 0; i < length; i++) {
        unsigned taken = divisor->digits[i] + borrow;
        borrow = window[i] < taken;
        window[i] = (uint8_t)(window[i] + 10 * borrow - taken);
    }
    window[length] = (uint8_t)(window[length] - borrow);
    return true;
}

/* Leaves the remainder in `dividend`. */
static void divide(struct number *dividend, const struct number *divisor, struct number *quotient) {
    quotient->negative = dividend->negative != divisor->negative;
    quotient->length = dividend->significant < divisor->significant
                           ? 0
                           : dividend->significant - divisor->significant + 1;
    dividend->digits[dividend->significant] = 0;
    for (uint32_t place = quotient->length; place-- > 0;) {
        quotient->digits[place] = 0;
        while (take_away(&dividend->digits[place], divisor))
            quotient->digits[place]++;
    }
    trim(quotient);
    trim(dividend);
}

/* BAR is at the dividend's first digit, and the first character with a zone is its last. */
static uint32_t dividend_length(struct lw_neac_cpu *cpu) {
    struct lw_neac_cursor at = lw_neac_cursor(cpu, cpu->bar);
    uint32_t length = 1;
    while (length <= MOST_DIGITS && !(*lw_neac_step(&at, 1) & NEAC2200_ZONE))
        length++;
    return length;
}

bool lw_neac_divide(struct lw_neac_cpu *cpu) {
    struct number divisor;
    struct number dividend;
    struct number quotient;
    if (!read_number(cpu, cpu->aar, 0, &divisor))
        return false;
    cpu->aar = lw_neac_offset(cpu, cpu->aar, -(int32_t)divisor.length);
    if (!divisor.significant) {
        cpu->overflow = true;
        return true;
    }
    uint32_t length = dividend_length(cpu);
    uint32_t units = lw_neac_offset(cpu, cpu->bar, (int32_t)length - 1);
    if (!read_number(cpu, units, length, &dividend))
        return false;
    divide(&dividend, &divisor, &quotient);
    uint32_t quotient_units = lw_neac_offset(cpu, units, -(int32_t)divisor.length - 1);
    write_number(cpu, quotient_units, length - 1, &quotient);
    write_number(cpu, units, divisor.length + 1, &dividend);
    cpu->overflow |= quotient.significant == length;
    cpu->zero_balance = !quotient.significant;
    cpu->bar = lw_neac_offset(cpu, quotient_units, -1);
    return true;
}
