/* Decimal arithmetic, and conversion to and from packed decimal. */
#include "machines/s360/packed.h"
#include "machines/s360/processor.h"

/* The longest field has 31 digits; one more holds a carry. */
enum { DIGITS = 32, LONGEST_FACTOR = 8 };

struct decimal {
    bool negative;
    uint8_t digits[DIGITS]; /* the units first */
};

static uint32_t digits_in(uint32_t size) {
    return 2 * size - 1;
}

static struct decimal fetch_decimal(struct lw_s360 *cpu, struct field field) {
    unsigned sign = *byte_of(cpu, field, field.size - 1) & 15;
    struct decimal number = {.negative = is_minus(sign)};
    require(cpu, !is_digit(sign), LW_S360_DATA);
    for (uint32_t n = 0; n < digits_in(field.size); n++) {
        unsigned byte = *byte_of(cpu, field, field.size - 1 - (n + 1) / 2);
        number.digits[n] = (uint8_t)(n % 2 ? byte & 15 : byte >> 4);
        require(cpu, is_digit(number.digits[n]), LW_S360_DATA);
    }
    return number;
}

static void store_decimal(struct lw_s360 *cpu, struct field field, const struct decimal *number) {
    unsigned sign = number->negative ? MINUS : PLUS;
    for (size_t n = 0; n < field.size; n++)
        *byte_of(cpu, field, field.size - 1 - (uint32_t)n) =
            (uint8_t)((unsigned)number->digits[2 * n] << 4 |
                      (n ? number->digits[2 * n - 1] : sign));
}

static uint32_t significant_digits(const struct decimal *number) {
    uint32_t count = DIGITS;
    while (count && !number->digits[count - 1])
        count--;
    return count;
}

/* Of a number of at most 15 digits. */
static uint64_t magnitude_of(const struct decimal *number) {
    uint64_t value = 0;
    for (uint32_t n = digits_in(LONGEST_FACTOR); n--;)
        value = value * 10 + number->digits[n];
    return value;
}

static struct decimal decimal_of(uint64_t magnitude, bool negative) {
    struct decimal number = {.negative = negative};
    for (unsigned n = 0; magnitude; magnitude /= 10)
        number.digits[n++] = (uint8_t)(magnitude % 10);
    return number;
}

static bool is_smaller(const struct decimal *a, const struct decimal *b) {
    unsigned n = DIGITS - 1;
    while (n && a->digits[n] == b->digits[n])
        n--;
    return a->digits[n] < b->digits[n];
}

/* A sum of zero is positive. */
static struct decimal sum_of(struct decimal a, struct decimal b) {
    bool swaps = is_smaller(&a, &b);
    struct decimal sum = swaps ? b : a;
    const struct decimal *smaller = swaps ? &a : &b;
    int direction = a.negative == b.negative ? 1 : -1;
    int carry = 0;
    for (unsigned n = 0; n < DIGITS; n++) {
        int digit = sum.digits[n] + direction * smaller->digits[n] + carry;
        carry = digit < 0 ? -1 : digit > 9;
        sum.digits[n] = (uint8_t)(digit - 10 * carry);
    }
    sum.negative = sum.negative && significant_digits(&sum);
    return sum;
}

static unsigned sign_condition(const struct decimal *number) {
    return !significant_digits(number) ? 0 : number->negative ? 1 : 2;
}

/* AP, SP, ZAP and CP. */
static void add(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    bool compares = i->operation == OPERATION(CP);
    struct field first = compares ? readable(cpu, first_address(cpu, i), i->l1 + 1)
                                  : writable(cpu, first_address(cpu, i), i->l1 + 1);
    struct decimal addend = fetch_decimal(cpu, readable(cpu, second_address(cpu, i), i->l2 + 1));
    addend.negative ^= compares || i->operation == OPERATION(SP);
    struct decimal sum = sum_of(
        i->operation == OPERATION(ZAP) ? (struct decimal){0} : fetch_decimal(cpu, first), addend);
    cpu->psw.condition = sign_condition(&sum);
    if (compares)
        return;
    store_decimal(cpu, first, &sum);
    if (significant_digits(&sum) > digits_in(first.size)) {
        cpu->psw.condition = 3;
        require(cpu, !(cpu->psw.program_mask & LW_S360_MASK_DECIMAL_OVERFLOW),
                LW_S360_DECIMAL_OVERFLOW);
    }
}

/* The operands of MP and DP. The product, or the quotient, keeps the sign that the rules of algebra
 * give it even if it is zero. */
struct factors {
    struct field field;
    struct decimal first;
    uint64_t second;
    uint32_t second_size;
    bool signs_differ;
};

static struct factors fetch_factors(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    require(cpu, i->l2 < LONGEST_FACTOR && i->l2 < i->l1, LW_S360_SPECIFICATION);
    struct field first_field = writable(cpu, first_address(cpu, i), i->l1 + 1);
    struct field second_field = readable(cpu, second_address(cpu, i), i->l2 + 1);
    struct decimal first = fetch_decimal(cpu, first_field);
    struct decimal second = fetch_decimal(cpu, second_field);
    return (struct factors){.field = first_field,
                            .first = first,
                            .second = magnitude_of(&second),
                            .second_size = second_field.size,
                            .signs_differ = first.negative != second.negative};
}

