#include "base/hash.h"
#include "tests/unit/support.h"

#include <stdlib.h>

static int compare(const void *a, const void *b) {
    uint64_t first = *(const uint64_t *)a;
    uint64_t second = *(const uint64_t *)b;
    return (first > second) - (first < second);
}

TEST(mixing_folds_the_whole_product) {
    /* (2^64 - 1)^2 = 2^128 - 2^65 + 1 */
    assert_int_equal(lw_hash_mix(UINT64_MAX, UINT64_MAX), (UINT64_MAX - 1) ^ 1);
    assert_int_equal(lw_hash_mix(UINT64_C(3) << 62, 6), (UINT64_C(1) << 63) ^ 4);
}

static void expect_all_to_count(struct lw_context *context,
                                uint64_t (*hash)(const void *, size_t, uint64_t)) {
    LW_VECTOR(uint64_t) hashes = {0};
    uint8_t data[140] = {0};
    for (size_t size = 0; size <= sizeof data; size++) {
        LW_PUSH(&context->arena, &hashes, hash(data, size, 0));
        LW_PUSH(&context->arena, &hashes, hash(data, size, 1));
        for (size_t bit = 0; bit < size * 8; bit++) {
            data[bit / 8] = (uint8_t)(1 << bit % 8);
            LW_PUSH(&context->arena, &hashes, hash(data, size, 0));
            data[bit / 8] = 0;
        }
    }
    qsort(hashes.items, hashes.count, sizeof hashes.items[0], compare);
    for (size_t i = 1; i < hashes.count; i++)
        assert_int_not_equal(hashes.items[i - 1], hashes.items[i]);
}

TEST(every_bit_the_length_and_the_seed_count) {
    expect_all_to_count(context, lw_hash);
    expect_all_to_count(context, lw_hash_long);
}

TEST(neighbouring_bytes_do_not_count) {
    uint8_t padded[64];
    struct lw_bytes data = random_bytes(context, 40, 0);
    for (size_t size = 0; size <= data.size; size++) {
        memset(padded, 0x55, sizeof padded);
        memcpy(padded + 9, data.data, size);
        assert_int_equal(lw_hash(padded + 9, size, 7), lw_hash(data.data, size, 7));
    }
}

TEST(similar_names_spread_over_low_and_high_bits) {
    enum { BUCKETS = 256, EACH = 400 };
    size_t low[BUCKETS] = {0};
    size_t high[BUCKETS] = {0};
    for (int i = 0; i < BUCKETS * EACH; i++) {
        const char *name = lw_format(&context->arena, i % 2 ? "f%d" : "_ZN4name5space%dEv", i);
        uint64_t hash = lw_hash(name, strlen(name), 0);
        low[hash % BUCKETS]++;
        high[hash >> 56]++;
    }
    /* Five standard deviations. */
    for (size_t i = 0; i < BUCKETS; i++) {
        assert_in_range(low[i], EACH - 100, EACH + 100);
        assert_in_range(high[i], EACH - 100, EACH + 100);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(mixing_folds_the_whole_product),
        CASE(every_bit_the_length_and_the_seed_count),
        CASE(neighbouring_bytes_do_not_count),
        CASE(similar_names_spread_over_low_and_high_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
