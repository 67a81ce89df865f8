#include "media/memory_file.h"
#include "tests/unit/support.h"

#include <inttypes.h>
#include <unistd.h>

static struct lw_memory_run random_run(struct lw_context *context, uint64_t address, size_t size) {
    return (struct lw_memory_run){address, {random_bytes(context, size, address).data, size}};
}

static void put_run(const char *path, const struct lw_memory_run *run) {
    put_file(path, (struct lw_bytes){run->cells.data, (size_t)run->cells.count});
}

static struct lw_bytes written(struct lw_context *context, enum lw_memory_format format,
                               const struct lw_memory *memory) {
    assert_true(lw_write_memory_file(context, "out", format, memory));
    return get_file(context, "out");
}

TEST(formats_are_known_by_name) {
    enum lw_memory_format format = LW_MEMORY_BINARY;
    assert_true(lw_memory_format_named("memh", &format) && format == LW_MEMORY_MEMH);
    assert_true(lw_memory_format_named("IHEX", &format) && format == LW_MEMORY_IHEX);
    assert_false(lw_memory_format_named("hex", &format));
}

/* objcopy's S0 record differs: it holds the name of the file. */
TEST(records_are_those_of_objcopy) {
    static const uint64_t addresses[] = {0,        0xff9c,   0xfff9,     0xfffe3,
                                         0xffff9c, 0xfffff0, 0x12345678, 0xffffff9c};
    need("objcopy");
    for (size_t i = 0; i < LW_COUNT(addresses); i++) {
        struct lw_memory_run run = random_run(context, addresses[i], 100);
        struct lw_memory memory = {.shape = {.bits = 8},
                                   .runs = &run,
                                   .run_count = 1,
                                   .has_entry = true,
                                   .entry = run.address};
        put_run("in", &run);
        shell(context,
              "for f in ihex srec; do objcopy -I binary -O $f --change-addresses %" PRIu64
              " in $f || exit; done",
              run.address);
        assert_bytes(written(context, LW_MEMORY_IHEX, &memory), get_file(context, "ihex"));
        shell(context, "sed -i '1s/[0-9A-F]\\{2,\\}/0030000FC/' srec");
        assert_bytes(written(context, LW_MEMORY_SREC, &memory), get_file(context, "srec"));
    }
}

TEST(srec_cat_finds_scattered_runs_where_they_belong) {
    static const struct {
        enum lw_memory_format format;
        const char *option;
    } kinds[] = {
        {LW_MEMORY_IHEX, "-intel"}, {LW_MEMORY_SREC, "-motorola"}, {LW_MEMORY_MEMH, "-vmem"}};
    need("srec_cat");
    const struct lw_memory_run runs[] = {random_run(context, 3, 1), random_run(context, 4, 33),
                                         random_run(context, 0x2fff0, 70000),
                                         random_run(context, 0x8000fffd, 20)};
    struct lw_memory memory = {.shape = {.bits = 8}, .runs = runs, .run_count = LW_COUNT(runs)};
    const char *parts = "";
    for (size_t i = 0; i < LW_COUNT(runs); i++) {
        put_run(lw_format(&context->arena, "run%zu", i), &runs[i]);
        parts = lw_format(&context->arena, "%s run%zu -binary -offset %" PRIu64, parts, i,
                          runs[i].address);
    }
    shell(context, "srec_cat %s -o wanted", parts);
    for (size_t i = 0; i < LW_COUNT(kinds); i++) {
        written(context, kinds[i].format, &memory);
        shell(context, "srec_cmp out %s wanted", kinds[i].option);
    }
}

TEST(wide_cells_in_each_format) {
    const uint32_t cells[] = {0x12345, 0x3ffff, 1};
    const struct lw_memory_run runs[] = {
        {1, {NULL, 0}}, {0x10, {cells, 1}}, {0x11, {cells + 1, 1}}, {0x13, {cells + 2, 1}}};
    struct lw_memory memory = {.shape = {.bits = 17, .marks = 1},
                               .runs = runs,
                               .run_count = LW_COUNT(runs),
                               .has_entry = true,
                               .entry = 0x11};
    assert_bytes(written(context, LW_MEMORY_MEMH, &memory),
                 BYTES("@10\n12345\n3ffff\n@13\n00001\n"));
    assert_bytes(written(context, LW_MEMORY_BINARY, &memory),
                 BYTES("\x01\x23\x45\x03\xff\xff\0\0\0\0\0\x01"));
    memory.shape.little = true;
    assert_bytes(written(context, LW_MEMORY_SREC, &memory),
                 BYTES("S0030000FC\r\nS106003045230160\r\nS1060033FFFF03C5\r\n"
                       "S1060039010000BF\r\nS9030033C9\r\n"));
}

TEST(empty_memory) {
    struct lw_memory memory = {.shape = {.bits = 8}};
    assert_bytes(written(context, LW_MEMORY_BINARY, &memory), BYTES(""));
    assert_bytes(written(context, LW_MEMORY_IHEX, &memory), BYTES(":00000001FF\r\n"));
    assert_bytes(written(context, LW_MEMORY_SREC, &memory), BYTES("S0030000FC\r\nS9030000FC\r\n"));
}

TEST(an_address_out_of_reach_is_refused) {
    const struct lw_memory_run runs[] = {random_run(context, 0xffffffff, 2),
                                         random_run(context, 0x200000000, 1)};
    struct lw_memory memory = {.shape = {.bits = 8}, .runs = runs, .run_count = 1};
    assert_false(lw_write_memory_file(context, "out", LW_MEMORY_IHEX, &memory));
    assert_error(context, "out: the address 0x100000000 does not fit in this ihex file, which can "
                          "hold 0x0 to 0xffffffff");
    memory.run_count = 2;
    assert_false(lw_write_memory_file(context, "out", LW_MEMORY_BINARY, &memory));
    assert_error(context, "0x200000000 does not fit in this binary file, which can hold "
                          "0xffffffff to 0x1fffffffe");
    const struct lw_memory_run high = {0x80000000, {(const uint16_t[]){1}, 1}};
    memory = (struct lw_memory){.shape = {.bits = 16}, .runs = &high, .run_count = 1};
    assert_false(lw_write_memory_file(context, "out", LW_MEMORY_SREC, &memory));
    assert_error(context, "can hold 0x0 to 0x7fffffff");
    assert_int_equal(access("out", F_OK), -1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(formats_are_known_by_name),
        CASE(records_are_those_of_objcopy),
        CASE(srec_cat_finds_scattered_runs_where_they_belong),
        CASE(wide_cells_in_each_format),
        CASE(empty_memory),
        CASE(an_address_out_of_reach_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