static void multiply(struct lw_s360 *cpu, struct factors factors) {
    /* The multiplicand must start with as many zero bytes as the multiplier has bytes. */
    require(cpu,
            significant_digits(&factors.first) <=
                digits_in(factors.field.size - factors.second_size),
            LW_S360_DATA);
    struct decimal product = {.negative = factors.signs_differ};
    uint64_t carry = 0;
    for (unsigned n = 0; n < DIGITS; n++, carry /= 10) {
        carry += factors.first.digits[n] * factors.second;
        product.digits[n] = (uint8_t)(carry % 10);
    }
    store_decimal(cpu, factors.field, &product);
}

static void divide(struct lw_s360 *cpu, struct factors factors) {
    require(cpu, factors.second != 0, LW_S360_DECIMAL_DIVIDE);
    struct decimal quotient = {.negative = factors.signs_differ};
    uint64_t rest = 0;
    for (uint32_t n = digits_in(factors.field.size); n--; rest %= factors.second) {
        rest = rest * 10 + factors.first.digits[n];
        quotient.digits[n] = (uint8_t)(rest / factors.second);
    }
    struct field left = {factors.field.address, factors.field.size - factors.second_size};
    struct decimal remainder = decimal_of(rest, factors.first.negative);
    require(cpu, significant_digits(&quotient) <= digits_in(left.size), LW_S360_DECIMAL_DIVIDE);
    store_decimal(cpu, left, &quotient);
    store_decimal(cpu, (struct field){left.address + left.size, factors.second_size}, &remainder);
}

/* ---- Conversion ---- */

static void convert_to_binary(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    struct decimal number =
        fetch_decimal(cpu, readable(cpu, aligned(cpu, indexed_address(cpu, i), 8), 8));
    int64_t value = (int64_t)magnitude_of(&number) * (number.negative ? -1 : 1);
    cpu->registers[i->r1] = (uint32_t)value;
    require(cpu, value == (int32_t)value, LW_S360_FIXED_POINT_DIVIDE);
}

static void convert_to_decimal(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    int64_t value = (int32_t)cpu->registers[i->r1];
    struct decimal number = decimal_of((uint64_t)(value < 0 ? -value : value), value < 0);
    store_decimal(cpu, writable(cpu, aligned(cpu, indexed_address(cpu, i), 8), 8), &number);
}

/* PACK, UNPK and MVO check nothing. They go from the right, and store each byte as soon as they
 * can, which shows where the operands overlap. Both fields shrink as they are used. */

static unsigned take_last(const struct lw_s360 *cpu, struct field *from) {
    return from->size ? *byte_of(cpu, *from, --from->size) : 0;
}

static void put_last(struct lw_s360 *cpu, struct field *to, unsigned byte) {
    if (to->size)
        *byte_of(cpu, *to, --to->size) = (uint8_t)byte;
}

static unsigned swap_halves(unsigned byte) {
    return byte << 4 | byte >> 4;
}

static void pack(struct lw_s360 *cpu, struct field to, struct field from) {
    put_last(cpu, &to, swap_halves(take_last(cpu, &from)));
    while (to.size) {
        unsigned right = take_last(cpu, &from) & 15;
        put_last(cpu, &to, take_last(cpu, &from) << 4 | right);
    }
}

static void unpack(struct lw_s360 *cpu, struct field to, struct field from) {
    put_last(cpu, &to, swap_halves(take_last(cpu, &from)));
    while (to.size) {
        unsigned byte = take_last(cpu, &from);
        put_last(cpu, &to, ZONE | byte);
        put_last(cpu, &to, ZONE | byte >> 4);
    }
}

static void move_with_offset(struct lw_s360 *cpu, struct field to, struct field from) {
    unsigned right = *byte_of(cpu, to, to.size - 1) & 15;
    while (to.size) {
        unsigned byte = take_last(cpu, &from);
        put_last(cpu, &to, byte << 4 | right);
        right = byte >> 4;
    }
}

static void rearrange(struct lw_s360 *cpu, const lw_s360_instruction *i,
                      void (*method)(struct lw_s360 *cpu, struct field to, struct field from)) {
    struct field to = writable(cpu, first_address(cpu, i), i->l1 + 1);
    method(cpu, to, readable(cpu, second_address(cpu, i), i->l2 + 1));
}

void lw_s360_decimal(struct lw_s360 *cpu, const lw_s360_instruction *i) {
    switch (i->operation) {
        ON(MP, multiply(cpu, fetch_factors(cpu, i)));
        ON(DP, divide(cpu, fetch_factors(cpu, i)));
        ON(CVB, convert_to_binary(cpu, i));
        ON(CVD, convert_to_decimal(cpu, i));
        ON(PACK, rearrange(cpu, i, pack));
        ON(UNPK, rearrange(cpu, i, unpack));
        ON(MVO, rearrange(cpu, i, move_with_offset));
    default:
        add(cpu, i);
    }
}
