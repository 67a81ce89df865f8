/* `replay BEFORE AFTER` runs the sequences in BEFORE, and compares each block with AFTER, which
 * another emulator left. Both are memory from FIRST_BLOCK on. It lists the interruptions that ended
 * the sequences, and the blocks that differ. */
#include "base/file.h"
#include "machines/s360/cpu.h"
#include "tests/s360/layout.h"

enum { MOST_STEPS = 100, SHOWN_BLOCKS = 5, CHECKS = 16, ROW = 32, EX = 0x44 };

/* Hercules 3.13 gives the length of the subject of an EX where the architecture gives that of the
 * EX, so there the two are not compared. */
static unsigned length_code(const struct lw_s360 *cpu, const uint8_t *theirs) {
    bool after_execute = cpu->psw.length == 4 && cpu->storage[cpu->psw.address - 4] == EX;
    return after_execute ? theirs[PSW + 4] >> 6 : cpu->psw.length / 2;
}

static enum lw_s360_check run_block(uint8_t *storage, uint8_t *block, const uint8_t *theirs) {
    struct lw_s360 cpu = {.psw = {.address = (uint32_t)get_number(block + PSW + 5, 3),
                                  .condition = block[PSW + 4] >> 4 & 3,
                                  .program_mask = block[PSW + 4] & 15},
                          .storage = storage,
                          .storage_size = STORAGE_SIZE,
                          .writable_start = FIRST_BLOCK,
                          .writable_end = STORAGE_SIZE};
    for (size_t r = 0; r < LW_COUNT(cpu.registers); r++)
        cpu.registers[r] = (uint32_t)get_number(block + REGISTERS + 4 * r, 4);
    for (size_t r = 0; r < LW_COUNT(cpu.floats); r++)
        cpu.floats[r] = get_number(block + FLOATS + 8 * r, 8);

    uint64_t done = 0;
    enum lw_s360_event event = lw_s360_run(&cpu, MOST_STEPS, &done);

    for (size_t r = 0; r < LW_COUNT(cpu.registers); r++)
        put_number(block + REGISTERS + 4 * r, 4, cpu.registers[r]);
    for (size_t r = 0; r < LW_COUNT(cpu.floats); r++)
        put_number(block + FLOATS + 8 * r, 8, cpu.floats[r]);
    if (event != LW_S360_OUT_OF_STEPS)
        block[PSW] = event == LW_S360_SUPERVISOR_CALL ? AFTER_CALL : AFTER_CHECK;
    put_number(block + PSW + 2, 2, cpu.psw.code);
    put_number(block + PSW + 4, 1,
               length_code(&cpu, theirs) << 6 | cpu.psw.condition << 4 | cpu.psw.program_mask);
    put_number(block + PSW + 5, 3, cpu.psw.address);
    return event == LW_S360_PROGRAM_CHECK ? (enum lw_s360_check)cpu.psw.code : LW_S360_NO_CHECK;
}

static void show_row(const char *label, const uint8_t *block, size_t offset) {
    (void)printf("  %03zx %-6s", offset, label);
    for (size_t i = 0; i < ROW; i++)
        (void)printf("%s%02x", i % 4 ? "" : " ", block[offset + i]);
    (void)printf("\n");
}

static void show_block(size_t address, const uint8_t *before, const uint8_t *ours,
                       const uint8_t *theirs) {
    (void)printf("block %06zx differs\n", address);
    for (size_t offset = 0; offset < BLOCK_SIZE; offset += ROW) {
        show_row("before", before, offset);
        if (memcmp(ours + offset, theirs + offset, ROW) != 0) {
            show_row("ours", ours, offset);
            show_row("theirs", theirs, offset);
        }
    }
}

static size_t count_differences(const uint8_t *before, const uint8_t *ours, const uint8_t *theirs) {
    size_t count = 0;
    for (size_t at = 0; at < STORAGE_SIZE - FIRST_BLOCK; at += BLOCK_SIZE)
        if (memcmp(ours + at, theirs + at, BLOCK_SIZE) != 0 && count++ < SHOWN_BLOCKS)
            show_block(FIRST_BLOCK + at, before + at, ours + at, theirs + at);
    return count;
}

static bool map_memory(struct lw_context *context, const char *path, struct lw_bytes *bytes) {
    return lw_map_file(context, path, bytes) &&
           (bytes->size == STORAGE_SIZE - FIRST_BLOCK ||
            lw_error(context, path, "%zu bytes, not %d", bytes->size, STORAGE_SIZE - FIRST_BLOCK));
}

static bool replay(struct lw_context *context, const char *before_path, const char *after_path) {
    struct lw_bytes before;
    struct lw_bytes after;
    if (!map_memory(context, before_path, &before) || !map_memory(context, after_path, &after))
        return false;
    uint8_t *storage = lw_allocate(&context->arena, STORAGE_SIZE, 1);
    size_t endings[CHECKS] = {0};
    memcpy(storage + FIRST_BLOCK, before.data, before.size);
    for (size_t address = FIRST_BLOCK; address < LAST_BLOCK; address += BLOCK_SIZE)
        endings[run_block(storage, storage + address, after.data + address - FIRST_BLOCK) %
                CHECKS]++;
    for (unsigned check = 0; check < CHECKS; check++)
        (void)printf("%zu ended in %s exception\n", endings[check], lw_s360_check_name(check));
    size_t differences = count_differences(before.data, storage + FIRST_BLOCK, after.data);
    (void)printf("%zu blocks differ\n", differences);
    return differences == 0;
}

int main(int count, char **words) {
    struct lw_context context = lw_context_make("replay");
    bool same = count == 3 ? replay(&context, words[1], words[2])
                           : lw_error(&context, NULL, "usage: replay BEFORE AFTER");
    lw_context_free(&context);
    return same ? LW_EXIT_DONE : LW_EXIT_FAILED;
}
