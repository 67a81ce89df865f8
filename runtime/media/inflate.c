/* A stream is a series of blocks, each stored or Huffman-coded. A coded block is a series of
 * literal bytes and of matches, which repeat `length` bytes from `distance` bytes earlier. Bits are
 * taken from the low end of each byte, but a code's first bit is its most significant. */
#include "media/inflate.h"

#include "base/cells.h"

enum { LONGEST_CODE = 15, TABLE_BITS = 10 };
enum { END_OF_BLOCK = 256, LAST_LENGTH = 285, LITERALS = 288, LAST_DISTANCE = 29, DISTANCES = 32 };
enum { NO_SYMBOL = LITERALS };

static const char cut_short[] = "the compressed data is cut short";
static const char too_long[] = "the data is longer than its stated size";
static const char bad_lengths[] = "a block's table of code lengths is invalid";

struct code {
    uint16_t table[1 << TABLE_BITS];  /* by the next bits: symbol << 4 | length, 0 if longer */
    uint16_t count[LONGEST_CODE + 1]; /* of the codes of each length */
    uint16_t symbols[LITERALS];       /* in the order of their codes */
};

struct bits {
    struct lw_bytes stream;
    size_t next; /* passes the end when zeros are made up, which `overrun` finds later */
    uint64_t held;
    unsigned count;
};

struct inflater {
    struct bits bits;
    uint8_t *output;
    size_t size, done;
    struct code literals, distances;
};

/* Holds at least 56 bits, which is enough for a whole match. */
LW_INLINE void refill(struct bits *bits) {
    if (LW_UNLIKELY(bits->next + 8 > bits->stream.size)) {
        for (; bits->count < 56; bits->count += 8, bits->next++)
            if (bits->next < bits->stream.size)
                bits->held |= (uint64_t)bits->stream.data[bits->next] << bits->count;
        return;
    }
    bits->held |= lw_load_little(bits->stream.data + bits->next, 8) << bits->count;
    bits->next += (63 - bits->count) / 8;
    bits->count |= 56;
}

LW_INLINE unsigned take(struct bits *bits, unsigned count) {
    unsigned value = (unsigned)(bits->held & ((UINT64_C(1) << count) - 1));
    bits->held >>= count;
    bits->count -= count;
    return value;
}

static bool overrun(const struct bits *bits) {
    return bits->next - bits->count / 8 > bits->stream.size;
}

/* The next `size` whole bytes, or NULL if the stream has fewer. */
static const uint8_t *take_bytes(struct bits *bits, size_t size) {
    size_t start = bits->next - bits->count / 8;
    *bits = (struct bits){.stream = bits->stream, .next = start + size};
    return overrun(bits) ? NULL : bits->stream.data + start;
}

static unsigned reversed(unsigned value, unsigned width) {
    unsigned result = 0;
    for (; width; width--, value >>= 1)
        result = result << 1 | (value & 1);
    return result;
}

/* False if there are more codes than the lengths can tell apart. */
static bool build_code(struct code *code, const uint8_t *lengths, unsigned symbols) {
    memset(code, 0, sizeof *code);
    for (unsigned symbol = 0; symbol < symbols; symbol++)
        code->count[lengths[symbol]]++;
    code->count[0] = 0;
    unsigned next_code[LONGEST_CODE + 1] = {0};
    unsigned next_place[LONGEST_CODE + 1] = {0};
    for (unsigned length = 1; length <= LONGEST_CODE; length++) {
        next_code[length] = (next_code[length - 1] + code->count[length - 1]) << 1;
        next_place[length] = next_place[length - 1] + code->count[length - 1];
        if (next_code[length] + code->count[length] > 1U << length)
            return false;
    }
    for (unsigned symbol = 0; symbol < symbols; symbol++) {
        unsigned length = lengths[symbol];
        if (length)
            code->symbols[next_place[length]++] = (uint16_t)symbol;
        if (!length || length > TABLE_BITS)
            continue;
        for (unsigned i = reversed(next_code[length]++, length); i < LW_COUNT(code->table);
             i += 1U << length)
            code->table[i] = (uint16_t)(symbol << 4 | length);
    }
    return true;
}

