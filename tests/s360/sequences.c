/* `sequences SEED` writes random instruction sequences, as memory from FIRST_BLOCK on.
 *
 * It has its own table of operation codes, and uses nothing of the description. Operands are
 * aligned, since a System/370 does not ask for that, and stay in their block unless they are meant
 * to cause a program check. */
#include "tests/s360/layout.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The parts of a block's data. */
enum {
    DECIMALS = DATA,
    DECIMAL_COUNT = 6,
    NUMBERS = DECIMALS + 16 * DECIMAL_COUNT,
    NUMBER_COUNT = 8,
    PATTERN = NUMBERS + 8 * NUMBER_COUNT,
    PATTERN_SIZE = 32,
    WORDS = PATTERN + PATTERN_SIZE,
};

enum { MOST_STEPS = 8, LONGEST_STEP = 18, BC = 0x47, LA = 0x41, SVC = 0x0a };

struct maker {
    uint64_t seed;
    uint8_t *block;
    unsigned end; /* of the code so far */
    /* No instruction changes these registers. They hold the address of the block, a small multiple
     * of 8, and an address just below the end of storage. */
    unsigned base, index, edge;
    unsigned index_value;
};

static uint64_t random_bits(struct maker *m) {
    uint64_t z = m->seed += 0x9e3779b97f4a7c15U;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9U;
    z = (z ^ z >> 27) * 0x94d049bb133111ebU;
    return z ^ z >> 31;
}

static unsigned below(struct maker *m, unsigned limit) {
    return (unsigned)(random_bits(m) % limit);
}

static bool one_in(struct maker *m, unsigned count) {
    return below(m, count) == 0;
}

/* ---- Data, rich in the values at which behaviour changes ---- */

static uint32_t random_word(struct maker *m) {
    static const uint32_t edges[] = {0,          0,          1,      0xffffffff,
                                     0x7fffffff, 0x80000000, 0x8000, 0x40000000};
    if (one_in(m, 3))
        return edges[below(m, 8)];
    uint32_t word = (uint32_t)random_bits(m);
    word >>= one_in(m, 2) ? below(m, 32) : 0;
    return one_in(m, 2) ? word : 0 - word;
}

static uint64_t random_float(struct maker *m) {
    static const uint64_t edges[] = {0, 0x10000000000000, 0xffffffffffffff, 0xffffff00000000, 1};
    static const unsigned exponents[] = {0, 0x3e, 0x3f, 0x40, 0x40, 0x46, 0x4d, 0x7d};
    uint64_t fraction = one_in(m, 3) ? edges[below(m, 5)] : random_bits(m) >> 8;
    fraction >>= one_in(m, 4) ? 4 * below(m, 14) : 0;
    uint64_t exponent = exponents[below(m, 8)];
    exponent = one_in(m, 8) ? below(m, 128) : exponent + below(m, 3);
    return (uint64_t)below(m, 2) << 63 | exponent << 56 | fraction;
}

/* Its last bytes, however many, are a number too. */
static void make_decimal(struct maker *m, uint8_t *field) {
    unsigned digits = below(m, one_in(m, 2) ? 12 : 32);
    bool nines = one_in(m, 8);
    field[15] = (uint8_t)(10 + below(m, 6));
    for (unsigned n = 1; n <= digits; n++)
        field[15 - n / 2] |= (uint8_t)((nines ? 9 : below(m, 10)) << n % 2 * 4);
    if (one_in(m, 40))
        field[15 - below(m, 4)] ^= 0x88;
}

static void make_data(struct maker *m) {
    static const uint8_t pattern[] = {0x20, 0x20, 0x20, 0x20, 0x20, 0x21, 0x22, 0x40, 0x4b, 0x5c};
    for (size_t n = 0; n < DECIMAL_COUNT; n++)
        make_decimal(m, m->block + DECIMALS + 16 * n);
    for (size_t n = 0; n < NUMBER_COUNT; n++)
        put_number(m->block + NUMBERS + 8 * n, 8, random_float(m));
    for (size_t n = 0; n < PATTERN_SIZE; n++)
        m->block[PATTERN + n] = pattern[below(m, sizeof pattern)];
    for (size_t at = WORDS; at < BLOCK_SIZE; at += 4)
        put_number(m->block + at, 4, random_word(m));
}

