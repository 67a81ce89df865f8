/* What the comparison with Hercules cannot show. */
#include "machines/s360/cpu.h"
#include "tests/unit/support.h"

enum { START = 0x100, SMALL = 0x1000, FULL = LW_S360_ADDRESS_MASK + 1 };

static struct lw_s360 loaded(struct lw_context *context, uint32_t size, struct lw_bytes code) {
    struct lw_s360 cpu = {.psw.address = START,
                          .storage = lw_allocate(&context->arena, size, 1),
                          .storage_size = size,
                          .writable_end = size};
    memcpy(cpu.storage + START, code.data, code.size);
    return cpu;
}

static void assert_check(struct lw_s360 *cpu, enum lw_s360_check check, uint32_t address,
                         unsigned length) {
    uint64_t done = 0;
    assert_int_equal(lw_s360_run(cpu, 10, &done), LW_S360_PROGRAM_CHECK);
    assert_int_equal(cpu->psw.code, check);
    assert_int_equal(cpu->psw.address, address);
    assert_int_equal(cpu->psw.length, length);
}

TEST(operands_must_be_aligned) {
    static const struct {
        uint8_t size;
        const char *codes;
    } rows[] = {
        {2, "\x40\x48\x49\x4a\x4b\x4c"},
        {4, "\x50\x54\x55\x56\x57\x58\x59\x5a\x5b\x5c\x5d\x5e\x5f\x90\x98"},
        {4, "\x70\x78\x79\x7a\x7b\x7c\x7d\x7e\x7f"},
        {8, "\x4e\x4f\x60\x68\x69\x6a\x6b\x6c\x6d\x6e\x6f"},
    };
    for (size_t row = 0; row < LW_COUNT(rows); row++) {
        for (const char *code = rows[row].codes; *code; code++) {
            const uint8_t bytes[] = {(uint8_t)*code, 0x20, 0x02, rows[row].size / 2};
            struct lw_s360 cpu = loaded(context, SMALL, (struct lw_bytes){bytes, sizeof bytes});
            assert_check(&cpu, LW_S360_SPECIFICATION, START + 4, 4);
        }
    }
}

TEST(direct_control_is_privileged) {
    struct lw_s360 cpu = loaded(context, SMALL, BYTES("\x84\0\0\0\x85\0\0\0"));
    assert_check(&cpu, LW_S360_PRIVILEGED_OPERATION, START + 4, 4);
    assert_check(&cpu, LW_S360_PRIVILEGED_OPERATION, START + 8, 4);
}

TEST(later_instructions_do_not_exist) {
    /* MVCL, ICM and SRP */
    struct lw_s360 cpu = loaded(context, SMALL, BYTES("\x0e\x24\xbf\x1f\0\0\xf0\0\0\0\0\0"));
    assert_check(&cpu, LW_S360_OPERATION, START + 2, 2);
    assert_check(&cpu, LW_S360_OPERATION, START + 6, 4);
    assert_check(&cpu, LW_S360_OPERATION, START + 12, 6);
}

TEST(an_interruption_under_execute_has_its_length) {
    /* EX 0,0x104; DR 2,4 */
    struct lw_s360 cpu = loaded(context, SMALL, BYTES("\x44\0\x01\x04\x1d\x24"));
    assert_check(&cpu, LW_S360_FIXED_POINT_DIVIDE, START + 4, 4);
}

TEST(an_instruction_must_be_aligned_and_in_storage) {
    struct lw_s360 cpu = loaded(context, SMALL, BYTES("\x07\xf1")); /* BR 1 */
    cpu.registers[1] = 0x201;
    assert_check(&cpu, LW_S360_SPECIFICATION, 0x201, 0);

    cpu.psw.address = SMALL - 2;
    cpu.storage[SMALL - 2] = 0x18; /* LR 0,0 fits */
    assert_check(&cpu, LW_S360_ADDRESSING, SMALL, 0);

    cpu.psw.address = SMALL - 2;
    cpu.storage[SMALL - 2] = 0x58; /* L does not */
    assert_check(&cpu, LW_S360_ADDRESSING, SMALL - 2, 0);
}