/* What the table would hold for a code too long for it. Codes of one length are consecutive. */
static unsigned find_long_code(const struct code *code, uint64_t held) {
    unsigned rank = 0;
    unsigned passed = 0;
    for (unsigned length = 1; length <= LONGEST_CODE; length++, held >>= 1) {
        rank = rank << 1 | (unsigned)(held & 1);
        if (rank < code->count[length])
            return (unsigned)code->symbols[passed + rank] << 4 | length;
        rank -= code->count[length];
        passed += code->count[length];
    }
    return NO_SYMBOL << 4;
}

LW_INLINE unsigned take_symbol(struct bits *bits, const struct code *code) {
    unsigned entry = code->table[bits->held & lw_mask(TABLE_BITS)];
    if (LW_UNLIKELY(!entry))
        entry = find_long_code(code, bits->held);
    take(bits, entry & 15);
    return entry >> 4;
}

/* Lengths and distances are written like floating-point numbers: a symbol holds an exponent and
 * `kept` bits of the value, and the remaining bits follow it. */
LW_INLINE size_t take_number(struct bits *bits, unsigned symbol, unsigned kept) {
    if (symbol < 2U << kept)
        return symbol;
    unsigned extra = (symbol >> kept) - 1;
    return ((size_t)(symbol - (extra << kept)) << extra) + take(bits, extra);
}

LW_INLINE void repeat(uint8_t *to, size_t distance, size_t length, size_t room) {
    const uint8_t *from = to - distance;
    if (distance >= 8 && room >= length + 8) {
        for (size_t i = 0; i < length; i += 8)
            memcpy(to + i, from + i, 8);
    } else {
        for (size_t i = 0; i < length; i++)
            to[i] = from[i];
    }
}

/* `bits` is a local of the caller, so that the compiler knows that no store can change it. */
LW_INLINE const char *expand_symbols(struct inflater *inflater, struct bits *bits) {
    uint8_t *output = inflater->output;
    size_t size = inflater->size;
    for (size_t done = inflater->done;;) {
        refill(bits);
        unsigned symbol = take_symbol(bits, &inflater->literals);
        if (symbol < END_OF_BLOCK) {
            if (done == size)
                return too_long;
            output[done++] = (uint8_t)symbol;
            continue;
        }
        if (symbol == END_OF_BLOCK) {
            inflater->done = done;
            return NULL;
        }
        if (symbol > LAST_LENGTH)
            return "a block uses a code that it does not define";
        size_t length = symbol == LAST_LENGTH ? 258 : take_number(bits, symbol - 257, 2) + 3;
        symbol = take_symbol(bits, &inflater->distances);
        size_t distance = symbol > LAST_DISTANCE ? SIZE_MAX : take_number(bits, symbol, 1) + 1;
        if (distance > done)
            return "a match refers to bytes before the start of the data";
        if (length > size - done)
            return too_long;
        repeat(output + done, distance, length, size - done);
        done += length;
    }
}

static const char *expand_coded(struct inflater *inflater) {
    struct bits bits = inflater->bits;
    const char *fault = expand_symbols(inflater, &bits);
    inflater->bits = bits;
    return fault;
}

static const char *expand_stored(struct inflater *inflater) {
    const uint8_t *header = take_bytes(&inflater->bits, 4);
    if (!header)
        return cut_short;
    size_t size = (size_t)lw_load_little(header, 2);
    if ((size ^ lw_load_little(header + 2, 2)) != 0xffff)
        return "a stored block's length does not match its complement";
    const uint8_t *data = take_bytes(&inflater->bits, size);
    if (!data)
        return cut_short;
    if (size > inflater->size - inflater->done)
        return too_long;
    if (size)
        memcpy(inflater->output + inflater->done, data, size);
    inflater->done += size;
    return NULL;
}