/* The top byte of an address is ignored, so it is given rubbish. */
static void set_address(struct maker *m, size_t r, uint32_t address) {
    put_number(m->block + REGISTERS + 4 * r, 4, below(m, 256) << 24 | address);
}

static void make_registers(struct maker *m, uint32_t address) {
    for (size_t r = 0; r < 16; r++)
        put_number(m->block + REGISTERS + 4 * r, 4, random_word(m));
    for (size_t r = 0; r < 4; r++)
        put_number(m->block + FLOATS + 8 * r, 8, random_float(m));
    /* TRT and EDMK change registers 1 and 2. */
    m->base = 3 + below(m, 13);
    m->index = 3 + (m->base - 3 + 1 + below(m, 6)) % 13;
    m->edge = 3 + (m->base - 3 + 7 + below(m, 6)) % 13;
    m->index_value = 8 * below(m, CODE / 8);
    set_address(m, m->base, address);
    set_address(m, m->index, m->index_value);
    set_address(m, m->edge, STORAGE_SIZE - 16);
    /* Key 1 and the problem state; any condition code and program mask. */
    put_number(m->block + PSW, 4, 0x00110000);
    put_number(m->block + PSW + 4, 4, below(m, 64) << 24 | (address + CODE));
}

/* ---- Operands ---- */

static bool is_kept(const struct maker *m, unsigned r) {
    return r == m->base || r == m->index || r == m->edge;
}

static unsigned free_register(struct maker *m) {
    unsigned r = below(m, 16);
    while (is_kept(m, r))
        r = below(m, 16);
    return r;
}

static unsigned address_register(struct maker *m) {
    unsigned r = free_register(m);
    return r ? r : 1;
}

static unsigned free_pair(struct maker *m) {
    unsigned r = 2 * below(m, 8);
    while (is_kept(m, r) || is_kept(m, r + 1))
        r = 2 * below(m, 8);
    return r + one_in(m, 20);
}

static unsigned float_register(struct maker *m) {
    return one_in(m, 40) ? below(m, 16) : 2 * below(m, 4);
}

/* A base and displacement for that offset in the block. */
static unsigned own(const struct maker *m, unsigned offset) {
    return m->base << 12 | offset;
}

/* The same, but now and then protected, or across or past the end of storage. */
static unsigned risky(struct maker *m, unsigned offset) {
    if (!one_in(m, 40))
        return own(m, offset);
    return one_in(m, 2) ? ZEROS + offset : m->edge << 12 | offset % 32;
}

static unsigned anywhere(struct maker *m, unsigned size, unsigned alignment) {
    unsigned start = one_in(m, 4) ? DATA : WORDS;
    return start + below(m, BLOCK_SIZE - start - size + 1) / alignment * alignment;
}

static unsigned decimal_field(struct maker *m, unsigned size) {
    return DECIMALS + 16 * below(m, DECIMAL_COUNT) + 16 - size;
}

/* ---- Instructions ---- */

static void emit(struct maker *m, unsigned size, unsigned value) {
    put_number(m->block + m->end, size, value);
    m->end += size;
}

static void emit_head(struct maker *m, unsigned op, unsigned left, unsigned right) {
    emit(m, 2, op << 8 | left << 4 | right);
}

static void emit_indexed(struct maker *m, unsigned op, unsigned r, unsigned address) {
    bool indexes = address >> 12 == m->base && one_in(m, 2);
    emit_head(m, op, r, indexes ? m->index : 0);
    emit(m, 2, address - (indexes ? m->index_value : 0));
}

static void registers(struct maker *m, unsigned op) {
    unsigned r = op == 0x1c || op == 0x1d ? free_pair(m) : free_register(m);
    emit_head(m, op, r, below(m, 16));
}

static void general(struct maker *m, unsigned op) {
    unsigned size = op >= 0x50 ? 4 : op >= 0x41 && op <= 0x43 ? 1 : 2;
    unsigned r = op == 0x5c || op == 0x5d ? free_pair(m) : free_register(m);
    emit_indexed(m, op, r, risky(m, anywhere(m, size, size)));
}

