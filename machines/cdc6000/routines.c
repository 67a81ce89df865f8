/* Which control section each word of memory belongs to, for a profile. The dump control word before
 * each section gives its name and length. */
#include "cdc6000.h"
#include "machines/cdc6000/computer.h"

/* NULL for what only carries calls between the program's own routines. */
static const char *name_in(struct cdc_computer *computer, uint64_t dump_word) {
    static const char *const carriers[] = {"LINK0$", "ENTAB$", "XLOADER"};
    struct lw_context *context = computer->job->context;
    cdc6000_set_dump_control_length(&dump_word, 0, 0);
    const char *name = lw_cdc_line_text(computer->job, &dump_word, 1);
    char *known = lw_names_get(&computer->routine_names, lw_text_of(name));
    if (!known) {
        known = lw_string(&context->arena, lw_text_of(name));
        *lw_names_slot(&context->arena, &computer->routine_names, lw_text_of(known)) = known;
    }
    lw_arena_reset(&context->scratch);
    for (size_t i = 0; i < LW_COUNT(carriers); i++)
        if (strcmp(known, carriers[i]) == 0)
            return NULL;
    return known;
}

void lw_cdc_note_routines(struct cdc_computer *computer, const struct lw_section *record) {
    const uint64_t *words = record->cells;
    if (!computer->routines || record->tag != CDC6000_TEXT_RECORD)
        return;
    for (uint64_t next = 0; next < record->filled;) {
        const char *name = name_in(computer, words[next]);
        uint64_t end = next + 1 + cdc6000_get_dump_control_length(&words[next], 0);
        for (; next < end && next < record->filled; next++)
            computer->routines[(record->address + next) % CDC_MEMORY_WORDS] = name;
    }
}

const char *lw_cdc_routine(void *state) {
    struct cdc_computer *computer = state;
    const struct lw_module *program = computer->program;
    if (!computer->routines) {
        computer->routines =
            LW_NEW_ARRAY(&computer->job->context->arena, const char *, CDC_MEMORY_WORDS);
        for (uint32_t i = 1; i < program->section_count; i++)
            if (!program->sections[i].unloaded)
                lw_cdc_note_routines(computer, &program->sections[i]);
    }
    return computer->routines[computer->p % CDC_MEMORY_WORDS];
}