static void use_fixed_codes(struct inflater *inflater) {
    uint8_t lengths[LITERALS];
    memset(lengths, 8, LITERALS);
    memset(lengths + 144, 9, 256 - 144);
    memset(lengths + 256, 7, 280 - 256);
    build_code(&inflater->literals, lengths, LITERALS);
    memset(lengths, 5, DISTANCES);
    build_code(&inflater->distances, lengths, DISTANCES);
}

/* Symbol 16 repeats the length before it; 17 and 18 are runs of zeros. */
static bool read_lengths(struct bits *bits, const struct code *code, uint8_t *lengths,
                         unsigned count) {
    for (unsigned done = 0; done < count;) {
        refill(bits);
        unsigned symbol = take_symbol(bits, code);
        if (symbol < 16) {
            lengths[done++] = (uint8_t)symbol;
            continue;
        }
        if (symbol == NO_SYMBOL || (symbol == 16 && done == 0))
            return false;
        unsigned run = symbol == 18 ? 11 + take(bits, 7) : 3 + take(bits, symbol == 16 ? 2 : 3);
        if (run > count - done)
            return false;
        memset(lengths + done, symbol == 16 ? lengths[done - 1] : 0, run);
        done += run;
    }
    return true;
}

static bool read_codes(struct inflater *inflater) {
    static const uint8_t order[] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                    11, 4,  12, 3, 13, 2, 14, 1, 15};
    struct bits *bits = &inflater->bits;
    unsigned literals = take(bits, 5) + 257;
    unsigned distances = take(bits, 5) + 1;
    unsigned given = take(bits, 4) + 4;
    uint8_t lengths[LITERALS + DISTANCES] = {0};
    for (unsigned i = 0; i < given; i++) {
        refill(bits);
        lengths[order[i]] = (uint8_t)take(bits, 3);
    }
    struct code lengths_code;
    return build_code(&lengths_code, lengths, LW_COUNT(order)) &&
           read_lengths(bits, &lengths_code, lengths, literals + distances) &&
           build_code(&inflater->literals, lengths, literals) &&
           build_code(&inflater->distances, lengths + literals, distances);
}

static const char *expand_block(struct inflater *inflater) {
    switch (take(&inflater->bits, 2)) {
    case 0:
        return expand_stored(inflater);
    case 1:
        use_fixed_codes(inflater);
        return expand_coded(inflater);
    case 2:
        return read_codes(inflater) ? expand_coded(inflater) : bad_lengths;
    default:
        return "a block has the reserved type 3";
    }
}

static uint32_t adler32(const uint8_t *data, size_t size) {
    enum { MODULUS = 65521, BEFORE_OVERFLOW = 5552 };
    uint32_t low = 1;
    uint32_t high = 0;
    for (size_t at = 0; at < size; low %= MODULUS, high %= MODULUS) {
        size_t end = size - at > BEFORE_OVERFLOW ? at + BEFORE_OVERFLOW : size;
        for (; at < end; at++) {
            low += data[at];
            high += low;
        }
    }
    return high << 16 | low;
}

const char *lw_inflate(struct lw_bytes stream, uint8_t *output, size_t size) {
    struct inflater inflater = {.bits = {.stream = stream}, .output = output, .size = size};
    const uint8_t *header = take_bytes(&inflater.bits, 2);
    if (!header)
        return cut_short;
    if ((header[0] & 0x8f) != 8 || (header[0] << 8 | header[1]) % 31 != 0)
        return "the data does not start with a zlib header";
    if (header[1] & 0x20)
        return "the data needs a preset dictionary";
    for (bool last = false; !last;) {
        refill(&inflater.bits);
        last = take(&inflater.bits, 1);
        const char *fault = expand_block(&inflater);
        if (overrun(&inflater.bits))
            return cut_short;
        if (fault)
            return fault;
    }
    if (inflater.done < size)
        return "the data is shorter than its stated size";
    const uint8_t *check = take_bytes(&inflater.bits, 4);
    if (!check)
        return cut_short;
    return lw_swap_octets(lw_load_little(check, 4), 4) == adler32(output, size)
               ? NULL
               : "the data does not match its checksum";
}