static void conversion(struct maker *m, unsigned op) {
    unsigned r = free_register(m);
    emit_indexed(m, op, r, risky(m, decimal_field(m, 8)));
}

static void float_registers(struct maker *m, unsigned op) {
    unsigned r = float_register(m);
    emit_head(m, op, r, float_register(m));
}

static void float_storage(struct maker *m, unsigned op) {
    unsigned r = float_register(m);
    emit_indexed(m, op, r, risky(m, NUMBERS + 8 * below(m, NUMBER_COUNT)));
}

static void shift(struct maker *m, unsigned op) {
    emit_head(m, op, op >= 0x8c ? free_pair(m) : free_register(m), 0);
    emit(m, 2, below(m, one_in(m, 2) ? 34 : 0x10000));
}

static void multiple(struct maker *m, unsigned op) {
    unsigned first = free_register(m);
    unsigned count = 1;
    for (unsigned most = 1 + below(m, 16);
         count < most && (op == 0x90 || !is_kept(m, (first + count) % 16));)
        count++;
    emit_head(m, op, first, (first + count - 1) % 16);
    emit(m, 2, risky(m, anywhere(m, 4 * count, 4)));
}

static void immediate(struct maker *m, unsigned op) {
    emit_head(m, op, 0, random_word(m) & 0xff);
    emit(m, 2, risky(m, anywhere(m, 1, 1)));
}

static void string(struct maker *m, unsigned op) {
    unsigned size = 1 + below(m, one_in(m, 2) ? 4 : 64);
    unsigned first = anywhere(m, size, 1);
    emit_head(m, op, 0, size - 1);
    emit(m, 2, risky(m, first));
    emit(m, 2, own(m, one_in(m, 3) ? first - 2 + below(m, 5) : anywhere(m, size, 1)));
}

static void edit(struct maker *m, unsigned op) {
    unsigned size = 1 + below(m, PATTERN_SIZE / 2);
    emit_head(m, op, 0, size - 1);
    emit(m, 2, own(m, PATTERN + below(m, PATTERN_SIZE / 2)));
    emit(m, 2, own(m, decimal_field(m, 1 + below(m, 8))));
}

static void decimal(struct maker *m, unsigned op) {
    unsigned first = 1 + below(m, 16);
    unsigned second = 1 + below(m, op >= 0xfc && !one_in(m, 8) ? (first + 1) / 2 : 16);
    bool checks_nothing = op <= 0xf3 && one_in(m, 2);
    emit_head(m, op, first - 1, second - 1);
    emit(m, 2, own(m, checks_nothing ? anywhere(m, first, 1) : decimal_field(m, first)));
    emit(m, 2, own(m, checks_nothing ? anywhere(m, second, 1) : decimal_field(m, second)));
}

/* A branch passes over an instruction that leaves a trace. */
static void branch(struct maker *m, unsigned op) {
    unsigned r = op == BC || op == 0x07 ? below(m, 16) : free_register(m);
    if (op < 0x40) {
        unsigned through = free_register(m);
        emit_indexed(m, LA, through, own(m, m->end + 10));
        emit_head(m, op, r, through);
    } else if (op < 0x80) {
        emit_indexed(m, op, r, own(m, m->end + 8));
    } else {
        emit_head(m, op, r, below(m, 16));
        emit(m, 2, own(m, m->end + 6));
    }
    emit_head(m, 0x97, 0, 0xff);
    emit(m, 2, own(m, anywhere(m, 1, 1)));
}

static void interruption(struct maker *m, unsigned op) {
    emit_head(m, op, 0, op == SVC ? below(m, 256) : 0);
    for (unsigned more = op < 0x40 ? 0 : op < 0xc0 ? 1 : 2; more--;)
        emit(m, 2, own(m, WORDS));
}