TEST(addresses_go_round_at_16_mebibytes) {
    /* MVC 0(4,1),0x100; STM 2,3,4094(4); SVC 7 */
    struct lw_s360 cpu = loaded(context, FULL, BYTES("\xd2\x03\x10\0\x01\0\x90\x23\x4f\xfe\x0a\7"));
    uint64_t done = 0;
    cpu.registers[1] = FULL - 2;
    cpu.registers[2] = 0x11223344;
    cpu.registers[3] = 0x55667788;
    cpu.registers[4] = FULL - 4 - 4094;
    assert_int_equal(lw_s360_run(&cpu, 1, &done), LW_S360_OUT_OF_STEPS);
    assert_memory_equal(cpu.storage + FULL - 2, "\xd2\x03", 2);
    assert_memory_equal(cpu.storage, "\x10\0", 2);
    assert_int_equal(lw_s360_run(&cpu, 9, &done), LW_S360_SUPERVISOR_CALL);
    assert_memory_equal(cpu.storage + FULL - 4, "\x11\x22\x33\x44", 4);
    assert_memory_equal(cpu.storage, "\x55\x66\x77\x88", 4);
}

TEST(a_store_that_leaves_the_writable_range_changes_nothing) {
    /* MVC 0x1fe(4),0x100; MVC 0x2fe(4),0x100 */
    struct lw_s360 cpu = loaded(context, SMALL, BYTES("\xd2\3\1\xfe\1\0\xd2\3\2\xfe\1\0"));
    cpu.writable_start = 0x200;
    cpu.writable_end = 0x300;
    assert_check(&cpu, LW_S360_PROTECTION, START + 6, 6);
    assert_check(&cpu, LW_S360_PROTECTION, START + 12, 6);
    assert_memory_equal(cpu.storage + 0x1fe, "\0\0\0\0", 4);
    assert_memory_equal(cpu.storage + 0x2fe, "\0\0\0\0", 4);
}

TEST(steps_are_counted_exactly) {
    /* BCT 1,0x100; SVC 14 */
    struct lw_s360 cpu = loaded(context, SMALL, BYTES("\x46\x10\x01\0\x0a\x0e"));
    uint64_t done = 99;
    cpu.registers[1] = 10;
    assert_int_equal(lw_s360_run(&cpu, 0, &done), LW_S360_OUT_OF_STEPS);
    assert_int_equal(done, 0);
    assert_int_equal(lw_s360_run(&cpu, 4, &done), LW_S360_OUT_OF_STEPS);
    assert_int_equal(done, 4);
    assert_int_equal(cpu.registers[1], 6);
    assert_int_equal(lw_s360_run(&cpu, 100, &done), LW_S360_SUPERVISOR_CALL);
    assert_int_equal(done, 7);
    assert_int_equal(cpu.psw.code, 14);
}

TEST(an_instruction_that_has_run_can_be_changed) {
    /* MVC 0x200(1),0x114; MVI 0x105,0x15; BCT 1,0x100; SVC 0; and two bytes of data at 0x114 */
    struct lw_s360 cpu =
        loaded(context, SMALL, BYTES("\xd2\0\2\0\1\x14\x92\x15\1\5\x46\x10\1\0\x0a\0\0\0\0\0AB"));
    uint64_t done = 0;
    cpu.registers[1] = 2;
    assert_int_equal(lw_s360_run(&cpu, 100, &done), LW_S360_SUPERVISOR_CALL);
    assert_int_equal(cpu.storage[0x200], 'B');
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(operands_must_be_aligned),
        CASE(direct_control_is_privileged),
        CASE(later_instructions_do_not_exist),
        CASE(an_interruption_under_execute_has_its_length),
        CASE(an_instruction_must_be_aligned_and_in_storage),
        CASE(addresses_go_round_at_16_mebibytes),
        CASE(a_store_that_leaves_the_writable_range_changes_nothing),
        CASE(steps_are_counted_exactly),
        CASE(an_instruction_that_has_run_can_be_changed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