/* The kinds that EX may name come first. */
static const struct kind {
    void (*make)(struct maker *m, unsigned op);
    const char *codes;
} kinds[] = {
    {registers, "\x04\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f"},
    {general, "\x40\x41\x42\x43\x48\x49\x4a\x4b\x4c\x50\x54\x55\x56\x57\x58\x59\x5a\x5b\x5c\x5d"
              "\x5e\x5f"},
    {conversion, "\x4e\x4f"},
    {float_registers, "\x20\x21\x22\x23\x24\x28\x29\x2a\x2b\x2c\x2d\x2e\x2f"
                      "\x30\x31\x32\x33\x34\x38\x39\x3a\x3b\x3c\x3d\x3e\x3f"},
    {float_storage, "\x60\x68\x69\x6a\x6b\x6c\x6d\x6e\x6f\x70\x78\x79\x7a\x7b\x7c\x7d\x7e\x7f"},
    {shift, "\x88\x89\x8a\x8b\x8c\x8d\x8e\x8f"},
    {multiple, "\x90\x98"},
    {immediate, "\x91\x92\x93\x94\x95\x96\x97"},
    {string, "\xd1\xd2\xd3\xd4\xd5\xd6\xd7\xdc\xdd"},
    {edit, "\xde\xdf\xde\xdf"},
    {decimal, "\xf1\xf2\xf3\xf8\xf9\xfa\xfb\xfc\xfd\xf8\xf9\xfa\xfb\xfc\xfd"},
    {branch, "\x05\x06\x07\x45\x46\x47\x86\x87"},
};

/* SVC, privileged operations, and codes that a System/370 lacks too. */
static const char interrupting_codes[] = "\x0a\x08\x09\x80\x82\x83\x9c\x9d\x9e\x9f\x03\x53\x61\xff";

static void instruction(struct maker *m, bool may_branch) {
    size_t kind_count = sizeof kinds / sizeof kinds[0] - !may_branch;
    if (one_in(m, 100)) {
        interruption(m, (uint8_t)interrupting_codes[below(m, sizeof interrupting_codes - 1)]);
        return;
    }
    unsigned total = 0;
    for (size_t k = 0; k < kind_count; k++)
        total += (unsigned)strlen(kinds[k].codes);
    const struct kind *kind = kinds;
    size_t chosen = below(m, total);
    while (chosen >= strlen(kind->codes))
        chosen -= strlen(kind++->codes);
    kind->make(m, (uint8_t)kind->codes[chosen]);
}

/* The subject lies in the code, and is branched over. A register gives it part of its second byte.
 */
static void execute(struct maker *m) {
    unsigned subject = m->end + 4;
    emit_head(m, BC, 15, 0);
    emit(m, 2, own(m, subject + 6));
    if (one_in(m, 20))
        interruption(m, 0x44);
    else if (one_in(m, 20))
        emit_head(m, 0x05, free_register(m), 0);
    else
        instruction(m, false);
    m->end = subject + 6;
    unsigned r = one_in(m, 4) ? 0 : address_register(m);
    unsigned given = r ? m->block[subject + 1] & below(m, 256) : 0;
    m->block[subject + 1] &= (uint8_t) ~(given & below(m, 256));
    emit_indexed(m, LA, r, below(m, 4) << 8 | (r ? given : 0xff));
    emit_indexed(m, 0x44, r, own(m, subject + one_in(m, 40)));
}

static void make_sequence(struct maker *m, uint32_t address) {
    make_registers(m, address);
    make_data(m);
    m->end = CODE;
    for (unsigned steps = 1 + below(m, MOST_STEPS); steps-- && m->end + LONGEST_STEP + 2 <= DATA;) {
        if (one_in(m, 25))
            execute(m);
        else
            instruction(m, true);
    }
    emit_head(m, SVC, 0, 0);
}

int main(int count, char **words) {
    if (count != 2) {
        (void)fputs("usage: sequences SEED\n", stderr);
        return 2;
    }
    struct maker m = {.seed = strtoull(words[1], NULL, 0)};
    for (uint32_t address = FIRST_BLOCK; address < STORAGE_SIZE; address += BLOCK_SIZE) {
        uint8_t block[BLOCK_SIZE] = {0};
        m.block = block;
        if (address < LAST_BLOCK)
            make_sequence(&m, address);
        else if (address == LAST_BLOCK)
            put_number(block + PSW, 4, 0x00020000);
        (void)fwrite(block, 1, sizeof block, stdout);
    }
    return fflush(stdout) != 0 || ferror(stdout);
}
